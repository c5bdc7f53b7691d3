import { hierarchyOf, reachedFrom, visitorRoles } from "../access/hierarchy";
import { cellOf } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";

/**
 * For each permission that was used: the roles that its users held, and whether a visitor or someone with unknown roles
 * used it.
 */
export type UsedThrough = { permission: string; roles: string[]; byVisitor: boolean; byStranger: boolean }[];

/** The cells that grant something which nobody used through them, directly or by inheritance. */
export function unusedGrants(matrix: Matrix, used: UsedThrough): { role: string; resource: string }[] {
  const { heldPositions, positions, parents } = hierarchyOf(matrix.roles);
  const byPermission = new Map(used.map((entry) => [entry.permission.normalize(), entry]));
  return matrix.resources.flatMap((resource) => {
    const { roles = [], byVisitor, byStranger } = byPermission.get(resource.key.normalize()) ?? {};
    // If a user's roles are unknown, any grant of the resource may be the one that they used.
    if (byStranger) return [];
    const users = [...roles, ...(byVisitor ? visitorRoles(matrix.roles) : [])].flatMap(
      (key) => heldPositions.get(key) ?? [],
    );
    // A role with its own cell, or with `grantsAll`, does not rely on its parents' grants.
    const links =
      users.length === 0
        ? []
        : matrix.roles.map((role, at) => (role.grantsAll || cellOf(resource, role.key) ? [] : (parents[at] ?? [])));
    const relied = reachedFrom(users, links);
    return Object.entries(resource.cells)
      .filter(([role, cell]) => cell !== "deny" && !relied.has(positions.get(role) ?? -1))
      .map(([role]) => ({ role, resource: resource.key }));
  });
}
