import { describeCondition } from "../../access/sentences";
import { nameIn, nameOf } from "../../matrix/lookup";
import type { Matrix, Role } from "../../matrix/schema";
import { describeRule } from "../../rules/sentences";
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
