import { isInForce } from "@rolegrid/shared/access/assignments";
import { heldRole } from "@rolegrid/shared/access/hierarchy";
import { type Location, locationKey } from "@rolegrid/shared/access/locations";
import { accessByLocation, type LocatedHolder } from "@rolegrid/shared/access/member-access";
import type { Matrix, Resource } from "@rolegrid/shared/matrix/schema";
import { hasScopes } from "@rolegrid/shared/matrix/scopes";
import { objectId } from "~/lib/object-id";

/** Says in which locations a list of people applies to each of them, such as where they lose a permission. */
export interface Locator {
  /** Identifies the question in a query key. */
  key: unknown[];
  locate(holder: LocatedHolder): Location[];
}

export const distinctLocations = (locations: readonly Location[]): Location[] => [
  ...new Map(locations.map((location) => [locationKey(location), location])).values(),
];

/** Some locations of a role set, as positions in its `scopedRoles`, and whether the global location is among them. */
export function assignmentsIn(
  set: LocatedHolder,
  locations: readonly Location[],
): { assignments: number[]; global: boolean } {
  const located = new Set(locations.map(locationKey));
  return {
    assignments: (set.scopedRoles ?? []).flatMap(({ scope }, at) => (located.has(locationKey(scope)) ? at : [])),
    global: located.has(locationKey({})),
  };
}

/** Where people hold a role. */
export function roleLocator(matrix: Matrix, roleKey: string): Locator | undefined {
  if (!hasScopes(matrix)) return undefined;
  const isRole = (key: string): boolean => heldRole(matrix.roles, key)?.key === roleKey;
  return {
    key: ["role", objectId(matrix), roleKey],
    locate: ({ roles, scopedRoles = [] }) =>
      distinctLocations([
        ...(roles.some(isRole) ? [{}] : []),
        ...scopedRoles.filter((held) => isRole(held.role) && isInForce(held, Date.now())).map(({ scope }) => scope),
      ]),
  };
}

/** Where people have any access to a resource. */
export function accessLocator(matrix: Matrix, resource: Resource): Locator | undefined {
  if (resource.scope === undefined) return undefined;
  return {
    key: ["access", objectId(matrix), resource.key],
    locate: (holder) =>
      accessByLocation(matrix, holder, resource, Date.now()).flatMap(({ scope, access }) =>
        access === "deny" ? [] : [scope],
      ),
  };
}
