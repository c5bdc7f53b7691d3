import { heldRole } from "../access/hierarchy";
import { describeAccess } from "../access/sentences";
import { type CellChange, changedCells } from "../compare/compare";
import { findByKey, nameIn, nameOf } from "../matrix/lookup";
import type { Matrix, Rule } from "../matrix/schema";
import { listOf } from "../text/words";
import { isCoveredBy } from "./select";
import { describeException, describeSelector } from "./sentences";
import { successorFinder } from "./successors";
import { isError } from "./violation";

const MOST_NAMED = 5;

const rolesOf = (rule: Rule): string[] => ("roles" in rule ? rule.roles : []);
const selectorOf = (rule: Rule): string | undefined => ("select" in rule ? describeSelector(rule.select) : undefined);
const maxOf = (rule: Rule): number => ("max" in rule && rule.max) || 1;

/** What is deleted no longer needs a rule, unless the rule was there to keep it. */
function causesFor(before: Matrix, after: Matrix, old: Rule, today: string): string[] {
  const rule = findByKey(after.rules, old.key);
  if (!rule) return ["The rule is removed."];
  if (rule.type !== old.type) return ["It is now another type of rule."];
  const keeps = old.type === "always";
  const successorOf = successorFinder(before, after);
  const released = before.resources.filter((resource) => {
    const now = successorOf(resource);
    if (now === resource && rule === old) return false;
    return isCoveredBy(old, resource) && (now ? !isCoveredBy(rule, now) : keeps);
  });
  const [spared, matrix] =
    old.type === "only"
      ? [rolesOf(rule).filter((key) => !old.roles.includes(key)), after]
      : [rolesOf(old).filter((key) => !rolesOf(rule).includes(key) && (keeps || heldRole(after.roles, key))), before];
  const names = listOf(
    spared.map((key) => nameIn(matrix.roles, key)),
    "and",
    MOST_NAMED,
  );
  const known = new Set(
    old.exceptions?.map(
      (exception) => describeException(after, exception) + exception.covers.join("\n") + exception.role,
    ),
  );
  const exceptions = (rule.exceptions ?? []).filter(
    (one) => one.until >= today && !known.has(describeException(after, one) + one.covers.join("\n") + one.role),
  );
  return [
    isError(old) && !isError(rule) && "It is now only a warning.",
    released.length > 0 && `It no longer covers ${listOf(released.map(nameOf), "and", MOST_NAMED)}.`,
    selectorOf(old) &&
      selectorOf(old) !== selectorOf(rule) &&
      `It selected ${selectorOf(old)}, and now ${selectorOf(rule) ?? "nothing"}.`,
    names && (old.type === "only" ? `It now also allows ${names}.` : `It no longer applies to ${names}.`),
    maxOf(rule) > maxOf(old) && `It now allows ${maxOf(rule)} together, not ${maxOf(old)}.`,
    ...exceptions.map((exception) => `It has a new exception: ${describeException(after, exception)}.`),
  ].flatMap((cause) => cause || []);
}

/** A violation is one role and one resource, so one that grows is not new and blocks nothing. It must not go unseen, though. */
function growthsOf(after: Matrix, rule: Rule, widened: readonly CellChange[]): string[] {
  if (rule.type !== "never" && rule.type !== "only") return [];
  return widened.flatMap(({ role, resource: key, after: access }) => {
    const resource = findByKey(after.resources, key);
    if (!resource || !isCoveredBy(rule, resource) || rule.roles.includes(role) !== (rule.type === "never")) return [];
    return `${nameIn(after.roles, role)} had ${nameOf(resource)} against the rule already, and now has more of it: ${describeAccess(after, access)}.`;
  });
}

/** The rules that ask for less than they did, whether or not anything needs that yet: the next change might. */
export function loosenings(before: Matrix, after: Matrix, today: string): { rule: Rule; causes: string[] }[] {
  const widened =
    before.rules.length === 0
      ? []
      : changedCells(before, after).filter(({ change }) => change === "widened" || change === "altered");
  // A rule that arrives with exceptions is judged against itself without them.
  const arrivals = after.rules.filter((rule) => rule.exceptions?.length && !findByKey(before.rules, rule.key));
  return [
    ...before.rules.map((rule) => ({
      rule,
      causes: [...causesFor(before, after, rule, today), ...growthsOf(after, rule, widened)],
    })),
    ...arrivals.map(({ exceptions: _, ...rule }) => ({ rule, causes: causesFor(after, after, rule, today) })),
  ].filter(({ causes }) => causes.length > 0);
}
