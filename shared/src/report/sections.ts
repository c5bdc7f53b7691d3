import { describeAccess } from "../access/sentences";
import { type AccessChange, type Change, gains, loses } from "../compare/change";
import { findByKey, nameOf, riskRank } from "../matrix/lookup";
import type { Resource } from "../matrix/schema";
import type { Member } from "../members/member";
import { describeWithOffenders } from "../rules/offenders";
import { listOf } from "../text/words";
import type { ChangeAnalysis } from "./change-analysis";
import { type CheckChange, checkChangesOf } from "./check-changes";
import { peopleByLocation } from "./located-lines";

export interface ReportSection {
  title: string;
  lines: string[];
}

const MAX_NAMES = 10;

/** The singular and plural verb for each kind of change. */
const VERBS: Record<Change, [string, string]> = {
  lost: ["loses", "lose"],
  narrowed: ["loses part of", "lose part of"],
  altered: ["has other conditions for", "have other conditions for"],
  widened: ["gains more of", "gain more of"],
  gained: ["gains", "gain"],
};

const section = (title: string, lines: string[]): ReportSection[] => (lines.length > 0 ? [{ title, lines }] : []);

const checkLine = ({ subject, sentences, isPublic }: CheckChange): string =>
  `${subject}: ${sentences.join(" ")}${isPublic ? " This is public." : ""}`;

/** The sections of a change report. Losses come before gains, and higher risks first. */
export function sectionsOf({
  before,
  after,
  comparison,
  impact,
  pairsOf,
  snapshot,
  rules,
}: ChangeAnalysis): ReportSection[] {
  const resourceOf = (key: string): Resource | undefined =>
    findByKey(after.resources, key) ?? findByKey(before.resources, key);
  const resource = (key: string, where = ""): string => {
    const { name, risk } = resourceOf(key) ?? {};
    return `${name || key}${where}${risk ? ` (${risk} risk)` : ""}`;
  };
  const role = (key: string): string => (findByKey(after.roles, key) ?? findByKey(before.roles, key))?.name || key;
  const roles = (keys: string[]): string => listOf(keys.map(role), "and", MAX_NAMES) || "nobody";
  const names = (members: Member[]): string =>
    listOf(
      members.map(({ name, id }) => name ?? id),
      "and",
      MAX_NAMES,
    );

  const sentence = (who: string, change: AccessChange, size = 1, where = ""): string => {
    const [was, now] = [describeAccess(before, change.before), describeAccess(after, change.after)];
    const outcome = was === now ? `${now} as redefined` : now;
    return `${who} ${VERBS[change.change][size === 1 ? 0 : 1]} ${resource(change.resource, where)}: was ${was}, now ${outcome}.`;
  };
  const rank = (change: AccessChange): number => riskRank(resourceOf(change.resource)?.risk);
  const ranked = <Item extends AccessChange>(changes: Item[]): Item[] =>
    changes.toSorted((a, b) => Number(loses(b.change)) - Number(loses(a.change)) || rank(b) - rank(a));

  const [outcomes, cells] = [ranked(impact.outcomes.toSorted((a, b) => b.size - a.size)), ranked(comparison.cells)];
  const sections = (verb: "lose" | "gain"): ReportSection[] => {
    // A change that both loses and gains is told once, with the losses.
    const applies = ({ change }: AccessChange): boolean => loses(change) === (verb === "lose");
    return [
      ...section(
        `People who ${verb} access`,
        outcomes
          .filter(applies)
          .flatMap((outcome) =>
            peopleByLocation(pairsOf(outcome)).map(({ members, where }) =>
              sentence(names(members), outcome, members.length, where),
            ),
          ),
      ),
      ...section(
        `Roles that ${verb} access`,
        cells.filter(applies).map((cell) => sentence(role(cell.role), cell)),
      ),
    ];
  };

  const checks = checkChangesOf(before, after, comparison);

  return [
    ...section(
      "Rules that this change breaks",
      rules.added.map(
        (violation) =>
          `${nameOf(violation.rule)} (${violation.rule.severity ?? "error"}): ${describeWithOffenders(snapshot, after, violation)}`,
      ),
    ),
    ...section(
      "Rules that this change weakens",
      rules.weakenings.flatMap(({ rule, causes, violations }) => [
        `${nameOf(rule)}: ${causes.join(" ")}`,
        ...violations.map(
          (violation) => `Passes only because of that: ${describeWithOffenders(snapshot, after, violation)}`,
        ),
      ]),
    ),
    ...sections("lose"),
    ...section(
      "People who keep access",
      impact.kept.flatMap((kept) =>
        peopleByLocation(pairsOf(kept)).map(
          ({ members, where }) =>
            `${names(members)} ${members.length === 1 ? "keeps" : "keep"} ${resource(kept.resource, where)} through ${roles(kept.through)}.`,
        ),
      ),
    ),
    ...sections("gain"),
    ...section("Visitors and new users", [
      ...ranked(comparison.visitor).map(
        (change) => `${sentence("A visitor", change)}${gains(change.change) ? " This is public." : ""}`,
      ),
      ...ranked(comparison.newUser).map((change) => sentence("A new user", change)),
    ]),
    ...section(
      "Replaced roles",
      comparison.replaced.flatMap(({ key, after: successor, changes }) => [
        `Whoever holds ${role(key)} now has ${successor === null ? "no role in its place" : role(successor)}.`,
        ...ranked(changes).map((change) => sentence("  Each", change)),
      ]),
    ),
    ...section(
      "New addresses",
      comparison.moved.map(
        (moved) =>
          `${resource(moved.resource)}: ${moved.from} is lost by ${roles(moved.lostBy)}; ${moved.to} is gained by ${roles(moved.gainedBy)}.${moved.public ? " This is public." : ""}`,
      ),
    ),
    ...section(
      "Who may manage whom",
      comparison.management.flatMap(({ role: key, gained, lost }) => [
        ...(lost.length > 0 ? [`${role(key)} may no longer manage ${roles(lost)}.`] : []),
        ...(gained.length > 0 ? [`${role(key)} may now manage ${roles(gained)}.`] : []),
      ]),
    ),
    ...section("Scopes", checks.scopes.map(checkLine)),
    ...section("Addresses that other rows answer", checks.addresses.map(checkLine)),
    ...section("Policies that other rows answer", checks.policies.map(checkLine)),
    ...section("Role checks that answer differently", checks.roles.map(checkLine)),
  ];
}
