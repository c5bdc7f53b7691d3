import { describeCondition } from "../../access/sentences";
import { nameIn, nameOf } from "../../matrix/lookup";
import type { Matrix, Role, Rule } from "../../matrix/schema";
import { listOf } from "../../text/words";
import { escaped, labelled } from "./escape";

function profile(matrix: Matrix, role: Role): string {
  const facts = [
    role.description,
    role.useCases?.length && `Used for: ${role.useCases.join("; ")}.`,
    role.inherits?.length && `Inherits from ${listOf(role.inherits.map((key) => nameIn(matrix.roles, key)))}.`,
    role.anonymous && "The role of a visitor who is not signed in.",
    role.default && "Given to new users.",
    role.grantsAll && "Has everything that its own cells do not limit.",
    role.risk && `Risk: ${role.risk}.`,
    role.level !== undefined && `Level: ${role.level}.`,
    role.replaces?.length && `Replaces ${listOf(role.replaces)}.`,
  ].filter(Boolean);
  return `- ${labelled(role)}${facts.length > 0 ? `: ${escaped(facts.join(" "))}` : ""}`;
}

function hierarchy(roles: readonly Role[]): string[] {
  const ids = new Map(roles.map(({ key }, position) => [key, `r${position}`]));
  const label = (role: Role): string => nameOf(role).replace(/[^\p{L}\p{N} ]/gu, (sign) => `#${sign.codePointAt(0)};`);
  const edges = roles.flatMap(({ key, inherits = [] }) =>
    inherits.filter((parent) => ids.has(parent)).map((parent) => `  ${ids.get(key)} --> ${ids.get(parent)}`),
  );
  const diagram = [
    "```mermaid",
    "flowchart BT",
    ...roles.map((role) => `  ${ids.get(role.key)}["${label(role)}"]`),
    ...edges,
    "```",
  ];
  return ["## Hierarchy", "An arrow points at the role that is inherited from.", diagram.join("\n")];
}

function describeRule(matrix: Matrix, rule: Rule): string {
  const roles = "roles" in rule ? listOf(rule.roles.map((key) => nameIn(matrix.roles, key))) || "No role" : "";
  const resources =
    "resources" in rule ? listOf(rule.resources.map((key) => nameIn(matrix.resources, key))) || "nothing" : "";
  if (rule.type === "separate-roles") return `Nobody may hold more than ${rule.max ?? 1} of ${roles}.`;
  if (rule.type === "separate-resources") return `Nobody may have more than ${rule.max ?? 1} of ${resources}.`;
  return {
    never: `${roles} must never have ${resources}.`,
    only: `Only ${roles} may have ${resources}.`,
    always: `${roles} must always have ${resources}.`,
  }[rule.type];
}

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [`## ${title}`, lines.join("\n")] : [];

/** Everything below the tables. */
export function sections(matrix: Matrix, roles: readonly Role[]): string[] {
  return [
    ...section(
      "Roles",
      roles.map((role) => profile(matrix, role)),
    ),
    ...(roles.length > 0 ? hierarchy(roles) : []),
    ...section(
      "Conditions",
      matrix.conditions.map((condition) => `- ${labelled(condition)}: ${escaped(describeCondition(condition))}`),
    ),
    ...section(
      "Rules",
      matrix.rules.map(
        (rule) => `- ${labelled(rule)} (${rule.severity ?? "error"}): ${escaped(describeRule(matrix, rule))}`,
      ),
    ),
  ];
}
