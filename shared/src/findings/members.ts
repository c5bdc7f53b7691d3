import { DENY } from "../access/access-codes";
import { isInForce } from "../access/assignments";
import { heldOrInherited, heldRole } from "../access/hierarchy";
import { locationsOf, rolesAtLocation } from "../access/locations";
import { resolverOf } from "../access/resolver";
import { ensure, sumOf, unique } from "../collections";
import type { MemberSelection } from "../compare/impact";
import { nameOf } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";
import type { RoleSet } from "../members/member";
import { count, listOf, quote } from "../text/words";
import type { LintCheck } from "./finding";

export const peopleIn = (roleSets: readonly RoleSet[], positions: number[]): MemberSelection => ({
  roleSets: positions,
  size: sumOf(positions, (at) => roleSets[at]?.size ?? 0),
});

/** The role keys that these people hold anywhere, leaving out assignments that have ended. */
function keysHeld({ roles, scopedRoles }: RoleSet, now: number): readonly string[] {
  if (!scopedRoles) return roles;
  return unique([...roles, ...scopedRoles.filter((assignment) => isInForce(assignment, now)).map(({ role }) => role)]);
}

export const criticalResources = (matrix: Matrix): Resource[] =>
  matrix.resources.filter(({ risk }) => risk === "critical");

/** The members who have each of the resources at one location, conditionally or not. */
export function holdersOfAll(
  matrix: Matrix,
  roleSets: readonly RoleSet[],
  resources: readonly Resource[],
): MemberSelection {
  const resolver = resolverOf(matrix);
  const now = Date.now();
  const rows = resources.map((resource) => ({ resource, row: resolver.rowOf(resource) }));
  const hasAllWith = (rolesFor: (resource: Resource) => readonly string[]): boolean =>
    rows.every(({ resource, row }) => rolesFor(resource).some((key) => row[resolver.positionOf(key)] !== DENY));
  const hasAll = (set: RoleSet): boolean =>
    set.scopedRoles
      ? locationsOf(set, now).some((at) => hasAllWith((resource) => rolesAtLocation(matrix, set, at, resource, now)))
      : hasAllWith(() => set.roles);
  return peopleIn(
    roleSets,
    roleSets.flatMap((set, at) => (hasAll(set) ? at : [])),
  );
}

export const everyCritical: LintCheck = {
  name: "every-critical",
  title: "One person has every critical permission",
  severity: "warning",
  explanation: "Whoever takes over such an account has the whole application.",
  run(matrix, roleSets) {
    const critical = criticalResources(matrix);
    const people = critical.length > 1 ? holdersOfAll(matrix, roleSets, critical) : undefined;
    if (!people?.size) return [];
    const message = `${count(people.size, "member has", "members have")} all of ${listOf(critical.map(nameOf), "and", 4)}.`;
    return [{ resource: critical[0]?.key, people, basis: people.size, message }];
  },
};

export const unknownRoles: LintCheck = {
  name: "unknown-role",
  title: "Members with unknown roles",
  severity: "warning",
  explanation: "Such a role gives nothing, until somebody adds a role with that key.",
  run(matrix, roleSets) {
    const holders = new Map<string, number[]>();
    const now = Date.now();
    for (const [at, set] of roleSets.entries())
      for (const key of keysHeld(set, now)) if (!heldRole(matrix.roles, key)) ensure(holders, key, () => []).push(at);
    return [...holders].map(([key, positions]) => {
      const people = peopleIn(roleSets, positions);
      return {
        people,
        basis: key,
        message: `${count(people.size, "member holds", "members hold")} ${quote(key)}, which is not a role.`,
      };
    });
  },
};

export const roleWithoutMembers: LintCheck = {
  name: "role-without-members",
  title: "A role with no members",
  severity: "info",
  explanation: "Nobody holds or inherits it. If it is a leftover, delete it under Roles.",
  run(matrix, roleSets) {
    const now = Date.now();
    const inUse = heldOrInherited(matrix.roles, unique(roleSets.flatMap((set) => keysHeld(set, now))));
    return matrix.roles
      .filter((role, position) => roleSets.length > 0 && !role.anonymous && !inUse.has(position))
      .map((role) => ({ role: role.key, message: `No member has ${nameOf(role)}.` }));
  },
};
