import { findByKey, KIND_TITLES, nameIn } from "../matrix/lookup";
import type { Matrix, Rule, RuleException, Selector } from "../matrix/schema";
import { inLocations } from "../members/member-locations";
import { count, listOf } from "../text/words";
import type { Violation } from "./violation";

type Names = Pick<Matrix, "roles" | "resources">;

const MAX_NAMED = 12;

/** Undefined when it selects nothing. */
export function describeSelector({
  groups = [],
  kinds = [],
  risks = [],
  patterns = [],
}: Selector = {}): string | undefined {
  const parts = [
    kinds.length > 0 &&
      `among the ${listOf(
        kinds.map((kind) => KIND_TITLES[kind]),
        "or",
      )}`,
    groups.length > 0 && `in the group ${listOf(groups, "or")}`,
    risks.length > 0 && `of ${listOf(risks, "or")} risk`,
    patterns.length > 0 && `with a key like ${listOf(patterns, "or")}`,
  ].filter(Boolean);
  return parts.length > 0 ? `anything ${parts.join(", ")}` : undefined;
}

export function describeRule(matrix: Names, rule: Rule): string {
  const roles = "roles" in rule ? listOf(rule.roles.map((key) => nameIn(matrix.roles, key))) : "";
  if (rule.type === "separate-roles") return `Nobody may hold more than ${rule.max ?? 1} of ${roles || "no roles"}.`;
  const named = [
    ...rule.resources.map((key) => nameIn(matrix.resources, key)),
    ...[describeSelector(rule.select) ?? []].flat(),
  ];
  const resources = listOf(named, rule.type === "never" ? "or" : "and") || "(no resource)";
  if (rule.type === "separate-resources") return `Nobody may have more than ${rule.max ?? 1} of ${resources}.`;
  return {
    never: `${roles || "(No role)"} must never have ${resources}.`,
    only: `${roles ? `Only ${roles}` : "No role"} may have ${resources}.`,
    always: `${roles || "(No role)"} must always have ${resources}.`,
  }[rule.type];
}

export function describeException(
  matrix: Names,
  { role, member, covers, reason, owner, until }: RuleException,
): string {
  const who = role === undefined ? `member ${member}` : nameIn(matrix.roles, role);
  const what = covers.map((key) => nameIn(findByKey(matrix.resources, key) ? matrix.resources : matrix.roles, key));
  return `${who} with ${listOf(what)} until ${until}, owned by ${owner} (${reason})`;
}

/** `names` are the names of the offending members. Without them, the sentence gives only their number. */
export function describeViolation(
  matrix: Names,
  { rule, role, member, people, items, locations = [] }: Violation,
  names?: readonly string[],
): string {
  const size = people?.size ?? 1;
  const group = names ? listOf(names, "and", MAX_NAMED) : count(size, "person", "people");
  const who = role === undefined ? (member?.name ?? member?.id ?? group) : nameIn(matrix.roles, role);
  const what = listOf(
    items.map((key) => nameIn(rule.type === "separate-roles" ? matrix.roles : matrix.resources, key)),
    "and",
    MAX_NAMED,
  );
  if (rule.type === "never") return `${who} must never have ${what}, and has it.`;
  if (rule.type === "only") return `${who} has ${what}, and is not among the roles that may.`;
  if (rule.type === "always") return `${who} must always have ${what}, and is not plainly allowed it.`;
  const verb = rule.type === "separate-roles" ? ["holds", "hold"] : ["has", "have"];
  return `${who} ${verb[size === 1 ? 0 : 1]} ${what} together${inLocations(locations)}.`;
}
