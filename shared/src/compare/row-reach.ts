import { leadsTo, rolesAtLocation } from "../access/locations";
import type { Matrix, Resource } from "../matrix/schema";
import { chainId, type RoleCounter } from "../members/role-combinations";

/** The bits of a reach's two cases. */
export const BEFORE = 1;
export const AFTER = 2;

/** Which assignments reach a row before and after a change. */
export interface RowReach extends RoleCounter {
  /** If so, people's access can change although no role's does. */
  isChanged: boolean;
}

/** A row's scope, with the scopes of its matrix. */
export type ScopedRow = Pick<Matrix, "scopes"> & Pick<Resource, "scope">;

export function reachOf(before: ScopedRow, after: ScopedRow): RowReach {
  const sides = [before, after];
  const [old, current] = sides.map((side) => chainId(side, side.scope));
  return {
    id: `${old} to ${current}`,
    isChanged: old !== current,
    rolesAt: (holder, location) =>
      sides.some((side) => leadsTo(side, location, side))
        ? sides.map((side) => rolesAtLocation(side, holder, location, side, 0))
        : undefined,
  };
}
