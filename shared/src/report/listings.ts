import type { Access } from "../access/access";
import { type Location, rolesAtLocation } from "../access/locations";
import { accessByLocation } from "../access/member-access";
import { resolverOf } from "../access/resolver";
import { sameCell } from "../matrix/lookup";
import type { Matrix, Resource, Role } from "../matrix/schema";
import { hasScopes } from "../matrix/scopes";
import type { Member } from "../members/member";

const isGranted = ({ access }: { access: Access }): boolean => access !== "deny";

/** The resources that a role has, with or without conditions. */
export function resourcesOfRole(matrix: Matrix, role: Role): { resource: Resource; access: Access }[] {
  const resolver = resolverOf(matrix);
  return matrix.resources
    .map((resource) => ({ resource, access: resolver.accessOf([role.key], resource) }))
    .filter(isGranted);
}

interface AccessAt {
  scope: Location;
  access: Access;
}

export interface Holder {
  id: string;
  name?: string;
  /** With `locations`, the union over them. */
  access: Access;
  /** Where the access differs from that around it, so a denial is a place where an inner role overrides an outer one. */
  locations?: AccessAt[];
}

interface Holders {
  roles: { key: string; name?: string; access: Access }[];
  /** Undefined if no members were given. */
  members?: Holder[];
}

/**
 * The roles and members that have a resource, with or without conditions. With a `location`, members are judged there.
 * Without one, a matrix with scopes lists each member's locations.
 */
export function holdersOfResource(
  matrix: Matrix,
  resource: Resource,
  members?: readonly Member[],
  { location, now = Date.now() }: { location?: Location; now?: number } = {},
): Holders {
  const accessOf = (keys: readonly string[]): Access => resolverOf(matrix).accessOf(keys, resource);

  function holderOf(member: Member): Holder {
    const { id, name } = member;
    const rolesAt = (scope: Location): string[] => rolesAtLocation(matrix, member, scope, resource, now);
    if (location || !hasScopes(matrix)) return { id, name, access: accessOf(rolesAt(location ?? {})) };
    const accessAround = (scope: Location): Access => {
      const ids = Object.entries(scope);
      return ids.length === 0 ? "deny" : accessOf(rolesAt(Object.fromEntries(ids.slice(0, -1))));
    };
    const reached = accessByLocation(matrix, member, resource, now);
    return {
      id,
      name,
      access: accessOf(reached.flatMap(({ scope }) => rolesAt(scope))),
      locations: reached
        .filter(({ scope, access }) => !sameCell(access, accessAround(scope)))
        .map(({ scope, access }) => ({ scope, access })),
    };
  }

  return {
    roles: matrix.roles.map(({ key, name }) => ({ key, name, access: accessOf([key]) })).filter(isGranted),
    members: members?.map(holderOf).filter(isGranted),
  };
}
