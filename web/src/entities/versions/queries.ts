import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { infiniteQueryOptions, queryOptions } from "@tanstack/react-query";
import { call, matrixApi, type Version, versionApi } from "~/entities/api/client";
import { FIXED } from "~/entities/api/query-client";

export const versionQuery = (slug: string, number: number) =>
  queryOptions({
    ...FIXED,
    queryKey: ["version", slug, number],
    queryFn: (): Promise<{ version: Version; matrix: Matrix }> => call(versionApi.$get({ param: { slug, number } })),
  });

/** Pages of versions, from `newest` down to the first. */
export const versionHistoryQuery = (slug: string, newest: number) =>
  infiniteQueryOptions({
    ...FIXED,
    queryKey: ["versions", slug, newest],
    initialPageParam: newest,
    queryFn: async ({ pageParam: from }) =>
      (await call(matrixApi.versions.$get({ param: { slug }, query: { from } }))).versions,
    getNextPageParam: (versions) => (versions.at(-1)?.number ?? 1) - 1 || undefined,
  });

/** The number of the newest version that had been published by the time `at`, or null if there was none. */
export async function fetchPublishedVersionAt(slug: string, at: number): Promise<number | null> {
  return (await call(matrixApi["version-at"].$get({ param: { slug }, query: { at } }))).number;
}
