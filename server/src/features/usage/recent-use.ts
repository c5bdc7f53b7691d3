import { groupBy, unique } from "@rolegrid/shared/collections";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { dayOf } from "@rolegrid/shared/text/day";
import type { UsedThrough } from "@rolegrid/shared/usage/unused-grants";
import { memberFinder, type Period, resourceTest, type Use } from "@rolegrid/shared/usage/uses";
import type { Db } from "../../platform/db/connection";
import { DAY } from "../../platform/durations";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import { findMembers } from "../members/store";
import { possibleRoles } from "./roles-of-use";
import { countDaysWithUse, type LoggedUse, listUses } from "./store";

const RECENT_DAYS = 90;

/** Capped at the retention period. Otherwise a use whose record was deleted would look like no use. */
const recentDays = (stored: StoredMatrix): number => Math.min(RECENT_DAYS, stored.usageDays);

export const firstRecentDay = (stored: StoredMatrix): string => dayOf(Date.now() - recentDays(stored) * DAY);

export function periodOf(db: Db, stored: StoredMatrix): Period {
  return { days: recentDays(stored), loggedDays: countDaysWithUse(db, stored.id, firstRecentDay(stored)) };
}

/** Leaves out permissions that the matrix does not have. */
export function recentUses(db: Db, stored: StoredMatrix, matrix: Matrix): LoggedUse[] {
  const isResource = resourceTest(matrix);
  return listUses(db, stored.id, firstRecentDay(stored)).filter((use) => isResource(use.permission));
}

/** A use with every role that may have given it: those in the log, and those that the member holds now in its location. */
export interface AttributedUse extends Use {
  member?: Member;
  roles: string[];
}

/** Returns undefined if no use can be attributed to a role, in which case no grant may be called unused. */
export function attributedUses(db: Db, stored: StoredMatrix): AttributedUse[] | undefined {
  const find = memberFinder(findMembers(db, stored));
  const { matrix } = loadVersion(db, stored);
  const since = Date.parse(firstRecentDay(stored));
  const uses = recentUses(db, stored, matrix).map((use) => {
    const member = find(use.person);
    const logged: string[] = JSON.parse(use.roles || "[]");
    // Only the last use is known, so an assignment that ended earlier in the period counts too.
    const held = member ? [since, use.lastAt].flatMap((at) => possibleRoles(matrix, member, use, at)) : [];
    return { ...use, member, roles: unique([...logged, ...held]) };
  });
  return uses.some(({ roles }) => roles.length > 0) ? uses : undefined;
}

function usedThrough(uses: readonly AttributedUse[]): UsedThrough {
  return [...groupBy(uses, ({ permission }) => permission.normalize())].map(([permission, group]) => ({
    permission,
    roles: unique(group.flatMap(({ roles }) => roles)),
    byVisitor: group.some(({ person }) => person === ""),
    byStranger: group.some(({ person, roles }) => person !== "" && roles.length === 0),
  }));
}

/** Each permission that was used recently, with the roles of its users. `used` is null if the log cannot tell. */
export function usedGrants(db: Db, stored: StoredMatrix): { period: Period; used: UsedThrough | null } {
  const uses = attributedUses(db, stored);
  return { period: periodOf(db, stored), used: uses ? usedThrough(uses) : null };
}
