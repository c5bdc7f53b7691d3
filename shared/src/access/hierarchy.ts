import { type Inheritance, inheritanceOf } from "../matrix/inheritance";
import { positionsIn } from "../matrix/lookup";
import type { Role } from "../matrix/schema";
import { memoize } from "../memoize";

export interface Hierarchy extends Inheritance {
  /** The position of each live role. */
  positions: ReadonlyMap<string, number>;
  /** Like `positions`, but it also maps each replaced key to the position of the role that replaces it. */
  heldPositions: ReadonlyMap<string, number>;
}

export const hierarchyOf = memoize((roles: readonly Role[]): Hierarchy => {
  const positions = positionsIn(roles);
  const replaced = roles.flatMap(({ replaces = [] }, position) => replaces.map((key) => [key, position] as const));
  const heldPositions = replaced.length > 0 ? new Map([...positions, ...replaced]) : positions;
  return { ...inheritanceOf(roles), positions, heldPositions };
});

/** The role that someone holds by having this key: the live role, or the one that replaces it. */
export function heldRole(roles: readonly Role[], key: string): Role | undefined {
  const position = hierarchyOf(roles).heldPositions.get(key);
  return position === undefined ? undefined : roles[position];
}

/** All role positions that are reachable from `starts` through `links` (parents or children), including `starts`. */
export function reachedFrom(starts: Iterable<number>, links: readonly (readonly number[])[]): Set<number> {
  const reached = new Set(starts);
  for (const position of reached) for (const next of links[position] ?? []) reached.add(next);
  return reached;
}

/** The positions of the roles that someone with these keys holds or inherits. */
export function heldOrInherited(roles: readonly Role[], keys: readonly string[]): Set<number> {
  const { heldPositions, parents } = hierarchyOf(roles);
  return reachedFrom(
    keys.flatMap((key) => heldPositions.get(key) ?? []),
    parents,
  );
}

export function visitorRoles(roles: readonly Role[]): string[] {
  return roles.filter((role) => role.anonymous).map((role) => role.key);
}

export function newUserRoles(roles: readonly Role[]): string[] {
  return roles.filter((role) => role.default).map((role) => role.key);
}
