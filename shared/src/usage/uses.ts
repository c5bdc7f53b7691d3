import { ensure, groupBy, sumOf } from "../collections";
import { loses } from "../compare/change";
import type { Warning } from "../input-error";
import type { Matrix } from "../matrix/schema";
import type { Member } from "../members/member";
import type { ChangeAnalysis } from "../report/change-analysis";
import { count, formatNumber, listOf, quote } from "../text/words";

/** Someone's last allowed decision for a permission, within the period. */
export interface Use {
  /** As the log names them: a member's id or email address. Empty for a visitor. */
  person: string;
  permission: string;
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
 * For each lost resource, finds which of the losing members used it. If the log has no allowed decision for any member,
 * usage is unknown: the log is empty or old, or names people differently.
 */
export function usageOfLosses({ impact, membersOf, snapshot }: ChangeAnalysis, uses: Iterable<Use>): LossUsage[] {
  const losses = groupBy(
    impact.outcomes.filter(({ change }) => loses(change)),
    ({ resource }) => resource,
  );
  const find = memberFinder(snapshot.roleSets.flatMap(({ members }) => members));
  const lastUses = new Map<string, Map<Member, number>>();
  const strangers = new Map<string, Set<string>>();
  let isKnown = false;
  for (const { person, permission: logged, lastAt } of uses) {
    const permission = logged.normalize();
    const member = find(person);
    isKnown ||= member !== undefined;
    if (!member && person) ensure(strangers, permission, () => new Set()).add(person);
    if (!member) continue;
    const last = ensure(lastUses, permission, () => new Map());
    last.set(member, Math.max(lastAt, last.get(member) ?? 0));
  }
  return [...losses].map(([resource, outcomes]) => {
    const last = lastUses.get(resource.normalize());
    const losers = last ? outcomes.flatMap((outcome) => membersOf(outcome)) : [];
    const users = losers.flatMap((member) => (last?.has(member) ? { member, lastAt: last.get(member) ?? 0 } : []));
    return {
      resource,
      losing: sumOf(outcomes, ({ size }) => size),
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
