// Compares the application's logged decisions with the versions that were deployed when it made them.

import { visitorRoles } from "@rolegrid/shared/access/hierarchy";
import { type Location, locationKey } from "@rolegrid/shared/access/locations";
import { accessOf } from "@rolegrid/shared/access/resolver";
import { groupBy, sumOf, unique } from "@rolegrid/shared/collections";
import { loses } from "@rolegrid/shared/compare/change";
import { changeOfAccess } from "@rolegrid/shared/compare/compare";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { dayOf } from "@rolegrid/shared/text/day";
import type { Db } from "../../platform/db/connection";
import { listEnvironments } from "../deployments/environments";
import { type Environment, listDeployments } from "../deployments/store";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import { findMembers } from "../members/store";
import { firstRecentDay } from "./recent-use";
import { firstKeptDay } from "./retention";
import { certainRoles, possibleRoles } from "./roles-of-use";
import { countDenialsByDay, type DecisionTotal, listDecisionTotals } from "./store";

const MAX_NAMES = 10;
const FAR_FUTURE = Date.UTC(9999, 0);

/** The time during which one version was deployed. */
interface DeployedPeriod {
  version: number;
  previous: number | null;
  start: number;
  end: number;
}

/** Logs are assumed to come from production, or from the last environment if there is no production. */
function loggedEnvironment(db: Db, stored: StoredMatrix): Environment | undefined {
  const all = listEnvironments(db, stored);
  return all.find(({ name }) => name === "production") ?? all.at(-1);
}

/** Oldest first. */
function deployedPeriods(db: Db, stored: StoredMatrix): DeployedPeriod[] {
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

/** Leaves out the decisions of people whose roles are unknown, since those cannot be judged. */
function decisionsIn(db: Db, stored: StoredMatrix, period: DeployedPeriod, onlyDenials = false): DecisionTotal[] {
  return listDecisionTotals(db, stored, period, onlyDenials).filter(({ roles }) => roles !== null);
}

/**
 * The roles to judge a decision by. An allow is judged by all that may have counted, since a log may list only the
 * global ones. A denial is judged by those that certainly counted.
 */
function rolesOf(decision: DecisionTotal, matrix: Matrix, at: number): string[] {
  if (!decision.roles) return visitorRoles(matrix.roles);
  const holder = { roles: JSON.parse(decision.roles), scopedRoles: decision.scopedRoles };
  if (decision.allowed) return possibleRoles(matrix, holder, decision, at);
  return decision.areRolesLogged ? holder.roles : certainRoles(matrix, holder, decision, at);
}

/** If an assignment ended between the first decision and the last, both of them must contradict the matrix. */
function contradicts(matrix: Matrix, decision: DecisionTotal): boolean {
  const { permission, allowed, firstAt, lastAt } = decision;
  return [firstAt, lastAt].every(
    (at) => accessOf(matrix, rolesOf(decision, matrix, at), permission) === (allowed ? "deny" : "allow"),
  );
}

export interface DecisionGroup {
  permission: string;
  allowed: boolean;
  version: number;
  total: number;
  people: number;
  /** The first few people. Someone who is not a member appears under the id in the log. */
  names: string[];
  /** The first few locations that the log names. Absent if it names none. */
  locations?: Location[];
}

function groupDecisions(db: Db, stored: StoredMatrix, decisions: DecisionTotal[], version: number): DecisionGroup[] {
  return [...groupBy(decisions, ({ permission, allowed }) => `${allowed} ${permission}`).values()].flatMap((group) => {
    const people = unique(group.map(({ person }) => person));
    const { permission = "", allowed = false } = group[0] ?? {};
    const locations = new Map(group.flatMap(({ scope }) => (scope ? [[locationKey(scope), scope]] : [])));
    return {
      permission,
      allowed,
      version,
      total: sumOf(group, ({ total }) => total),
      people: people.length,
      names: people.slice(0, MAX_NAMES).map((id) => findMembers(db, stored, { id })[0]?.name ?? id),
      ...(locations.size > 0 && { locations: [...locations.values()].slice(0, MAX_NAMES) }),
    };
  });
}

const byTotalDescending = (a: DecisionGroup, b: DecisionGroup): number => b.total - a.total;

/** Logged decisions that contradict the version deployed at the time. A conditional cell can go either way, so it never does. */
function driftOf(db: Db, stored: StoredMatrix): DecisionGroup[] {
  return deployedPeriods(db, stored)
    .filter(({ end }) => dayOf(end) >= firstKeptDay(stored))
    .flatMap((period) => {
      const decisions = decisionsIn(db, stored, period);
      if (decisions.length === 0) return [];
      const { matrix } = loadVersion(db, stored, period.version);
      return groupDecisions(
        db,
        stored,
        decisions.filter((decision) => contradicts(matrix, decision)),
        period.version,
      );
    })
    .sort((a, b) => Number(b.allowed) - Number(a.allowed) || byTotalDescending(a, b));
}

/** Denials since the last deployment that it explains, because it removed that access or made it conditional. */
function explainedDenials(db: Db, stored: StoredMatrix): DecisionGroup[] {
  const period = deployedPeriods(db, stored).at(-1);
  if (!period?.previous) return [];
  const [before, after] = [
    loadVersion(db, stored, period.previous).matrix,
    loadVersion(db, stored, period.version).matrix,
  ];
  const explained = decisionsIn(db, stored, period, true).filter((decision) => {
    const change = changeOfAccess(
      before,
      after,
      decision.permission,
      rolesOf(decision, before, decision.lastAt),
      rolesOf(decision, after, decision.lastAt),
    );
    return change !== undefined && loses(change.change);
  });
  return groupDecisions(db, stored, explained, period.version).sort(byTotalDescending);
}

export interface DenialReport {
  environment: string | null;
  days: { day: string; denials: number }[];
  deployments: { version: number; start: number }[];
  explained: DecisionGroup[];
}

export function denialReport(db: Db, stored: StoredMatrix): DenialReport {
  return {
    environment: loggedEnvironment(db, stored)?.name ?? null,
    days: countDenialsByDay(db, stored.id, firstRecentDay(stored)),
    deployments: deployedPeriods(db, stored).map(({ version, start }) => ({ version, start })),
    explained: explainedDenials(db, stored),
  };
}

/** `since` is the time of the first deployment. Earlier decisions have no version to be compared with. */
export function driftReport(db: Db, stored: StoredMatrix): { since: number | null; drift: DecisionGroup[] } {
  return { since: deployedPeriods(db, stored)[0]?.start ?? null, drift: driftOf(db, stored) };
}
