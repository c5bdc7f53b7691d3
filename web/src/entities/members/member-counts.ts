import { heldRole } from "@rolegrid/shared/access/hierarchy";
import type { Role } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";

const counts = memoize((memberSnapshot: StoredMemberSnapshot) =>
  memoize((roles: readonly Role[]) => {
    const byRole = new Map<string, number>();
    for (const { roles: held, size } of memberSnapshot.roleSets) {
      const keys = held.map((key) => heldRole(roles, key)?.key ?? key);
      for (const key of new Set(keys)) byRole.set(key, (byRole.get(key) ?? 0) + size);
    }
    return byRole;
  }),
);

/** Members per role key. An old key counts towards the role that replaces it, and an unknown key counts as itself. */
export function memberCounts(
  memberSnapshot: StoredMemberSnapshot,
  roles: readonly Role[],
): ReadonlyMap<string, number> {
  return counts(memberSnapshot)(roles);
}
