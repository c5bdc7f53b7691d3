import { unusedGrants } from "@rolegrid/shared/usage/unused-grants";
import { queryOptions, useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { call, matrixApi } from "~/entities/api/client";
import { useWorkspace } from "~/entities/workspace/workspace";

export const cellId = ({ role, resource }: { role: string; resource: string }): string => `${role}\n${resource}`;

export const usageApi = matrixApi.usage;

/** These take the server some work, so they are not polled. A load reloads them all by this first key. */
export const usageQuery = <Data>(key: readonly unknown[], queryFn: () => Promise<Data>) =>
  queryOptions({ queryKey: ["usage", ...key], queryFn, staleTime: 30_000 });

/** `unused` is null where the log cannot say. What the draft has just granted has had no chance to be used, and is left out. */
export function useUnusedGrants(enabled = true) {
  const { slug, matrix, base, memberSnapshot } = useWorkspace();
  const query = useQuery({
    ...usageQuery(["grants", slug, memberSnapshot.at], () => call(usageApi.grants.$get({ param: { slug } }))),
    enabled,
  });
  const used = enabled ? query.data?.used : undefined;
  const unused = useMemo(() => {
    if (!used) return used;
    const published = new Set(unusedGrants(base, used).map(cellId));
    return unusedGrants(matrix, used).filter((cell) => published.has(cellId(cell)));
  }, [matrix, base, used]);
  return { query, unused };
}
