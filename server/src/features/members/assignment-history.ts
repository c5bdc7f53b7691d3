import type { MemberAssignment } from "@rolegrid/shared/members/member";
import type { Db } from "../../platform/db/connection";
import type { StoredMatrix } from "../matrices/store";
import { listRolePeriods } from "./history-store";
import { assignmentKey } from "./member-changes";

/** `removedAt` is when it left the member list. An assignment that has passed its `until` stays listed until then. */
export interface AssignmentPeriod extends Partial<MemberAssignment> {
  role: string;
  addedAt: number;
  removedAt: number | null;
}

/** Each period in which a member held a role in one location, oldest first. Periods that follow each other without a gap are joined. */
export function listAssignments(db: Db, stored: StoredMatrix, id: string): AssignmentPeriod[] {
  const assignments: AssignmentPeriod[] = [];
  const latest = new Map<string, AssignmentPeriod>();
  for (const { member, since, until } of listRolePeriods(db, stored, id)) {
    if (since === null) continue;
    for (const held of [...member.roles.map((role) => ({ role })), ...(member.scopedRoles ?? [])]) {
      const key = assignmentKey({ scope: {}, ...held });
      const earlier = latest.get(key);
      if (earlier?.removedAt === since) earlier.removedAt = until;
      else {
        const period = { ...held, addedAt: since, removedAt: until };
        latest.set(key, period);
        assignments.push(period);
      }
    }
  }
  return assignments;
}
