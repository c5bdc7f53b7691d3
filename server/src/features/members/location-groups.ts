// A page works out what happens to each role set, but a role set has numbers in place of organisations' ids.
// This turns "the second assignment of set 7" into real locations, so that the page need not fetch every member.

import { type Location, locationKey } from "@rolegrid/shared/access/locations";
import { groupBy } from "@rolegrid/shared/collections";
import { heldRolesOf, inRoleSetOrder, type Member, roleSetKey } from "@rolegrid/shared/members/member";
import { groupByOutermost, type MemberLocation, type OutermostGroup } from "@rolegrid/shared/members/member-locations";
import type { Db } from "../../platform/db/connection";
import type { StoredMatrix } from "../matrices/store";
import { roleSetsOf } from "./role-set-store";
import { findMembers } from "./store";

interface LocationSelection {
  at?: number;
  /** `assignments` are positions in the role set's `scopedRoles`. */
  roleSets: { id: number; assignments: number[]; global: boolean }[];
  without: string[];
}

type LocationGroup = OutermostGroup<MemberLocation>;
type LocatedMember = Pick<Member, "id" | "name" | "email"> & { locations: Location[] };

/** Groups members by the outermost scope of the selected assignments. A member can be in several. */
export function groupByLocation(db: Db, stored: StoredMatrix, selection: LocationSelection): LocationGroup[] {
  const { at } = selection;
  const selected = new Map(selection.roleSets.map((set) => [set.id, set]));
  const sets = roleSetsOf(db, stored, at).filter(({ id }) => selected.has(id));
  const selectedByKey = new Map(sets.map((set) => [roleSetKey(set), selected.get(set.id)]));
  const leftOut = new Set(selection.without);

  const pairs = findMembers(db, stored, { roleSets: [...selected.keys()], at }).flatMap((member) => {
    const wanted = selectedByKey.get(roleSetKey(heldRolesOf(member)));
    if (!wanted || leftOut.has(member.id)) return [];
    const scopes = inRoleSetOrder(member.scopedRoles ?? [])
      .filter((_, position) => wanted.assignments.includes(position))
      .map(({ scope }) => scope);
    const distinct = new Map([...(wanted.global ? [{}] : []), ...scopes].map((scope) => [locationKey(scope), scope]));
    return Array.from(distinct.values(), (scope) => ({ member, scope }));
  });
  return groupByOutermost(pairs);
}

/** The first members of a group, each with their locations in it. */
export function firstMembers({ pairs }: LocationGroup, limit: number): LocatedMember[] {
  return [...groupBy(pairs, ({ member }) => member)]
    .slice(0, limit)
    .map(([{ id, name, email }, own]) => ({ id, name, email, locations: own.map(({ scope }) => scope) }));
}
