import type { Access } from "@rolegrid/shared/access/access";
import { type Location, leadsTo, locationKey, locationsOf, rolesAtLocation } from "@rolegrid/shared/access/locations";
import type { LocatedHolder } from "@rolegrid/shared/access/member-access";
import { resolverOf } from "@rolegrid/shared/access/resolver";
import { ensure } from "@rolegrid/shared/collections";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { isGlobal } from "@rolegrid/shared/members/member-locations";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
import { isInside } from "~/entities/members/location-words";
import { fetchRoleSetMembers } from "~/entities/members/queries";
import type { PointInTime } from "./queries";

/** Who can use a resource, in a location and whatever lies within it. The global location asks about all of them. */
export interface AccessQuestion {
  pointInTime: PointInTime;
  resource: Resource;
  location: Location;
}

export interface Answer {
  scope: Location;
  access: Access;
  roles: string[];
}

type StoredRoleSet = StoredMemberSnapshot["roleSets"][number];

export function answerAt({ pointInTime, resource }: AccessQuestion, holder: LocatedHolder, scope: Location): Answer {
  const { matrix, at = Date.now() } = pointInTime;
  const roles = rolesAtLocation(matrix, holder, scope, resource, at);
  return { scope, roles, access: resolverOf(matrix).accessOf(roles, resource) };
}

/**
 * Someone's access in the asked location, and in each of their own locations within it. A denial is listed only where
 * it is an exception to access around it.
 */
export function answersFor(question: AccessQuestion, holder: LocatedHolder): Answer[] {
  const { pointInTime, resource, location } = question;
  const { matrix, at = Date.now() } = pointInTime;
  const inner = locationsOf(holder, at).filter(
    (scope) =>
      isInside(scope, location) && locationKey(scope) !== locationKey(location) && leadsTo(matrix, scope, resource),
  );
  const answers = [location, ...inner].map((scope) => answerAt(question, holder, scope));
  const granted = answers.filter(({ access }) => access !== "deny");
  return answers.filter(({ scope }) => granted.some((outer) => isInside(scope, outer.scope)));
}

/**
 * The role sets whose members may have access. A role set does not say which organisations its members are in, so for a
 * location, `general` has access through global roles, and the members of `local` have to be looked at one by one.
 */
export function roleSetsToAsk(question: AccessQuestion): Record<"general" | "local", StoredRoleSet[]> {
  const { matrix, memberSnapshot } = question.pointInTime;
  const known = new Map<string, boolean>();
  const gives = (role: string): boolean =>
    ensure(known, role, () => resolverOf(matrix).accessOf([role], question.resource) !== "deny");
  const isGeneral = ({ roles }: StoredRoleSet): boolean => roles.some(gives);
  const isLocal = ({ scopedRoles = [] }: StoredRoleSet): boolean => scopedRoles.some(({ role }) => gives(role));
  const candidates = memberSnapshot.roleSets.filter((set) => isGeneral(set) || isLocal(set));
  if (isGlobal(question.location)) return { general: candidates, local: [] };
  return {
    general: candidates.filter(
      (set) =>
        isGeneral(set) ||
        (set.scopedRoles?.some(({ scope }) => isGlobal(scope)) && answerAt(question, set, {}).access !== "deny"),
    ),
    local: candidates.filter(isLocal),
  };
}

/** It fetches from the whole organisation, because an organisation's roles apply in its projects. */
export function fetchLocalMembers(
  slug: string,
  { pointInTime, location }: AccessQuestion,
  roleSets: readonly StoredRoleSet[],
): Promise<Member[]> {
  const outermost = Object.fromEntries(Object.entries(location).slice(0, 1));
  return fetchRoleSetMembers(
    slug,
    pointInTime.memberSnapshot.at,
    roleSets.map(({ id }) => id),
    outermost,
  );
}
