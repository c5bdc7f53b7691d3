// Where a member loses and gains access when their roles change and the matrix does not.
import { coversRoles } from "@rolegrid/shared/access/holdings";
import { type Location, leadsTo, locationKey, locationsOf, rolesAtLocation } from "@rolegrid/shared/access/locations";
import { ensure, groupBy } from "@rolegrid/shared/collections";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { memoize } from "@rolegrid/shared/memoize";
import type { MemberChange } from "./member-changes";

export const SIDES = ["losing", "gaining"] as const;

export type Side = (typeof SIDES)[number];

/** The matrix in parts, each with the resources of one scope. The same roles count for all resources of a part. */
const partsOf = memoize((matrix: Matrix): { scope?: string; part: Matrix }[] => {
  const byScope = [...groupBy(matrix.resources, ({ scope }) => scope)];
  return byScope.map(([scope, resources]) => ({
    scope,
    part: byScope.length === 1 ? matrix : { ...matrix, resources },
  }));
});

const outermostOf = (location: Location): string => JSON.stringify(Object.entries(location)[0] ?? []);

/** Narrows a member to the assignments that can count at a location. Otherwise one with thousands of them takes quadratic time. */
function assignmentsNear(member: Member | undefined): (location: Location) => Pick<Member, "roles" | "scopedRoles"> {
  const { roles = [], scopedRoles = [] } = member ?? {};
  const groups = groupBy(scopedRoles, ({ scope }) => outermostOf(scope));
  return (location) => ({ roles, scopedRoles: [{}, location].flatMap((one) => groups.get(outermostOf(one)) ?? []) });
}

/** Returns a function that lists the locations of one member's losses and gains. The global location comes first. */
export function accessChangeFinder(matrix: Matrix, now: number): (change: MemberChange) => Record<Side, Location[]> {
  const known = new Map<string, Record<Side, boolean>>();
  const compare = (
    { scope, part }: { scope?: string; part: Matrix },
    old: string[],
    next: string[],
  ): Record<Side, boolean> =>
    ensure(known, JSON.stringify([scope, old, next]), () => ({
      losing: !coversRoles(part, next, old),
      gaining: !coversRoles(part, old, next),
    }));
  return ({ before, after }) => {
    const [old, next] = [assignmentsNear(before), assignmentsNear(after)];
    const locations = [before, after].flatMap((member) => locationsOf(member ?? {}, now));
    const found: Record<Side, Location[]> = { losing: [], gaining: [] };
    for (const location of new Map(locations.map((one) => [locationKey(one), one])).values()) {
      const [held, holds] = [old(location), next(location)];
      const changes = partsOf(matrix)
        .filter((part) => leadsTo(matrix, location, part))
        .map((part) =>
          compare(
            part,
            rolesAtLocation(matrix, held, location, part, now),
            rolesAtLocation(matrix, holds, location, part, now),
          ),
        );
      for (const side of SIDES) if (changes.some((change) => change[side])) found[side].push(location);
    }
    return found;
  };
}
