import { isInForce } from "@rolegrid/shared/access/assignments";
import { heldRole } from "@rolegrid/shared/access/hierarchy";
import type { LocatedHolder } from "@rolegrid/shared/access/member-access";
import { ensure, sumOf } from "@rolegrid/shared/collections";
import type { Role } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";

type StoredRoleSet = StoredMemberSnapshot["roleSets"][number];

/** The keys of the roles that are held in any location. */
export function rolesHeld({ roles, scopedRoles = [] }: LocatedHolder, now = Date.now()): string[] {
  return [...roles, ...scopedRoles.filter((assignment) => isInForce(assignment, now)).map(({ role }) => role)];
}

const indexByRole = memoize((memberSnapshot: StoredMemberSnapshot) =>
  memoize((roles: readonly Role[]) => {
    const sets = new Map<string, StoredRoleSet[]>();
    for (const set of memberSnapshot.roleSets) {
      const keys = rolesHeld(set).map((key) => heldRole(roles, key)?.key ?? key);
      for (const key of new Set(keys)) ensure(sets, key, () => []).push(set);
    }
    return { sets, counts: new Map([...sets].map(([key, holding]) => [key, sumOf(holding, ({ size }) => size)])) };
  }),
);

/**
 * Members per role key, each once however many locations they hold it in. An old key counts towards the role that
 * replaces it, and an unknown key counts as itself.
 */
export function memberCounts(
  memberSnapshot: StoredMemberSnapshot,
  roles: readonly Role[],
): ReadonlyMap<string, number> {
  return indexByRole(memberSnapshot)(roles).counts;
}

/** The role sets that `memberCounts` counts for one role. */
export function roleSetsHolding(
  memberSnapshot: StoredMemberSnapshot,
  roles: readonly Role[],
  roleKey: string,
): readonly StoredRoleSet[] {
  return indexByRole(memberSnapshot)(roles).sets.get(roleKey) ?? [];
}
