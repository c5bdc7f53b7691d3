import { heldOrInherited, hierarchyOf, visitorRoles } from "@rolegrid/shared/access/hierarchy";
import { accessOf } from "@rolegrid/shared/access/resolver";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Route } from "../report";

/** Whether someone who is not signed in has a permission, or holds a role. */
export type VisitorGrants = Record<"permission" | "role", (key: string) => boolean>;

export const isOpenIn = (matrix: Matrix, key: string): boolean =>
  accessOf(matrix, visitorRoles(matrix.roles), key) === "allow";

export const visitorGrantsIn = (matrix: Matrix): VisitorGrants => ({
  permission: (key) => isOpenIn(matrix, key),
  role: (key) =>
    heldOrInherited(matrix.roles, visitorRoles(matrix.roles)).has(
      hierarchyOf(matrix.roles).heldPositions.get(key) ?? -1,
    ),
});

/**
 * Marks a route as public if visitors have what it asks for. For roles, this applies only to generated guards, because
 * other code never gives a visitor a role.
 */
export function applyVisitorGrants(visitor: VisitorGrants, route: Route): Route {
  const { keys, isAny, isGenerated, level, status } = route;
  const isOpen =
    level === "role"
      ? isGenerated && keys.some(visitor.role)
      : level === "permission" &&
        keys.length > 0 &&
        (isAny ? keys.some(visitor.permission) : keys.every(visitor.permission));
  if (status !== "protected" || !isOpen) return route;
  return { ...route, status: "public", basis: "matrix", reason: `It asks for a ${level} that visitors have.` };
}
