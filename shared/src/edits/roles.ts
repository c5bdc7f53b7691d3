import { DENY } from "../access/access-codes";
import { holdingsOf } from "../access/holdings";
import { resolverOf } from "../access/resolver";
import { cellOf } from "../matrix/lookup";
import type { Matrix, Role } from "../matrix/schema";
import { addItem, type Edit, setCell, updateItem } from "./edit";

/** Copies a role and its cells. The copy is not anonymous or default, and replaces no role. */
export function cloneRole(matrix: Matrix, role: Role, identity: { key: string; name: string }): Edit[] {
  const { anonymous, default: isDefault, replaces, ...copied } = role;
  const cells = matrix.resources.flatMap((resource) => {
    const cell = cellOf(resource, role.key);
    return cell ? setCell(resource.key, identity.key, cell) : [];
  });
  return [addItem("roles", { ...copied, ...identity }), ...cells];
}

export const isFlat = (matrix: Matrix): boolean => matrix.roles.every((role) => !role.inherits?.length);

/**
 * For a flat matrix: each role inherits from the nearest roles that it covers, and cells that then repeat what is
 * inherited are unset. Nobody's access changes.
 */
export function suggestHierarchy(matrix: Matrix): Edit[] {
  if (!isFlat(matrix)) return [];
  const { codes } = resolverOf(matrix);
  // Inheriting from an all-granting role would hand out every resource that is added later.
  const roles = holdingsOf(matrix)
    .flatMap((held, position) =>
      held.size > 0 && !matrix.roles[position]?.grantsAll ? { role: matrix.roles[position], held } : [],
    )
    .flatMap(({ role, held }) => (role ? { role, held, grants: [...held] } : []));
  type RoleGrants = (typeof roles)[number];
  const covers = (a: RoleGrants, b: RoleGrants): boolean =>
    a.held.size >= b.held.size &&
    b.grants.every(([resource, code]) => codes.covers(a.held.get(resource) ?? DENY, code));
  // The anonymous role gets no parent, or a later grant to that parent would be public.
  const below = new Map(
    roles.map((a) => [a, new Set(a.role.anonymous ? [] : roles.filter((b) => covers(a, b) && !covers(b, a)))]),
  );

  return [...below].flatMap(([child, lower]) => {
    const candidates = [...lower];
    const parents = candidates.filter((parent) => !candidates.some((other) => below.get(other)?.has(parent)));
    if (parents.length === 0) return [];
    const repeated = child.grants.filter(
      ([resource, code]) =>
        parents.reduce((sum, { held }) => codes.union(sum, held.get(resource) ?? DENY), DENY) === code,
    );
    return [
      updateItem("roles", child.role.key, { inherits: parents.map(({ role }) => role.key) }),
      ...repeated.map(([resource]) => setCell(resource.key, child.role.key, null)),
    ];
  });
}
