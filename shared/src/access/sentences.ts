import { findByKey, nameIn, nameOf } from "../matrix/lookup";
import type { Condition, Definitions, Resource } from "../matrix/schema";
import type { Operator, When } from "../matrix/when";
import { capitalise, listOf } from "../text/words";
import type { Access } from "./access";
import type { Explanation } from "./explain";
import { heldRole } from "./hierarchy";
import { resolverOf } from "./resolver";

export const OPERATOR_WORDS: Record<Operator, string> = {
  eq: "is",
  ne: "is not",
  lt: "is less than",
  lte: "is at most",
  gt: "is more than",
  gte: "is at least",
  in: "is one of",
  contains: "contains",
};

/** "record.ownerId" reads "the record's ownerId". */
function describeAttribute(path: string): string {
  return `the ${path.replace(".", "'s ")}`;
}

function describeWhen(when: When, nested = false): string {
  if ("all" in when || "any" in when) {
    const [parts, joiner] = "all" in when ? [when.all, " and "] : [when.any, " or "];
    const text = parts.map((part) => describeWhen(part, nested || parts.length > 1)).join(joiner);
    return nested && parts.length > 1 ? `(${text})` : text;
  }
  if ("hours" in when) {
    const { days, from, to, timeZone } = when.hours;
    const span = from > to ? `from ${from} or before ${to}` : `from ${from} until ${to}`;
    return `it is ${listOf(days.map(capitalise), "or")}, ${span}, ${timeZone} time`;
  }
  const values = "value" in when ? [when.value].flat().map((value) => JSON.stringify(value)) : [];
  const other = "ref" in when ? describeAttribute(when.ref) : listOf(values, "or") || "an empty list";
  return `${describeAttribute(when.attr)} ${OPERATOR_WORDS[when.op]} ${other}`;
}

/** A sentence such as "The record's ownerId is the user's id." */
export function describeCondition({ when }: Condition): string {
  return when ? `${capitalise(describeWhen(when))}.` : "The application decides; without its yes, access is denied.";
}

export function conditionNames(matrix: Definitions, keys: readonly string[]): string {
  return listOf(
    keys.map((key) => nameIn(matrix.conditions, key)),
    "or",
  );
}

/** "allowed", "denied" or "allowed if Own or Invited". */
export function describeAccess(matrix: Definitions, access: Access): string {
  if (typeof access !== "string") return `allowed if ${conditionNames(matrix, access)}`;
  return access === "allow" ? "allowed" : "denied";
}

/** Where an access comes from, in a few words: "set here", "inherited from User", "not set". */
export function describeOrigin(matrix: Definitions, { role, sources }: Explanation): string {
  const [nearest] = sources;
  if (!nearest) return "not set";
  if (nearest.role === role) return nearest.by === "cell" ? "set here" : "has everything";
  return `inherited from ${listOf(
    sources.map((source) => nameIn(matrix.roles, source.role)),
    "and",
    3,
  )}`;
}

/** The whole reason, such as "Creator is allowed if Own, inherited from User." */
export function describeExplanation(matrix: Definitions, explanation: Explanation): string {
  const { role, access, sources } = explanation;
  const name = nameIn(matrix.roles, role);
  const [nearest] = sources;
  if (!nearest) {
    const parents = (findByKey(matrix.roles, role)?.inherits ?? []).map((key) => nameIn(matrix.roles, key));
    const above =
      parents.length > 0 ? `and inherits nothing from ${listOf(parents, "or", 3)}` : "and has no parent role";
    return `${name} has no access: it sets nothing here, ${above}.`;
  }
  const verdict = `${name} is ${describeAccess(matrix, access)}`;
  if (nearest.role !== role) return `${verdict}, ${describeOrigin(matrix, explanation)}.`;
  return nearest.by === "cell" ? `${verdict}: that is set on this role.` : `${verdict}: it is an all-granting role.`;
}

/** The names of those held roles that give any access to the resource. */
export function rolesGiving(matrix: Definitions, heldKeys: readonly string[], resource: Resource): string {
  const giving = heldKeys.filter((key) => resolverOf(matrix).accessOf([key], resource) !== "deny");
  return listOf(giving.map((key) => nameOf(heldRole(matrix.roles, key) ?? { key })));
}
