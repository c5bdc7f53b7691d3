import { groupBy } from "../collections";
import { LIMITS } from "../matrix/limits";
import type { Matrix, Resource } from "../matrix/schema";
import type { Access } from "./access";
import { type Location, leadsTo, locationKey, locationsOf, rolesAtLocation } from "./locations";
import { resolverOf } from "./resolver";

/** A member or a role set. */
export interface LocatedHolder {
  roles: readonly string[];
  scopedRoles?: readonly { role: string; scope: Location; until?: string }[];
}

/** The location itself, and each one that names only some of its ids. Only assignments at these can count there. */
export function locationsAround(location: Location): Location[] {
  const entries = Object.entries(location);
  // A location with more keys than scopes can nest reaches nothing, and would have too many subsets.
  if (entries.length > LIMITS.scopeDepth) return [{}];
  return Array.from({ length: 2 ** entries.length }, (_, bits) =>
    Object.fromEntries(entries.filter((_, at) => bits & (1 << at))),
  );
}

const FEW_ASSIGNMENTS = 20;

/** Narrows a holder to the assignments around a location. Otherwise one with thousands takes quadratic time. */
export function narrowerOf(holder: LocatedHolder): (location: Location) => LocatedHolder {
  const { roles, scopedRoles = [] } = holder;
  if (scopedRoles.length <= FEW_ASSIGNMENTS) return () => holder;
  const byLocation = groupBy(scopedRoles, ({ scope }) => locationKey(scope));
  return (location) => ({
    roles,
    scopedRoles: locationsAround(location).flatMap((around) => byLocation.get(locationKey(around)) ?? []),
  });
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
  const near = narrowerOf(holder);
  return locationsOf(holder, now)
    .filter((scope) => leadsTo(matrix, scope, resource))
    .map((scope) => {
      const roles = rolesAtLocation(matrix, near(scope), scope, resource, now);
      return { scope, access: resolverOf(matrix).accessOf(roles, resource), roles };
    });
}
