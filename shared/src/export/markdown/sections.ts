import { visitorRoles } from "../../access/hierarchy";
import { resolverOf } from "../../access/resolver";
import { describeAccess, describeCondition } from "../../access/sentences";
import { groupBy } from "../../collections";
import { nameIn, nameOf } from "../../matrix/lookup";
import { type Route, routesOf } from "../../matrix/routes";
import type { Matrix, Role } from "../../matrix/schema";
import { describeRule } from "../../rules/sentences";
import { escaped } from "../../text/markdown";
import { count, formatNumber, listOf } from "../../text/words";
import { describeScope, MANAGES_PEERS } from "../describe-scope";
import type { Selection } from "../selection";
import { labelled } from "./labelled";

function profile(matrix: Matrix, role: Role, reach: string): string {
  const facts = [
    role.description,
    role.useCases?.length && `Used for: ${role.useCases.join("; ")}.`,
    role.inherits?.length && `Inherits from ${listOf(role.inherits.map((key) => nameIn(matrix.roles, key)))}.`,
    role.anonymous && "The role of a visitor who is not signed in.",
    role.default && "Given to new users.",
    role.grantsAll && "Has everything that its own cells do not limit.",
    role.risk && `Risk: ${role.risk}.`,
    role.level !== undefined && `Level: ${role.level}.`,
    role.managesPeers && MANAGES_PEERS,
    role.replaces?.length && `Replaces ${listOf(role.replaces)}.`,
    reach,
  ].filter(Boolean);
  return `- ${labelled(role)}: ${escaped(facts.join(" "))}`;
}

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [`## ${title}`, lines.join("\n")] : [];

export function scopeList({ scopes = [] }: Matrix): string[] {
  if (scopes.length === 0) return [];
  const lines = scopes.map((scope) => {
    const sentences = describeScope(scope, (key) => labelled({ key }));
    return `- ${labelled(scope)}: ${sentences} ${escaped(scope.description ?? "")}`.trimEnd();
  });
  return [
    "## Scopes",
    "A role that is held in one place reaches the resources of that scope and of the scopes within it, in that place only. A role that is held globally reaches every resource.",
    lines.join("\n"),
  ];
}

export function roleProfiles(matrix: Matrix, { roles, resources }: Selection): string[] {
  const resolver = resolverOf(matrix);
  const totals = roles.map((role) => ({ role, allowed: 0, conditional: 0 }));
  for (const resource of resources) {
    for (const total of totals) {
      const access = resolver.accessOf([total.role.key], resource);
      if (access !== "deny") total[access === "allow" ? "allowed" : "conditional"]++;
    }
  }
  const lines = totals.map(({ role, allowed, conditional }) => {
    const more = conditional > 0 ? `, and ${formatNumber(conditional)} more under a condition` : "";
    return profile(matrix, role, `Has ${formatNumber(allowed)} of ${count(resources.length, "permission")}${more}.`);
  });
  return section("Roles", lines);
}

export function conditionsAndRules(matrix: Matrix): string[] {
  const conditions = matrix.conditions.map((one) => `- ${labelled(one)}: ${escaped(describeCondition(one))}`);
  const rules = matrix.rules.map(
    (rule) => `- ${labelled(rule)} (${rule.severity ?? "error"}): ${escaped(describeRule(matrix, rule))}`,
  );
  return [...section("Conditions", conditions), ...section("Rules", rules)];
}

const LEVELS = ["Public", "Public under a condition", "Every signed-in role", "Some roles", "Nobody"] as const;

/** Works out who can reach a route. It considers every role, even if the export shows only some. */
function protectionOf(matrix: Matrix, { resource, methods = [], path }: Route): { level: string; line: string } {
  const resolver = resolverOf(matrix);
  const visitor = resolver.accessOf(visitorRoles(matrix.roles), resource);
  const signedIn = matrix.roles.filter(({ anonymous }) => !anonymous);
  const accesses = signedIn.map((role) => ({ name: nameOf(role), access: resolver.accessOf([role.key], resource) }));
  const names = (isPlain: boolean): string =>
    listOf(
      accesses.filter(({ access }) => access !== "deny" && (access === "allow") === isPlain).map(({ name }) => name),
      "and",
      8,
    );
  const at = (level: (typeof LEVELS)[number], detail = ""): { level: string; line: string } => ({
    level,
    line: `- <code>${escaped([...methods, path].join(" "))}</code>${detail && `: ${escaped(detail)}`}`,
  });
  if (visitor === "allow") return at("Public");
  if (visitor !== "deny") return at("Public under a condition", `a visitor is ${describeAccess(matrix, visitor)}`);
  if (accesses.every(({ access }) => access === "deny")) return at("Nobody");
  if (accesses.every(({ access }) => access === "allow")) return at("Every signed-in role");
  return at(
    "Some roles",
    [names(true), names(false) && `under a condition, ${names(false)}`].filter(Boolean).join("; "),
  );
}

export function protectionLevels(matrix: Matrix, { resources }: Selection): string[] {
  const byLevel = groupBy(
    routesOf(resources).map((route) => protectionOf(matrix, route)),
    ({ level }) => level,
  );
  const parts = LEVELS.flatMap((level) => {
    const lines = byLevel.get(level)?.map(({ line }) => line);
    return lines ? [`### ${level}`, lines.join("\n")] : [];
  });
  return parts.length > 0 ? ["## Route protection", ...parts] : [];
}
