import type { Access } from "@rolegrid/shared/access/access";
import { type Location, leadsTo, rolesAtLocation } from "@rolegrid/shared/access/locations";
import { unique } from "@rolegrid/shared/collections";
import type { Matrix, Resource } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { abilitiesOf } from "~/entities/roles/abilities";

export interface Ability {
  resource: Resource;
  access: Access;
  /** The keys of the roles that count for this resource. */
  roles: string[];
}

/** The scopes of the resources that can be reached from a location. Undefined stands for the global resources. */
function scopesFrom(matrix: Matrix, location: Location): (string | undefined)[] {
  return unique(matrix.resources.map(({ scope }) => scope)).filter((scope) => leadsTo(matrix, location, { scope }));
}

/** What a member can do in one location. */
export function abilitiesAt(matrix: Matrix, member: Member, location: Location, now: number): Ability[] {
  return scopesFrom(matrix, location).flatMap((scope) => {
    const roles = rolesAtLocation(matrix, member, location, { scope }, now);
    const resources = matrix.resources.filter((resource) => resource.scope === scope);
    return abilitiesOf(matrix, roles, resources).map((ability) => ({ ...ability, roles }));
  });
}
