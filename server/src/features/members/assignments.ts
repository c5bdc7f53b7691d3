import { and, eq } from "drizzle-orm";
import { alias } from "drizzle-orm/sqlite-core";
import type { Db } from "../../platform/db/connection";
import { memberRevisions, members, roleSets } from "../../platform/db/schema";
import type { StoredMatrix } from "../matrices/matrices";

export interface Assignment {
  role: string;
  addedAt: number;
  removedAt: number | null;
}

/** Each time that a member held a role, oldest first. Rows that follow each other without a gap are one assignment. */
export function assignmentsOf(db: Db, stored: StoredMatrix, id: string): Assignment[] {
  const [opened, closed] = [alias(memberRevisions, "opened"), alias(memberRevisions, "closed")];
  const spans = db
    .select({ roles: roleSets.roles, since: opened.at, until: closed.at })
    .from(members)
    .innerJoin(roleSets, eq(roleSets.id, members.roleSetId))
    .innerJoin(opened, eq(opened.id, members.since))
    .leftJoin(closed, eq(closed.id, members.until))
    .where(and(eq(members.matrixId, stored.id), eq(members.memberId, id)))
    .orderBy(members.id)
    .all();
  const assignments: Assignment[] = [];
  for (const { roles, since, until } of spans) {
    if (since === null) continue;
    for (const role of roles) {
      const ongoing = assignments.find((earlier) => earlier.role === role && earlier.removedAt === since);
      if (ongoing) ongoing.removedAt = until;
      else assignments.push({ role, addedAt: since, removedAt: until });
    }
  }
  return assignments;
}
