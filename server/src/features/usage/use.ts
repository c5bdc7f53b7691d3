import { groupBy, unique } from "@rolegrid/shared/collections";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { dayOf } from "@rolegrid/shared/text/day";
import type { UsedThrough } from "@rolegrid/shared/usage/unused-grants";
import { memberFinder, type Period, resourceTest, type Use } from "@rolegrid/shared/usage/uses";
import { and, countDistinct, eq, gte, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { usage } from "../../platform/db/schema";
import { isRevealed } from "../../platform/db/staging";
import { DAY } from "../../platform/durations";
import type { StoredMatrix } from "../matrices/matrices";
import { loadVersion } from "../matrices/versions";

const RECENT_DAYS = 90;

/** No longer than the totals are kept, or a dropped use would pass for none. */
const recentDays = (stored: StoredMatrix): number => Math.min(RECENT_DAYS, stored.usageDays);

export const isUsageOf = (stored: StoredMatrix): SQL | undefined =>
  and(eq(usage.matrixId, stored.id), isRevealed(usage.stagingId));

export function isRecent(stored: StoredMatrix): SQL | undefined {
  return and(isUsageOf(stored), gte(usage.day, dayOf(Date.now() - recentDays(stored) * DAY)));
}

/** Only an allowed decision is a use. */
const isRecentUse = (stored: StoredMatrix): SQL | undefined => and(isRecent(stored), eq(usage.allowed, true));

export function periodOf(db: Db, stored: StoredMatrix): Period {
  const loggedDays =
    db
      .select({ days: countDistinct(usage.day) })
      .from(usage)
      .where(isRecentUse(stored))
      .get()?.days ?? 0;
  return { days: recentDays(stored), loggedDays };
}

export function recentUses(db: Db, stored: StoredMatrix, matrix: Matrix): (Use & { roles: string })[] {
  const isResource = resourceTest(matrix);
  const { person, permission, roles } = usage;
  return db
    .select({ person, permission, roles, lastAt: sql<number>`max(${usage.lastAt})` })
    .from(usage)
    .where(isRecentUse(stored))
    .groupBy(permission, person, roles)
    .all()
    .filter((use) => isResource(use.permission));
}

/** A use with every role that may have given it: those in the log, and those that the member holds now. */
export interface AttributedUse extends Use {
  member?: Member;
  roles: string[];
}

/** Undefined when no use can be put down to any role, and so nothing can be called unused. */
export function attributedUses(db: Db, stored: StoredMatrix, members: readonly Member[]): AttributedUse[] | undefined {
  const find = memberFinder(members);
  const uses = recentUses(db, stored, loadVersion(db, stored).matrix).map((use) => {
    const member = find(use.person);
    const logged: string[] = JSON.parse(use.roles || "[]");
    return { ...use, member, roles: [...logged, ...(member?.roles ?? [])] };
  });
  return uses.some(({ roles }) => roles.length > 0) ? uses : undefined;
}

export function usedThrough(uses: readonly AttributedUse[]): UsedThrough {
  return [...groupBy(uses, ({ permission }) => permission.normalize())].map(([permission, group]) => ({
    permission,
    roles: unique(group.flatMap(({ roles }) => roles)),
    byVisitor: group.some(({ person }) => person === ""),
    byStranger: group.some(({ person, roles }) => person !== "" && roles.length === 0),
  }));
}
