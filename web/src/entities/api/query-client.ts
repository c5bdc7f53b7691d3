import { QueryClient, type QueryKey, queryOptions } from "@tanstack/react-query";
import { ApiError } from "./errors";

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      // The server is often on this very machine, where being offline does not matter.
      networkMode: "always",
      retry: (failures, error) => failures < 1 && error instanceof ApiError && error.isRetryable,
    },
    mutations: { networkMode: "always" },
  },
});

/** Query options for data that never changes under its key. It is never refetched or deep-compared. */
export const FIXED = { staleTime: Infinity, structuralSharing: false } as const;

export const POLL_MS = 2000;

/** A query for data that other users can change at any moment. */
export const polledQuery = <Data>(queryKey: QueryKey, queryFn: () => Promise<Data>) =>
  queryOptions({ queryKey, queryFn, refetchInterval: POLL_MS });

/** Refetches every query whose key starts with one of `keys`. */
export async function invalidate(...keys: QueryKey[]): Promise<void> {
  await Promise.all(keys.map((queryKey) => queryClient.invalidateQueries({ queryKey })));
}

/**
 * Waits for a write, then refetches `keys`. It also does so after a failure, which often means that
 * the page was stale.
 */
export function invalidateAfter<Result>(write: Promise<Result>, ...keys: QueryKey[]): Promise<Result> {
  return write.finally(() => invalidate(...keys));
}
