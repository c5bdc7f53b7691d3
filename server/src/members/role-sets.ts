import type { RoleSet } from "@rolegrid/shared/members/member";
import { memoize } from "@rolegrid/shared/memoize";
import { count, eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { type matrices, members, roleSets } from "../db/schema";
import type { Store } from "../db/store";
import { inForce, revisionKey } from "./revisions";

export interface StoredRoleSet extends RoleSet {
  id: number;
}

type MatrixRow = Pick<typeof matrices.$inferSelect, "id">;

function readRoleSets(store: Store, stored: MatrixRow, at?: number): StoredRoleSet[] {
  const sizes = store
    .select({ id: members.roleSetId, size: count().as("size") })
    .from(members)
    .where(inForce(stored, at))
    .groupBy(members.roleSetId)
    .as("sizes");
  return store
    .select({ id: roleSets.id, roles: roleSets.roles, size: sizes.size })
    .from(sizes)
    .innerJoin(roleSets, eq(roleSets.id, sizes.id))
    .orderBy(sizes.id)
    .all();
}

const known = memoize((_store: Store) => new LRUCache<string, readonly StoredRoleSet[]>({ max: 4 }));

/**
 * All that an impact needs to know about the members: which sets of roles are held, and by how many. While the members
 * stay the same so does the list, and what was worked out from it is remembered.
 */
export function roleSetsOf(store: Store, stored: MatrixRow, at?: number): readonly StoredRoleSet[] {
  // In one transaction, so that the key and the sets are of the same moment.
  return store.$client.transaction(() => {
    const key = revisionKey(store, stored, at);
    const sets = known(store).get(key) ?? readRoleSets(store, stored, at);
    known(store).set(key, sets);
    return sets;
  })();
}
