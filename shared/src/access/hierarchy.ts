import { type Inheritance, inheritanceOf } from "../matrix/inheritance";
import type { Role } from "../matrix/schema";
import { memoize } from "../memoize";

export interface Hierarchy extends Inheritance {
  /** The position of each live role. */
  positions: ReadonlyMap<string, number>;
  /** The same, and each replaced key at the position of the role that lists it. */
  heldPositions: ReadonlyMap<string, number>;
}

export const hierarchyOf = memoize((roles: readonly Role[]): Hierarchy => {
  const positions = new Map(roles.map((role, position) => [role.key, position]));
  const heldPositions = new Map(positions);
  for (const [position, role] of roles.entries())
    for (const key of role.replaces ?? []) heldPositions.set(key, position);
  return { ...inheritanceOf(roles), positions, heldPositions };
});

/** The role that someone holds by having this key: the live role, or the one that replaces it. */
export function heldRole(roles: readonly Role[], key: string): Role | undefined {
  const position = hierarchyOf(roles).heldPositions.get(key);
  return position === undefined ? undefined : roles[position];
}

export function visitorRoles(roles: readonly Role[]): string[] {
  return roles.filter((role) => role.anonymous).map((role) => role.key);
}

export function newUserRoles(roles: readonly Role[]): string[] {
  return roles.filter((role) => role.default).map((role) => role.key);
}
