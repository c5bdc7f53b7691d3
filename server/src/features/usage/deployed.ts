import { visitorRoles } from "@rolegrid/shared/access/hierarchy";
import { accessOf } from "@rolegrid/shared/access/resolver";
import { groupBy, sumOf, unique } from "@rolegrid/shared/collections";
import { loses } from "@rolegrid/shared/compare/change";
import { changeOfAccess } from "@rolegrid/shared/compare/compare";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { dayOf } from "@rolegrid/shared/text/day";
import { and, between, eq, or, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { usage } from "../../platform/db/schema";
import { listDeployments } from "../deployments/deployments";
import { type Environment, listEnvironments } from "../deployments/environments";
import type { StoredMatrix } from "../matrices/matrices";
import { loadVersion } from "../matrices/versions";
import { findMembers } from "../members/members";
import { inForce } from "../members/revisions";
import { firstKeptDay } from "./retention";
import { isRecent, isUsageOf } from "./use";

const MOST_NAMED = 10;
const FAR_FUTURE = Date.UTC(9999, 0);

interface Span {
  version: number;
  previous: number | null;
  start: number;
  end: number;
}

/** A log is taken to come from production, or where there is none, from the last environment. */
export function loggedEnvironment(db: Db, stored: StoredMatrix): Environment | undefined {
  const all = listEnvironments(db, stored);
  return all.find(({ name }) => name === "production") ?? all.at(-1);
}

/** Oldest first. */
export function deployedSpans(db: Db, stored: StoredMatrix): Span[] {
  const environment = loggedEnvironment(db, stored);
  const moves = (environment ? listDeployments(db, environment) : [])
    .filter(({ status }) => status === "done")
    .map(({ toVersion, fromVersion, settledAt }) => ({
      version: toVersion,
      previous: fromVersion,
      start: settledAt ?? 0,
    }))
    .sort((a, b) => a.start - b.start);
  return moves.map((move, at) => ({ ...move, end: (moves[at + 1]?.start ?? FAR_FUTURE) - 1 }));
}

/**
 * The decisions of a span whose roles are known, from the log or from the members of that moment.
 * Of a total that reaches across a deployment only its first and last decision have a time, so only those count.
 */
function decisionsIn(db: Db, stored: StoredMatrix, { start, end }: Span, onlyDenials = false) {
  const [first, last] = [between(usage.firstAt, start, end), between(usage.lastAt, start, end)];
  const heldThen = sql`(select role_sets.roles from members join role_sets on role_sets.id = members.role_set_id
    where member_id = usage.person and ${inForce(stored, usage.lastAt)})`;
  const roles = sql<string | null>`coalesce(nullif(usage.roles, ''), ${heldThen}, iif(usage.person = '', '', null))`.as(
    "held",
  );
  const { permission, person, allowed } = usage;
  return db
    .select({
      permission,
      person,
      allowed,
      roles,
      total: sql<number>`sum(iif(${first} and ${last}, ${usage.total}, 1))`,
    })
    .from(usage)
    .where(
      and(
        isUsageOf(stored),
        between(usage.day, dayOf(start), dayOf(end)),
        or(first, last),
        onlyDenials ? eq(allowed, false) : undefined,
      ),
    )
    .groupBy(permission, person, allowed, sql`held`)
    .all()
    .flatMap(({ roles: held, ...decision }) => {
      const rolesIn = (matrix: Matrix): string[] => (held ? JSON.parse(held) : visitorRoles(matrix.roles));
      return held === null ? [] : { ...decision, rolesIn };
    });
}

export interface DecisionGroup {
  permission: string;
  allowed: boolean;
  version: number;
  total: number;
  people: number;
  /** The first few. Someone who is not a member is named as in the log. */
  names: string[];
}

function grouped(
  db: Db,
  stored: StoredMatrix,
  decisions: ReturnType<typeof decisionsIn>,
  version: number,
): DecisionGroup[] {
  return [...groupBy(decisions, ({ permission, allowed }) => `${allowed} ${permission}`).values()].flatMap((group) => {
    const people = unique(group.map(({ person }) => person));
    const { permission = "", allowed = false } = group[0] ?? {};
    return {
      permission,
      allowed,
      version,
      total: sumOf(group, ({ total }) => total),
      people: people.length,
      names: people.slice(0, MOST_NAMED).map((id) => findMembers(db, stored, { id })[0]?.name ?? id),
    };
  });
}

const mostFirst = (a: DecisionGroup, b: DecisionGroup): number => b.total - a.total;

/** Decisions that the version of their time would not have made. A conditional cell can go either way, so it is never drift. */
export function driftOf(db: Db, stored: StoredMatrix): DecisionGroup[] {
  return deployedSpans(db, stored)
    .filter(({ end }) => dayOf(end) >= firstKeptDay(stored))
    .flatMap((span) => {
      const decisions = decisionsIn(db, stored, span);
      if (decisions.length === 0) return [];
      const { matrix } = loadVersion(db, stored, span.version);
      return grouped(
        db,
        stored,
        decisions.filter(
          ({ allowed, permission, rolesIn }) =>
            accessOf(matrix, rolesIn(matrix), permission) === (allowed ? "deny" : "allow"),
        ),
        span.version,
      );
    })
    .sort((a, b) => Number(b.allowed) - Number(a.allowed) || mostFirst(a, b));
}

/** Denials since the last deployment, of what it took away or made conditional. */
export function explainedDenials(db: Db, stored: StoredMatrix): DecisionGroup[] {
  const span = deployedSpans(db, stored).at(-1);
  if (!span?.previous) return [];
  const [before, after] = [loadVersion(db, stored, span.previous).matrix, loadVersion(db, stored, span.version).matrix];
  const explained = decisionsIn(db, stored, span, true).filter(({ permission, rolesIn }) => {
    const change = changeOfAccess(before, after, permission, rolesIn(before), rolesIn(after));
    return change !== undefined && loses(change.change);
  });
  return grouped(db, stored, explained, span.version).sort(mostFirst);
}

/** Only the days that the log has anything for. */
export function denialsByDay(db: Db, stored: StoredMatrix): { day: string; denials: number }[] {
  return db
    .select({ day: usage.day, denials: sql<number>`sum(iif(${usage.allowed}, 0, ${usage.total}))` })
    .from(usage)
    .where(isRecent(stored))
    .groupBy(usage.day)
    .all();
}
