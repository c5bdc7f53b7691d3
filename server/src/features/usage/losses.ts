import { type Period, usageOfLosses } from "@rolegrid/shared/usage/uses";
import type { Db } from "../../platform/db/connection";
import type { StoredMatrix } from "../matrices/store";
import { loadChange } from "../reports/stored-change";
import { periodOf, recentUses } from "./recent-use";

const MAX_USERS_LISTED = 200;

interface LossUsage {
  resource: string;
  losing: number;
  /** How many of those who lose it used it recently. Null if the log cannot tell. */
  used: number | null;
  /** How many of its recent users are not in the member list. */
  strangers: number;
  users: { id: string; name?: string; lastAt: number }[];
}

/** For each permission that a draft or a version takes away, the affected members who used it recently. */
export function recentUseOfLosses(
  db: Db,
  stored: StoredMatrix,
  change: Parameters<typeof loadChange>[2],
): { period: Period; losses: LossUsage[] } {
  const { analysis } = loadChange(db, stored, change);
  const losses = usageOfLosses(analysis, recentUses(db, stored, analysis.before)).map(({ users, ...loss }) => ({
    ...loss,
    used: users?.length ?? null,
    users: (users ?? []).slice(0, MAX_USERS_LISTED).map(({ member: { id, name }, lastAt }) => ({ id, name, lastAt })),
  }));
  return { period: periodOf(db, stored), losses };
}
