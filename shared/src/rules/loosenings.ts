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

const MAX_NAMED = 5;

const rolesOf = (rule: Rule): string[] => ("roles" in rule ? rule.roles : []);
const selectorOf = (rule: Rule): string | undefined => ("select" in rule ? describeSelector(rule.select) : undefined);
const maxOf = (rule: Rule): number => ("max" in rule && rule.max) || 1;

/**
 * Says how a rule became less strict. Dropping a deleted role or resource from it does not count, except for an
 * `always` rule.
 */
function causesFor(before: Matrix, after: Matrix, old: Rule, today: string): string[] {
  const rule = findByKey(after.rules, old.key);
  if (!rule) return ["The rule is removed."];
  if (rule.type !== old.type) return ["It is now another type of rule."];
  const keeps = old.type === "always";
  const successorOf = successorFinder(before, after);
  const uncovered = before.resources.filter((resource) => {
    const now = successorOf(resource);
    if (now === resource && rule === old) return false;
    return isCoveredBy(old, resource) && (now ? !isCoveredBy(rule, now) : keeps);
  });
  const [exempted, matrix] =
    old.type === "only"
      ? [rolesOf(rule).filter((key) => !old.roles.includes(key)), after]
      : [rolesOf(old).filter((key) => !rolesOf(rule).includes(key) && (keeps || heldRole(after.roles, key))), before];
  const names = listOf(
    exempted.map((key) => nameIn(matrix.roles, key)),
    "and",
    MAX_NAMED,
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
    uncovered.length > 0 && `It no longer covers ${listOf(uncovered.map(nameOf), "and", MAX_NAMED)}.`,
    selectorOf(old) &&
      selectorOf(old) !== selectorOf(rule) &&
      `It selected ${selectorOf(old)}, and now ${selectorOf(rule) ?? "nothing"}.`,
    names && (old.type === "only" ? `It now also allows ${names}.` : `It no longer applies to ${names}.`),
    maxOf(rule) > maxOf(old) && `It now allows ${maxOf(rule)} together, not ${maxOf(old)}.`,
    ...exceptions.map((exception) => `It has a new exception: ${describeException(after, exception)}.`),
  ].flatMap((cause) => cause || []);
}

/**
 * Describes existing violations whose access has widened. They are not new and block nothing, but reviewers should see
 * them.
 */
function widenedViolations(after: Matrix, rule: Rule, widened: readonly CellChange[]): string[] {
  if (rule.type !== "never" && rule.type !== "only") return [];
  return widened.flatMap(({ role, resource: key, after: access }) => {
    const resource = findByKey(after.resources, key);
    if (!resource || !isCoveredBy(rule, resource) || rule.roles.includes(role) !== (rule.type === "never")) return [];
    return `${nameIn(after.roles, role)} had ${nameOf(resource)} against the rule already, and now has more of it: ${describeAccess(after, access)}.`;
  });
}

/** The rules that became less strict, even if no violation is hidden yet, because the next change could use the gap. */
export function loosenings(before: Matrix, after: Matrix, today: string): { rule: Rule; causes: string[] }[] {
  const widened =
    before.rules.length === 0
      ? []
      : changedCells(before, after).filter(({ change }) => change === "widened" || change === "altered");
  // A new rule that comes with exceptions is compared with the same rule without them.
  const added = after.rules.filter((rule) => rule.exceptions?.length && !findByKey(before.rules, rule.key));
  return [
    ...before.rules.map((rule) => ({
      rule,
      causes: [...causesFor(before, after, rule, today), ...widenedViolations(after, rule, widened)],
    })),
    ...added.map(({ exceptions: _, ...rule }) => ({ rule, causes: causesFor(after, after, rule, today) })),
  ].filter(({ causes }) => causes.length > 0);
}
