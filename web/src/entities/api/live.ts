import { queryOptions, type UseMutationResult, useMutation, useQuery } from "@tanstack/react-query";
import { toastError } from "~/lib/toasts";
import { call, draftApi, matrixApi, type Permission } from "./client";
import { queryClient, sessionQuery } from "./queries";

export const POLL_MS = 2000;

/** What other people can change at any moment: it is polled, and reloaded after each of our own changes. */
export const liveQuery = <Data>(key: readonly unknown[], queryFn: () => Promise<Data>) =>
  queryOptions({ queryKey: ["live", ...key], queryFn, refetchInterval: POLL_MS });

export const reviewQuery = (slug: string, id: string) =>
  liveQuery(["review", slug, id], () => call(draftApi.review.$get({ param: { slug, id } })));

export const policyQuery = (slug: string) =>
  liveQuery(["policy", slug], () => call(matrixApi.approvals.$get({ param: { slug } })));

/** Sends a change, and resolves once the screens show it. */
export async function change<Body>(request: Parameters<typeof call<Body>>[0]): Promise<Body> {
  try {
    return await call(request);
  } finally {
    await queryClient.invalidateQueries({
      predicate: ({ queryKey }) => ["live", "overview", "session"].includes(String(queryKey[0])),
    });
  }
}

/** For buttons that act at once. A failure is shown in a toast. */
export function useAction(): UseMutationResult<unknown, unknown, () => Promise<unknown>> {
  return useMutation({ mutationFn: (work) => work(), onError: toastError });
}

/** In the whole install. For one matrix, use the workspace's `may`. */
export function useMay(permission: Permission): boolean {
  return useQuery(sessionQuery).data?.permissions.includes(permission) ?? false;
}
