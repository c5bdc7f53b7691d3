// What changes for one person who is given other assignments while the matrix stays as it is.
import { coversRoles } from "../access/holdings";
import { type Location, leadsTo, locationsOf, rolesAtLocation } from "../access/locations";
import { type LocatedHolder, narrowerOf } from "../access/member-access";
import { ensure, groupBy } from "../collections";
import type { Matrix } from "../matrix/schema";
import { memoize } from "../memoize";
import { compareRoleSets } from "./compare";
import type { LocatedChanges } from "./located-changes";

/** The matrix split by its resources' scopes, because the same roles reach all resources of one scope. */
const partsOf = memoize((matrix: Matrix) =>
  Array.from(
    groupBy(matrix.resources, ({ scope }) => scope),
    ([scope, resources]) => ({ scope, part: { ...matrix, resources } }),
  ),
);

interface RolesAtLocation {
  scope: Location;
  parts: { part: Matrix; old: string[]; current: string[] }[];
}

/** It covers the locations of both sides, so that leaving an organisation shows as a loss there. */
function rolesByLocation(matrix: Matrix, before: LocatedHolder, after: LocatedHolder, now: number): RolesAtLocation[] {
  const scopedRoles = [...(after.scopedRoles ?? []), ...(before.scopedRoles ?? [])];
  const [oldNear, currentNear] = [narrowerOf(before), narrowerOf(after)];
  return locationsOf({ scopedRoles }, now).map((scope) => ({
    scope,
    parts: partsOf(matrix)
      .filter((rows) => leadsTo(matrix, scope, rows))
      .map((rows) => ({
        part: rows.part,
        old: rolesAtLocation(matrix, oldNear(scope), scope, rows, now),
        current: rolesAtLocation(matrix, currentNear(scope), scope, rows, now),
      })),
  }));
}

/** `compareRoleSets` at each location where anything changes. */
export function compareAssignments(
  matrix: Matrix,
  before: LocatedHolder,
  after: LocatedHolder,
  now = Date.now(),
): LocatedChanges[] {
  return rolesByLocation(matrix, before, after, now).flatMap(({ scope, parts }) => {
    const changes = parts.flatMap(({ part, old, current }) => compareRoleSets(part, old, current));
    return changes.length > 0 ? { scope, changes } : [];
  });
}

type Directions = Record<"losing" | "gaining", boolean>;

/**
 * Returns a function that says whether someone loses or gains anything at any location. It remembers each pair of role
 * lists, so use one for all the members of a load.
 */
export function assignmentComparer(
  matrix: Matrix,
  now = Date.now(),
): (before: LocatedHolder, after: LocatedHolder) => Directions {
  const known = memoize((_part: Matrix) => new Map<string, Directions>());
  return (before, after) => {
    const found = rolesByLocation(matrix, before, after, now).flatMap(({ parts }) =>
      parts.map(({ part, old, current }) =>
        ensure(known(part), JSON.stringify([old, current]), () => ({
          losing: !coversRoles(part, current, old),
          gaining: !coversRoles(part, old, current),
        })),
      ),
    );
    return { losing: found.some(({ losing }) => losing), gaining: found.some(({ gaining }) => gaining) };
  };
}
