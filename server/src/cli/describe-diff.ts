import { describeAccess } from "@rolegrid/shared/access/sentences";
import { type AccessChange, gains, loses } from "@rolegrid/shared/compare/change";
import type { Comparison } from "@rolegrid/shared/compare/compare";
import type { Impact, People } from "@rolegrid/shared/compare/impact";
import { findByKey, riskRank } from "@rolegrid/shared/matrix/lookup";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { count, listOf } from "@rolegrid/shared/text/words";

interface Diff {
  before: Matrix;
  after: Matrix;
  comparison: Comparison;
  impact: Impact;
  membersOf(people: People): Member[];
}

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? ["", title, ...lines.map((line) => `  ${line}`)] : [];

/** Losses first, highest risk first. */
export function describeDiff({ before, after, comparison, impact, membersOf }: Diff): string[] {
  const resourceOf = (key: string) => findByKey(after.resources, key) ?? findByKey(before.resources, key);
  const resource = (key: string): string => resourceOf(key)?.name || key;
  const role = (key: string): string => (findByKey(after.roles, key) ?? findByKey(before.roles, key))?.name || key;
  const roles = (keys: string[]): string => listOf(keys.map(role), "and", 10) || "nobody";
  const names = (people: People): string =>
    listOf(
      membersOf(people).map(({ name, id }) => name ?? id),
      "and",
      10,
    );
  const line = (change: AccessChange): string =>
    `${resource(change.resource)}: ${describeAccess(before, change.before)} → ${describeAccess(after, change.after)} (${change.change})`;
  const people = (applies: typeof loses, verb: string): string[] =>
    impact.outcomes
      .filter(({ change }) => applies(change))
      .sort(
        (a, b) => riskRank(resourceOf(b.resource)?.risk) - riskRank(resourceOf(a.resource)?.risk) || b.size - a.size,
      )
      .flatMap((outcome) => [
        `${count(outcome.size, `person ${verb}s`, `people ${verb}`)} ${line(outcome)}`,
        `  ${names(outcome)}`,
      ]);

  return [
    ...section("Loses access", people(loses, "lose")),
    ...section(
      "Keeps access",
      impact.kept.map((kept) => `${resource(kept.resource)}, through ${roles(kept.through)}: ${names(kept)}`),
    ),
    ...section("Gains access", people(gains, "gain")),
    ...section(
      "Cells",
      comparison.cells.map((cell) => `${role(cell.role)} · ${line(cell)}`),
    ),
    ...section(
      "A visitor who is not signed in",
      comparison.visitor.map((change) => `${line(change)}${gains(change.change) ? ", now public" : ""}`),
    ),
    ...section("A new user", comparison.newUser.map(line)),
    ...comparison.replaced.flatMap(({ key, after: heir, changes }) =>
      section(
        `Whoever holds ${role(key)} now has ${heir === null ? "no role by it" : role(heir)}`,
        changes.length > 0 ? changes.map(line) : ["The access is the same."],
      ),
    ),
    ...section(
      "New addresses",
      comparison.moved.map(
        (moved) =>
          `${resource(moved.resource)}: ${moved.from} is lost by ${roles(moved.lostBy)}; ${moved.to} is gained by ${roles(moved.gainedBy)}${moved.public ? ", now public" : ""}`,
      ),
    ),
    ...section(
      "Who may manage whom",
      comparison.management.map(
        ({ role: key, gained, lost }) => `${role(key)} may now manage ${roles(gained)}, and no longer ${roles(lost)}`,
      ),
    ),
  ];
}
