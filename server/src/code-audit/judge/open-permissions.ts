import { visitorRoles } from "@rolegrid/shared/access/hierarchy";
import { accessOf } from "@rolegrid/shared/access/resolver";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Route } from "../report";

export const isOpenIn = (matrix: Matrix, key: string): boolean =>
  accessOf(matrix, visitorRoles(matrix.roles), key) === "allow";

/** A route that asks for a permission which everybody has is not protected. */
export function openedBy(isOpen: (key: string) => boolean, route: Route): Route {
  const { keys, isAny, level, status } = route;
  if (
    status !== "protected" ||
    level !== "permission" ||
    keys.length === 0 ||
    !(isAny ? keys.some(isOpen) : keys.every(isOpen))
  )
    return route;
  return { ...route, status: "public", basis: "matrix", reason: "It asks for a permission that visitors have." };
}
