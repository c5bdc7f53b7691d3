import { type Location, leadsTo, locationsOf } from "../access/locations";
import { ensure, groupBy } from "../collections";
import { loses } from "../compare/change";
import type { Warning } from "../input-error";
import { findByKey } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import type { Member } from "../members/member";
import { unionOf } from "../members/selection";
import type { ChangeAnalysis } from "../report/change-analysis";
import { count, formatNumber, listOf, quote } from "../text/words";

/** Someone's last allowed decision for a permission, within the period. */
export interface Use {
  /** As the log names them: a member's id or email address. Empty for a visitor. */
  person: string;
  permission: string;
  /** The ids that the log gave, if any. Some may be missing, and some may be of no scope of the matrix. */
  scope?: Location;
  lastAt: number;
}

export interface LossUsage {
  resource: string;
  losing: number;
  /** The members who lose it and have used it, most recent first. Null if the log is not enough to tell. */
  users: { member: Member; lastAt: number }[] | null;
  /** How many people used it who are not in the list of members. They may be losing it too. */
  strangers: number;
}

/**
 * Returns a test of whether a permission in a log is a resource of the matrix. Other entries say nothing about usage.
 */
export function resourceTest({ resources }: Matrix): (permission: string) => boolean {
  const keys = new Set(resources.map(({ key }) => key.normalize()));
  return (permission) => keys.has(permission) || keys.has(permission.normalize());
}

export function unknownPermissions(names: ReadonlySet<string>): Warning[] {
  const list = listOf([...names].map(quote), "and", 8);
  return list
    ? [{ message: `The log names permissions that the matrix lacks: ${list}. They do not count as a use of anything.` }]
    : [];
}

/**
 * Finds a member by id, or else by email address. Ids are Unicode-normalised, so composed and decomposed accents match.
 */
export function memberFinder(members: readonly Member[]): (person: string) => Member | undefined {
  const byId = new Map(members.map((member) => [member.id.normalize(), member]));
  const byEmail = new Map(
    members.flatMap((member) => (member.email ? [[member.email.toLowerCase(), member] as const] : [])),
  );
  return (person) => byId.get(person.normalize()) ?? byEmail.get(person.toLowerCase());
}

/**
 * Whether a use at `scope` may have been at one of the `losing` locations. The innermost of the member's locations
 * around the use stands for it. So may any location inside it for which the log gives no id.
 */
function isAtLoss(scope: Location, losing: readonly Location[], locations: readonly Location[]): boolean {
  const isGiven = (key: string): boolean => Object.hasOwn(scope, key);
  const agrees = (location: Location): boolean =>
    Object.entries(location).every(([key, id]) => !isGiven(key) || scope[key] === id);
  const isAround = (location: Location): boolean => agrees(location) && Object.keys(location).every(isGiven);
  const depth = Math.max(...locations.filter(isAround).map((location) => Object.keys(location).length));
  return losing.some((location) => (isAround(location) ? Object.keys(location).length === depth : agrees(location)));
}

/**
 * For each lost resource, finds which of the losing members used it where they lose it. If the log has no allowed decision for any member,
 * usage is unknown: the log is empty or old, or names people differently.
 */
export function usageOfLosses(analysis: ChangeAnalysis, uses: Iterable<Use>): LossUsage[] {
  const { before, after, impact, pairsOf, snapshot, now } = analysis;
  const losses = groupBy(
    impact.outcomes.filter(({ change }) => loses(change)),
    ({ resource }) => resource,
  );
  const find = memberFinder(snapshot.roleSets.flatMap(({ members }) => members));
  const usesOf = new Map<string, Map<Member, Use[]>>();
  const strangers = new Map<string, Set<string>>();
  let isKnown = false;
  for (const use of uses) {
    const [person, permission] = [use.person, use.permission.normalize()];
    const member = find(person);
    isKnown ||= member !== undefined;
    if (!member && person) ensure(strangers, permission, () => new Set()).add(person);
    if (!member) continue;
    const byMember = ensure(usesOf, permission, () => new Map<Member, Use[]>());
    ensure(byMember, member, (): Use[] => []).push(use);
  }
  return [...losses].map(([resource, outcomes]) => {
    const byMember = usesOf.get(resource.normalize());
    const isCompared = (location: Location): boolean =>
      [before, after].some((side) => leadsTo(side, location, findByKey(side.resources, resource) ?? {}));
    const pairs = byMember
      ? outcomes.flatMap((outcome) => pairsOf(outcome).filter(({ member }) => byMember.has(member)))
      : [];
    const users = [...groupBy(pairs, ({ member }) => member)].flatMap(([member, own]) => {
      const [losing, locations] = [own.map(({ scope }) => scope), locationsOf(member, now).filter(isCompared)];
      const there = (byMember?.get(member) ?? []).filter(({ scope }) => !scope || isAtLoss(scope, losing, locations));
      return there.length > 0 ? { member, lastAt: there.reduce((last, use) => Math.max(last, use.lastAt), 0) } : [];
    });
    return {
      resource,
      losing: unionOf(outcomes, snapshot.roleSets).size,
      users: isKnown ? users.sort((a, b) => b.lastAt - a.lastAt) : null,
      strangers: strangers.get(resource.normalize())?.size ?? 0,
    };
  });
}

export interface Period {
  days: number;
  /** How many of them have an allowed decision in the log. */
  loggedDays: number;
}

/** The second half of a sentence that begins like "81 people lose this;". */
export function describeUse(users: number | null, strangers: number, { days, loggedDays }: Period): string {
  if (users === null)
    return `whether they use it is unknown: the log has no allowed decision for a member and a known permission in the last ${days} days`;
  const coverage = loggedDays < days * 0.7 ? ` (the log covers ${count(loggedDays, "day")} of those)` : "";
  return `${users === 0 ? "none" : formatNumber(users)} of them used it in the last ${days} days${coverage}${strangers > 0 ? `, and ${count(strangers, "person who is not a member", "people who are not members")} did` : ""}`;
}
