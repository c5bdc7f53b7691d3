// For callers that have loaded every member, and so can name the people in a violation.
import type { Location } from "../access/locations";
import type { Matrix } from "../matrix/schema";
import { groupByRoles, type Member, type MemberGroup } from "../members/member";
import { inLocations, ownLocation } from "../members/member-locations";
import type { MemberSnapshot } from "../members/snapshot";
import { describeViolation } from "./sentences";
import { exceptedMemberIds, type Violation } from "./violation";

/** Groups the members by their roles, and picks out those that an exception in any of the matrices names. */
export function snapshotOf(members: readonly Member[], ...matrices: Matrix[]): MemberSnapshot<MemberGroup> {
  const excepted = new Set(exceptedMemberIds(...matrices));
  return { roleSets: groupByRoles(members), named: members.filter(({ id }) => excepted.has(id)) };
}

interface Offender {
  member: Member;
  /** Empty if they break the rule everywhere. */
  locations: Location[];
}

/** The members who break the rule, and where. Undefined if it is a role that breaks it. */
export function locatedOffendersOf(
  { roleSets, named }: MemberSnapshot<MemberGroup>,
  { member, people, locations = [], locationsBySet }: Violation,
): Offender[] | undefined {
  if (member) return [{ member, locations }];
  if (!people) return undefined;
  const checkedSeparately = new Set(named.map(({ id }) => id));
  return people.roleSets.flatMap((at) => {
    const group = roleSets[at];
    const numbered = locationsBySet?.get(at) ?? [];
    return (group?.members ?? [])
      .filter(({ id }) => !checkedSeparately.has(id))
      .map((one) => ({ member: one, locations: group ? numbered.map((scope) => ownLocation(group, scope, one)) : [] }));
  });
}

export function offendersOf(snapshot: MemberSnapshot<MemberGroup>, violation: Violation): Member[] | undefined {
  return locatedOffendersOf(snapshot, violation)?.map(({ member }) => member);
}

export function describeWithOffenders(
  snapshot: MemberSnapshot<MemberGroup>,
  matrix: Matrix,
  violation: Violation,
): string {
  const offenders = locatedOffendersOf(snapshot, violation) ?? [];
  const [only, second] = offenders;
  if (!only) return describeViolation(matrix, violation);
  if (!second) return describeViolation(matrix, { ...violation, ...only });
  const names = offenders.map(({ member, locations }) => {
    const where = inLocations(locations).trim();
    return `${member.name ?? member.id}${where && ` (${where})`}`;
  });
  return describeViolation(matrix, violation, names);
}
