import { heldRole } from "@rolegrid/shared/access/hierarchy";
import type { Role } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";

const counts = memoize((memberSnapshot: StoredMemberSnapshot) =>
  memoize((roles: readonly Role[]) => {
    const byRole = new Map<string, number>();
    for (const { roles: held, size } of memberSnapshot.roleSets) {
      const keys = held.map((key) => heldRole(roles, key)?.key ?? key);
      keys.forEach((key, at) => {
        if (keys.indexOf(key) === at) byRole.set(key, (byRole.get(key) ?? 0) + size);
      });
    }
    return byRole;
  }),
);

/** How many members hold each role, directly or by a key that it replaces. Keys that the matrix lacks are counted too. */
export function memberCounts(
  memberSnapshot: StoredMemberSnapshot,
  roles: readonly Role[],
): ReadonlyMap<string, number> {
  return counts(memberSnapshot)(roles);
}
