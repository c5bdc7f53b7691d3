import type { RoleSet } from "@rolegrid/shared/members/member";
import type { MemberSnapshot } from "@rolegrid/shared/members/snapshot";
import { queryOptions } from "@tanstack/react-query";
import { call, matrixApi } from "~/entities/api/client";
import { FIXED } from "~/entities/api/query-client";

/**
 * The members at one point in time, grouped by the roles that they hold. Names are fetched separately,
 * by role set id.
 */
export interface StoredMemberSnapshot extends Pick<MemberSnapshot<RoleSet & { id: number }>, "roleSets"> {
  /** Null when no members have been loaded. */
  at: number | null;
}

/** For the current members, pass the overview's `membersChangedAt` as `at`. */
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
