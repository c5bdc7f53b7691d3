import { enforceLimit, LIMITS } from "@rolegrid/shared/matrix/limits";
import { unusedGrants } from "@rolegrid/shared/usage/unused-grants";
import { queryOptions, useQuery } from "@tanstack/react-query";
import type { InferResponseType } from "hono/client";
import { useMemo } from "react";
import type { Overview } from "~/entities/api/client";
import { call, matrixApi, type QueryOf, withFile } from "~/entities/api/client";
import { invalidate, invalidateAfter } from "~/entities/api/query-client";
import { useWorkspace } from "~/entities/workspace/workspace";

const REPORTS_KEY = ["usage-reports"];
const LOADS_KEY = ["usage-loads"];

const usageApi = matrixApi.usage;

export type DecisionGroup = InferResponseType<typeof usageApi.drift.$get>["drift"][number];
export type DenialReport = InferResponseType<typeof usageApi.denials.$get>;

export interface LogUpload {
  file: File;
  dateOrder?: "day-first" | "month-first";
}

export const cellId = ({ role, resource }: { role: string; resource: string }): string => `${role}\n${resource}`;

/** Reports are expensive for the server, so they are not polled. Each key lists the data that the report depends on. */
const reportQuery = <Data>(key: readonly unknown[], queryFn: () => Promise<Data>) =>
  queryOptions({ queryKey: [...REPORTS_KEY, ...key], queryFn, staleTime: 30_000 });

export const driftQuery = ({ slug, environments }: Overview) =>
  reportQuery(["drift", slug, environments], () => call(usageApi.drift.$get({ param: { slug } })));

export const denialsQuery = (slug: string, deployedVersion: number | null) =>
  reportQuery(["denials", slug, deployedVersion], () => call(usageApi.denials.$get({ param: { slug } })));

/** Whether the people who lose access in a change have used that access. */
export const lossUsageQuery = (
  slug: string,
  query: QueryOf<typeof usageApi.losses.$get>,
  dependsOn: { draftRevision: number | undefined; membersChangedAt: number | null },
) => reportQuery(["losses", slug, query, dependsOn], () => call(usageApi.losses.$get({ param: { slug }, query })));

/**
 * `unused` is null if the log has too little data. It leaves out grants that the draft adds, which
 * nobody could use yet.
 */
export function useUnusedGrants(enabled = true) {
  const { slug, matrix, base, memberSnapshot } = useWorkspace();
  const query = useQuery({
    ...reportQuery(["grants", slug, memberSnapshot.at], () => call(usageApi.grants.$get({ param: { slug } }))),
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

/** Past and running loads. It is polled every second, because it shows a running load's progress. */
export const usageLoadsQuery = (slug: string) =>
  queryOptions({
    queryKey: [...LOADS_KEY, slug],
    queryFn: () => call(usageApi.$get({ param: { slug } })),
    refetchInterval: 1000,
  });

/** Gzip makes a log about twenty times smaller. */
async function compressIfTooLarge(file: File): Promise<File> {
  if (file.size <= LIMITS.uploadBytes || file.name.endsWith(".gz")) return file;
  enforceLimit("fileBytes", file.size);
  return new File([await new Response(file.stream().pipeThrough(new CompressionStream("gzip"))).blob()], file.name);
}

export async function uploadLog(slug: string, { file, dateOrder }: LogUpload, signal: AbortSignal) {
  const body = withFile(await compressIfTooLarge(file), signal);
  const result = await call(usageApi.$post({ param: { slug }, query: { fileName: file.name, dateOrder } }, body));
  void invalidate(REPORTS_KEY);
  return result;
}

export const setRetention = (slug: string, days: number) =>
  invalidateAfter(call(usageApi.retention.$put({ param: { slug }, json: { days } })), LOADS_KEY, REPORTS_KEY);
