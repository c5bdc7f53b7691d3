import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { RoleSet } from "@rolegrid/shared/members/member";
import { QueryClient, queryOptions } from "@tanstack/react-query";
import { ApiError, api, call, matrixApi, type Version, versionApi } from "./client";

/** The members at one moment, as far as an impact needs them. */
export interface StoredMemberSnapshot {
  /** Null when no members have been loaded. */
  at: number | null;
  roleSets: readonly (RoleSet & { id: number })[];
}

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

/** For data that never changes under its key, and may be too large to compare. */
export const FIXED = { staleTime: Infinity, structuralSharing: false } as const;

/** The account for which this page was loaded. It stays when the session ends. */
export const firstAccount: { id?: string } = {};

export const sessionQuery = queryOptions({
  queryKey: ["session"],
  // Or each of the components that read it would ask again as a page opens.
  staleTime: 5000,
  async queryFn() {
    const session = await call(api.auth.session.$get());
    firstAccount.id ??= session.account?.id;
    return session;
  },
});

export const matricesQuery = queryOptions({
  queryKey: ["overview"],
  queryFn: async () => (await call(api.matrices.$get())).matrices,
  refetchInterval: 10_000,
});

export const overviewQuery = (slug: string) =>
  queryOptions({ queryKey: ["overview", slug], queryFn: () => call(matrixApi.$get({ param: { slug } })) });

/** After any write: reloads the list of matrices and each one's newest version, drafts and member count. */
export function refreshOverviews(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ["overview"] });
}

interface WholeVersion {
  version: Version;
  matrix: Matrix;
}

export const versionQuery = (slug: string, number: number) =>
  queryOptions({
    ...FIXED,
    queryKey: ["version", slug, number],
    queryFn: (): Promise<WholeVersion> => call(versionApi.$get({ param: { slug, number } })),
  });

/** The members at a moment, as sets of roles. The present is the moment when they last changed. */
export const memberSnapshotQuery = (slug: string, at: number | null) =>
  queryOptions({
    ...FIXED,
    queryKey: ["role-sets", slug, at],
    queryFn: async (): Promise<StoredMemberSnapshot> => ({
      at,
      roleSets:
        at === null ? [] : (await call(matrixApi["role-sets"].$get({ param: { slug }, query: { at } }))).roleSets,
    }),
  });

/** One member at a moment, or null if there was none with this id. */
export const memberQuery = (slug: string, id: string, at: number | null) =>
  queryOptions({
    ...FIXED,
    queryKey: ["member", slug, id, at],
    queryFn: async () =>
      (await call(matrixApi.members.search.$post({ param: { slug }, json: { id, at: at ?? undefined } }))).members[0] ??
      null,
  });
