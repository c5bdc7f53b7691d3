import type { Access } from "../access/access";
import { resolverOf } from "../access/resolver";
import type { Matrix, Resource, Role } from "../matrix/schema";
import type { Member } from "../members/member";

const isGranted = ({ access }: { access: Access }): boolean => access !== "deny";

/** The resources that a role has, with or without conditions. */
export function resourcesOfRole(matrix: Matrix, role: Role): { resource: Resource; access: Access }[] {
  const resolver = resolverOf(matrix);
  return matrix.resources
    .map((resource) => ({ resource, access: resolver.accessOf([role.key], resource) }))
    .filter(isGranted);
}

interface Holders {
  roles: { key: string; name?: string; access: Access }[];
  /** Undefined if no members were given. */
  members?: { id: string; name?: string; access: Access }[];
}

/** The roles and members that have a resource, with or without conditions. */
export function holdersOfResource(matrix: Matrix, resource: Resource, members?: readonly Member[]): Holders {
  const accessOf = (keys: readonly string[]): Access => resolverOf(matrix).accessOf(keys, resource);
  return {
    roles: matrix.roles.map(({ key, name }) => ({ key, name, access: accessOf([key]) })).filter(isGranted),
    members: members?.map(({ id, name, roles }) => ({ id, name, access: accessOf(roles) })).filter(isGranted),
  };
}
