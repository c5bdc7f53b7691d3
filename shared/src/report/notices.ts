import type { Access } from "../access/access";
import { type Location, leadsTo, locationKey, locationsOf } from "../access/locations";
import { conditionNames } from "../access/sentences";
import { ensure, groupBy } from "../collections";
import { type AccessChange, loses } from "../compare/change";
import { findByKey, nameOf } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import type { Member } from "../members/member";
import { inLocations, isGlobal } from "../members/member-locations";
import type { ChangeAnalysis } from "./change-analysis";

/** One text for everyone with exactly the same changes in the same locations. It names no other person. */
export interface Notice {
  subject: string;
  text: string;
  members: Member[];
}

const limitsOf = (matrix: Matrix, access: Access): string | undefined =>
  typeof access === "string" ? undefined : conditionNames(matrix, access);

function lineOf({ before, after }: ChangeAnalysis, change: AccessChange, where = ""): string {
  const { resource: key } = change;
  const name = nameOf(findByKey(after.resources, key) ?? findByKey(before.resources, key) ?? { key }) + where;
  const limits = limitsOf(after, change.after);
  if (change.change === "altered" && limits === limitsOf(before, change.before))
    return `- ${name} (${limits} has a new meaning)`;
  return limits ? `- ${name} (only: ${limits})` : `- ${name}`;
}

/** A member's changes at one of their locations. */
interface Part {
  cohort: number;
  scope: Location;
  changes: AccessChange[];
}

const hasLoss = (changes: readonly AccessChange[]): boolean => changes.some(({ change }) => loses(change));

/** Such as " in globex". A global change is followed by the member's locations that it leaves out. */
function whereOf({ before, after }: ChangeAnalysis, change: AccessChange, scopes: Location[], all: Location[]): string {
  if (!scopes.some(isGlobal)) return inLocations(scopes, Infinity);
  const keys = new Set(scopes.map(locationKey));
  const isCompared = (location: Location): boolean =>
    [before, after].some((side) => leadsTo(side, location, findByKey(side.resources, change.resource) ?? {}));
  const others = all.filter((location) => isCompared(location) && !keys.has(locationKey(location)));
  return others.length > 0 ? `, except${inLocations(others, Infinity)}` : "";
}

/**
 * Yields the notices for those who lose access, so that each person gets one. They are generated lazily, because
 * together they can take gigabytes. Members with only global roles come first, the largest cohort first.
 */
export function* noticesOf(analysis: ChangeAnalysis, { when, why }: { when: string; why: string }): Generator<Notice> {
  const subject = `Your access to ${analysis.after.name} is changing`;
  const noticeOf = (members: Member[], changes: AccessChange[], line: (change: AccessChange) => string): Notice => {
    const part = (title: string, kinds: AccessChange["change"][]): string[] => {
      const lines = changes.filter(({ change }) => kinds.includes(change)).map(line);
      return lines.length > 0 ? [[title, ...lines].join("\n")] : [];
    };
    const text = [
      `${subject}.`,
      ...part("What you lose:", ["lost"]),
      ...part("What you keep, with limits:", ["narrowed", "altered"]),
      ...part("What you gain:", ["gained", "widened"]),
      `When: ${when}`,
      `Why: ${why}`,
    ].join("\n\n");
    return { subject, text, members };
  };

  const knownLines = new Map<AccessChange, string>();
  const globalLine = (change: AccessChange): string => ensure(knownLines, change, () => lineOf(analysis, change));
  // Someone with several locations can be in several cohorts, so their notice waits until all have been seen.
  const waiting = new Map<Member, Part[]>();
  let cohort = 0;
  for (const people of analysis.cohorts()) {
    const { changes } = people;
    const members: Member[] = [];
    for (const { member, scope } of analysis.pairsOf(people)) {
      if (member.scopedRoles) ensure(waiting, member, (): Part[] => []).push({ cohort, scope, changes });
      else members.push(member);
    }
    if (members.length > 0 && hasLoss(changes)) yield noticeOf(members, changes, globalLine);
    cohort++;
  }

  // A notice with a global change names the locations that it leaves out, so those must agree too.
  const locationsFor = (member: Member, parts: Part[]): Location[] =>
    parts.some(({ scope }) => isGlobal(scope)) ? locationsOf(member, analysis.now) : [];
  const alike = groupBy(
    [...waiting].filter(([, parts]) => parts.some(({ changes }) => hasLoss(changes))),
    ([member, parts]) => JSON.stringify([parts.map((part) => [part.cohort, part.scope]), locationsFor(member, parts)]),
  );
  for (const group of alike.values()) {
    const [first, parts = []] = group[0] ?? [];
    const all = first ? locationsFor(first, parts) : [];
    const scopesOf = new Map<AccessChange, Location[]>();
    for (const { scope, changes } of parts)
      for (const change of changes) ensure(scopesOf, change, (): Location[] => []).push(scope);
    yield noticeOf(
      group.map(([member]) => member),
      [...scopesOf.keys()],
      (change) => lineOf(analysis, change, whereOf(analysis, change, scopesOf.get(change) ?? [], all)),
    );
  }
}
