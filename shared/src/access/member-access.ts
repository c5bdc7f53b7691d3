import type { Matrix, Resource } from "../matrix/schema";
import type { Access } from "./access";
import { type Location, leadsTo, locationsOf, rolesAtLocation } from "./locations";
import { resolverOf } from "./resolver";

/** A member or a role set. */
export interface LocatedHolder {
  roles: readonly string[];
  scopedRoles?: readonly { role: string; scope: Location; until?: string }[];
}

export interface LocatedAccess {
  scope: Location;
  access: Access;
  /** The role keys that count there, whether or not they give the resource. */
  roles: string[];
}

/** Someone's access to a resource at each of their locations that leads to it, the global one first. Denials are listed too. */
export function accessByLocation(
  matrix: Matrix,
  holder: LocatedHolder,
  resource: Resource,
  now: number,
): LocatedAccess[] {
  return locationsOf(holder, now)
    .filter((scope) => leadsTo(matrix, scope, resource))
    .map((scope) => {
      const roles = rolesAtLocation(matrix, holder, scope, resource, now);
      return { scope, access: resolverOf(matrix).accessOf(roles, resource), roles };
    });
}
