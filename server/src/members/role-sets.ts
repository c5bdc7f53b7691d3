import type { RoleSet } from "@rolegrid/shared/members/member";
import { and, count, eq, gt, isNull, lte, or, type SQL } from "drizzle-orm";
import { type matrices, members, roleSets } from "../db/schema";
import type { Store } from "../db/store";

export interface StoredRoleSet extends RoleSet {
  id: number;
}

/** The member rows of a matrix that are in force now, or were at a moment. */
export function inForce(stored: Pick<typeof matrices.$inferSelect, "id">, at?: number): SQL | undefined {
  const ofMatrix = eq(members.matrixId, stored.id);
  if (at === undefined) return and(ofMatrix, isNull(members.until));
  return and(ofMatrix, lte(members.since, at), or(isNull(members.until), gt(members.until, at)));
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
