import type { Db } from "../../platform/db/connection";
import type { StoredMatrix } from "../matrices/store";
import { listRolePeriods } from "./history-store";

export interface AssignmentPeriod {
  role: string;
  addedAt: number;
  removedAt: number | null;
}

/** Each period in which a member held a role, oldest first. Periods that follow each other without a gap are joined. */
export function listAssignments(db: Db, stored: StoredMatrix, id: string): AssignmentPeriod[] {
  const assignments: AssignmentPeriod[] = [];
  for (const { roles, since, until } of listRolePeriods(db, stored, id)) {
    if (since === null) continue;
    for (const role of roles) {
      const ongoing = assignments.find((earlier) => earlier.role === role && earlier.removedAt === since);
      if (ongoing) ongoing.removedAt = until;
      else assignments.push({ role, addedAt: since, removedAt: until });
    }
  }
  return assignments;
}
