import type { RoleSet } from "@rolegrid/shared/members/member";
import { count, eq } from "drizzle-orm";
import { type matrices, members, roleSets } from "../db/schema";
import type { Store } from "../db/store";
import { inForce } from "./revisions";

export interface StoredRoleSet extends RoleSet {
  id: number;
}

/** All that an impact needs to know about the members: which sets of roles are held, and by how many. */
export function roleSetsOf(
  store: Store,
  stored: Pick<typeof matrices.$inferSelect, "id">,
  at?: number,
): StoredRoleSet[] {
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
    .all();
}
