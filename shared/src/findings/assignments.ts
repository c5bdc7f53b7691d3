import { isInForce } from "../access/assignments";
import { heldRole } from "../access/hierarchy";
import { resolverOf } from "../access/resolver";
import { ensure, groupBy } from "../collections";
import { nameOf } from "../matrix/lookup";
import { itemsOf, type Matrix, type Role, type Scope } from "../matrix/schema";
import { scopeChain } from "../matrix/scopes";
import { count, listOf, quote } from "../text/words";
import type { LintCheck } from "./finding";
import { peopleIn } from "./members";

/** The scope whose chain is exactly these keys. */
function scopeNamedBy(matrix: Matrix, keys: readonly string[]): Scope | undefined {
  return itemsOf(matrix, "scopes").find(({ key }) => {
    const chain = scopeChain(matrix, key);
    return chain.length === keys.length && chain.every((scope) => keys.includes(scope.key));
  });
}

export const idleAssignments: LintCheck = {
  name: "idle-assignment",
  title: "Assignments that reach nothing",
  severity: "warning",
  explanation:
    "A role that is held in a scope reaches only the resources in that scope, or in the scopes within it. Give the resources a scope, or give the role at another level.",
  run(matrix, roleSets) {
    const now = Date.now();
    const kinds = new Map<string, { role: Role; keys: string[]; positions: Set<number> }>();
    for (const [at, { scopedRoles = [] }] of roleSets.entries()) {
      for (const assignment of scopedRoles) {
        const [role, keys] = [heldRole(matrix.roles, assignment.role), Object.keys(assignment.scope)];
        if (role && keys.length > 0 && isInForce(assignment, now))
          ensure(kinds, [role.key, ...keys].join("\n"), () => ({
            role,
            keys,
            positions: new Set<number>(),
          })).positions.add(at);
      }
    }
    const byScope = kinds.size > 0 ? [...groupBy(matrix.resources, ({ scope }) => scope)] : [];
    const reachesAny = (role: Role, scope: Scope): boolean =>
      byScope.some(
        ([key, rows]) =>
          scopeChain(matrix, key).includes(scope) &&
          rows.some((row) => resolverOf(matrix).accessOf([role.key], row) !== "deny"),
      );

    return [...kinds.values()].flatMap(({ role, keys, positions }) => {
      const scope = scopeNamedBy(matrix, keys);
      // Where a scope overrides, a role that grants nothing is how someone is shut out.
      if (scope && (scope.overrides || reachesAny(role, scope))) return [];
      const people = peopleIn(roleSets, [...positions]);
      const where = scope
        ? `${nameOf(scope)}, where it has no resource`
        : `${listOf(keys.map(quote))}, which is not a chain of this matrix's scopes`;
      const message = `${count(people.size, "member holds", "members hold")} ${nameOf(role)} per ${where}.`;
      return { role: role.key, people, basis: keys, message };
    });
  },
};
