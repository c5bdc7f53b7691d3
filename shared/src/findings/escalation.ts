import { DENY } from "../access/access-codes";
import { holdingsOf } from "../access/holdings";
import { canManage } from "../access/levels";
import { resolverOf } from "../access/resolver";
import { nameOf } from "../matrix/lookup";
import type { Matrix, Resource, Role } from "../matrix/schema";
import { listOf } from "../text/words";
import type { LintCheck } from "./finding";
import { meaningOf } from "./meaning";
import { gapsByLevel } from "./seniority";

function assignsRoles(resource: Resource): boolean {
  const { verb = "", object = "" } = meaningOf(resource);
  return ["assign", "manage", "update"].includes(verb) && /\brole\b/.test(object);
}

/** The first resource to which `target` has more access than `manager`. */
function surplusOf(matrix: Matrix, manager: number, target: number): Resource | undefined {
  const { codes } = resolverOf(matrix);
  const holdings = holdingsOf(matrix);
  for (const [resource, code] of holdings[target] ?? [])
    if (!codes.covers(holdings[manager]?.get(resource) ?? DENY, code)) return resource;
  return undefined;
}

export const escalation: LintCheck = {
  name: "escalation",
  title: "A role can hand out more than it has",
  severity: "warning",
  explanation: "Whoever can assign a role can give it to themselves, or to a friend.",
  run(matrix) {
    const { roles } = matrix;
    const assigning = matrix.resources.filter(assignsRoles);
    const lacksBelow = new Set(gapsByLevel(matrix).map(({ higher }) => higher));
    const unlevelled = roles.find(({ level }) => level === undefined);
    return roles.flatMap((role, position) => {
      // A level limits which roles a role may manage. A role without a level that may assign roles can assign any of
      // them.
      const through =
        role.level === undefined
          ? assigning.find((resource) => holdingsOf(matrix)[position]?.has(resource))
          : undefined;
      if (!through && !lacksBelow.has(position) && !(unlevelled && canManage(roles, role, unlevelled))) return [];
      const reaches = (target: Role): boolean =>
        !target.anonymous && (through !== undefined || canManage(roles, role, target));
      const richer = roles.flatMap((target, at) => {
        const surplus = reaches(target) && surplusOf(matrix, position, at);
        return surplus ? { target, surplus } : [];
      });
      const surplus = richer[0]?.surplus;
      if (!surplus) return [];
      const targets = listOf(
        richer.map(({ target }) => nameOf(target)),
        "and",
        4,
      );
      return {
        role: role.key,
        resource: (through ?? surplus).key,
        basis: richer.map(({ target }) => target.key),
        message: `${nameOf(role)} can ${through ? "assign" : "manage"} ${targets}, and so reach what it lacks, such as ${nameOf(surplus)}.`,
      };
    });
  },
};
