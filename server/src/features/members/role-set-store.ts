import type { RoleSet } from "@rolegrid/shared/members/member";
import { memoize } from "@rolegrid/shared/memoize";
import { count, eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Db } from "../../platform/db/connection";
import { members, roleSets } from "../../platform/db/schema";
import type { StoredMatrix } from "../matrices/matrices";
import { inForce, revisionKey } from "./revisions";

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
    .select({ id: roleSets.id, roles: roleSets.roles, size: sizes.size })
    .from(sizes)
    .innerJoin(roleSets, eq(roleSets.id, sizes.id))
    .orderBy(sizes.id)
    .all();
}

const known = memoize((_db: Db) => new LRUCache<string, readonly StoredRoleSet[]>({ max: 4 }));

/**
 * All that an impact needs to know about the members: which sets of roles are held, and by how many. While the members
 * stay the same so does the list, and what was worked out from it is remembered.
 */
export function roleSetsOf(db: Db, stored: StoredMatrix, at?: number): readonly StoredRoleSet[] {
  // In one transaction, so that the key and the sets are of the same moment.
  return db.$client.transaction(() => {
    const key = revisionKey(db, stored, at);
    const sets = known(db).get(key) ?? readRoleSets(db, stored, at);
    known(db).set(key, sets);
    return sets;
  })();
}
