import { sumOf } from "@rolegrid/shared/collections";
import type { RoleSet } from "@rolegrid/shared/members/member";
import { memoize } from "@rolegrid/shared/memoize";
import { count, eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Db } from "../../platform/db/connection";
import { members, roleSets } from "../../platform/db/schema";
import type { StoredMatrix } from "../matrices/store";
import { inForce, revisionKey } from "./revision-store";

export interface StoredRoleSet extends RoleSet {
  id: number;
}

function readRoleSets(db: Db, stored: StoredMatrix, at?: number): StoredRoleSet[] {
  const sizes = db
    .select({ id: members.roleSetId, size: count().as("size") })
    .from(members)
    .where(inForce(stored, at))
    .groupBy(members.roleSetId)
    .as("sizes");
  return db
    .select({ id: roleSets.id, roles: roleSets.roles, scopedRoles: roleSets.scopedRoles, size: sizes.size })
    .from(sizes)
    .innerJoin(roleSets, eq(roleSets.id, sizes.id))
    .orderBy(sizes.id)
    .all()
    .map(({ id, roles, scopedRoles, size }) =>
      scopedRoles.length > 0 ? { id, roles, scopedRoles, size } : { id, roles, size },
    );
}

const roleSetCache = memoize((_db: Db) => new LRUCache<string, readonly StoredRoleSet[]>({ max: 4 }));

/**
 * The distinct sets of roles that members hold, with the number of members in each. It returns the same array until the
 * members change, so results that are cached by that array stay usable.
 */
export function roleSetsOf(db: Db, stored: StoredMatrix, at?: number): readonly StoredRoleSet[] {
  // One transaction, so that the cache key and the sets come from the same state of the database.
  return db.$client.transaction(() => {
    const key = revisionKey(db, stored, at);
    const sets = roleSetCache(db).get(key) ?? readRoleSets(db, stored, at);
    roleSetCache(db).set(key, sets);
    return sets;
  })();
}

export function countAssignments(db: Db, stored: StoredMatrix): number {
  return sumOf(roleSetsOf(db, stored), ({ scopedRoles = [], size }) => scopedRoles.length * size);
}
