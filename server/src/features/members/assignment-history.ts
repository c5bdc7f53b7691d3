import type { Db } from "../../platform/db/connection";
import type { StoredMatrix } from "../matrices/matrices";
import { listRolePeriods } from "./history-store";

export interface Assignment {
  role: string;
  addedAt: number;
  removedAt: number | null;
}

/** Each time that a member held a role, oldest first. Rows that follow each other without a gap are one assignment. */
export function assignmentsOf(db: Db, stored: StoredMatrix, id: string): Assignment[] {
  const assignments: Assignment[] = [];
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
