import type { Location } from "@rolegrid/shared/access/locations";
import type { MemberAssignment } from "@rolegrid/shared/members/member";
import { dayOf } from "@rolegrid/shared/text/day";
import { and, between, countDistinct, desc, eq, gte, lt, lte, or, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { usage, usageLoads } from "../../platform/db/schema";
import { deleteInShortTransactions } from "../../platform/db/short-transactions";
import { isCommitted } from "../../platform/db/staging";
import type { StoredMatrix } from "../matrices/store";
import { rolesHeldAt, scopedRolesHeldAt } from "../members/store";

export type UsageLoad = typeof usageLoads.$inferSelect;

const isUsageSince = (matrixId: number, firstDay: string): SQL | undefined =>
  and(eq(usage.matrixId, matrixId), isCommitted(usage.stagingId), gte(usage.day, firstDay));

/** A use is a logged decision that allowed access. */
const isUseSince = (matrixId: number, firstDay: string): SQL | undefined =>
  and(isUsageSince(matrixId, firstDay), eq(usage.allowed, true));

export function countDaysWithUse(db: Db, matrixId: number, firstDay: string): number {
  return (
    db
      .select({ days: countDistinct(usage.day) })
      .from(usage)
      .where(isUseSince(matrixId, firstDay))
      .get()?.days ?? 0
  );
}

export interface LoggedUse {
  person: string;
  permission: string;
  /** A JSON array of role keys, or empty if the log named no roles. */
  roles: string;
  scope?: Location;
  lastAt: number;
}

const parseScope = (text: string): Location | undefined => (text ? JSON.parse(text) : undefined);

export function listUses(db: Db, matrixId: number, firstDay: string): LoggedUse[] {
  const { person, permission, roles, scope } = usage;
  return db
    .select({ person, permission, roles, scope, lastAt: sql<number>`max(${usage.lastAt})` })
    .from(usage)
    .where(isUseSince(matrixId, firstDay))
    .groupBy(permission, person, roles, scope)
    .all()
    .map((use) => ({ ...use, scope: parseScope(use.scope) }));
}

/** Days without any logged decision are left out. */
export function countDenialsByDay(db: Db, matrixId: number, firstDay: string): { day: string; denials: number }[] {
  return db
    .select({ day: usage.day, denials: sql<number>`sum(iif(${usage.allowed}, 0, ${usage.total}))` })
    .from(usage)
    .where(isUsageSince(matrixId, firstDay))
    .groupBy(usage.day)
    .all();
}

export interface DecisionTotal {
  permission: string;
  person: string;
  allowed: boolean;
  /** A JSON array of role keys, from the log or else from the member list of that time. Empty for a visitor, null if unknown. */
  roles: string | null;
  areRolesLogged: boolean;
  /** The person's scoped and expiring assignments, from the member list of that time. */
  scopedRoles: MemberAssignment[];
  scope?: Location;
  firstAt: number;
  lastAt: number;
  total: number;
}

/**
 * Adds up the decisions between two times. A stored row keeps only the times of its first and last decision, so a row
 * that lies partly outside the range counts as one decision.
 */
export function listDecisionTotals(
  db: Db,
  stored: StoredMatrix,
  { start, end }: { start: number; end: number },
  onlyDenials: boolean,
): DecisionTotal[] {
  const [first, last] = [between(usage.firstAt, start, end), between(usage.lastAt, start, end)];
  const heldThen = rolesHeldAt(stored, usage.person, usage.lastAt);
  const roles = sql<string | null>`coalesce(nullif(usage.roles, ''), ${heldThen}, iif(usage.person = '', '', null))`;
  const { permission, person, scope, allowed } = usage;
  // The days of someone whose assignment ends are kept apart, because their roles differ before and after it.
  const dayIfExpiring = sql`iif(instr(assignments, '"until"'), ${usage.day}, null)`;
  return db
    .select({
      permission,
      person,
      allowed,
      roles: roles.as("held"),
      areRolesLogged: sql`${usage.roles} <> ''`.mapWith(Boolean).as("is_logged"),
      scopedRoles: scopedRolesHeldAt(stored, usage.person, usage.lastAt).as("assignments"),
      scope,
      firstAt: sql<number>`min(${usage.firstAt})`,
      lastAt: sql<number>`max(${usage.lastAt})`,
      total: sql<number>`sum(iif(${first} and ${last}, ${usage.total}, 1))`,
    })
    .from(usage)
    .where(
      and(
        isUsageSince(stored.id, dayOf(start)),
        lte(usage.day, dayOf(end)),
        or(first, last),
        onlyDenials ? eq(allowed, false) : undefined,
      ),
    )
    .groupBy(permission, person, allowed, scope, sql`held, is_logged, assignments`, dayIfExpiring)
    .all()
    .map((row) => ({ ...row, scope: parseScope(row.scope), scopedRoles: JSON.parse(row.scopedRoles ?? "[]") }));
}

export function deleteUsageBefore(db: Db, matrixId: number, day: string): Promise<void> {
  return deleteInShortTransactions(db, usage, and(eq(usage.matrixId, matrixId), lt(usage.day, day)));
}

export function deleteStagedUsage(db: Db, stagingId: number): Promise<void> {
  return deleteInShortTransactions(db, usage, eq(usage.stagingId, stagingId));
}

/** Newest first. */
export function listLoads(db: Db, matrixId: number, limit: number): UsageLoad[] {
  return db
    .select()
    .from(usageLoads)
    .where(eq(usageLoads.matrixId, matrixId))
    .orderBy(desc(usageLoads.createdAt))
    .limit(limit)
    .all();
}

export function hasLoad(db: Db, matrixId: number, hash: string): boolean {
  return (
    db
      .select()
      .from(usageLoads)
      .where(and(eq(usageLoads.matrixId, matrixId), eq(usageLoads.hash, hash)))
      .get() !== undefined
  );
}

/** Returns false if the matrix already has a load with this hash. */
export function insertLoad(db: Db, load: UsageLoad): boolean {
  return db.insert(usageLoads).values(load).onConflictDoNothing().run().changes > 0;
}
