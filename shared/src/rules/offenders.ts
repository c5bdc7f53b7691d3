// For callers that have loaded every member, and so can name the people in a violation.
import type { Matrix } from "../matrix/schema";
import { groupByRoles, type Member, type MemberGroup } from "../members/member";
import type { MemberSnapshot } from "../members/snapshot";
import { describeViolation } from "./sentences";
import { exceptedMemberIds, type Violation } from "./violation";

/** Groups the members by their roles, and picks out those that an exception in any of the matrices names. */
export function snapshotOf(members: readonly Member[], ...matrices: Matrix[]): MemberSnapshot<MemberGroup> {
  const excepted = new Set(exceptedMemberIds(...matrices));
  return { roleSets: groupByRoles(members), named: members.filter(({ id }) => excepted.has(id)) };
}

/** The members who break the rule. Undefined if it is a role that breaks it. */
export function offendersOf(
  { roleSets, named }: MemberSnapshot<MemberGroup>,
  { member, people }: Violation,
): Member[] | undefined {
  if (member) return [member];
  if (!people) return undefined;
  const checkedSeparately = new Set(named.map(({ id }) => id));
  return people.roleSets.flatMap((at) => roleSets[at]?.members.filter(({ id }) => !checkedSeparately.has(id)) ?? []);
}

export function describeWithOffenders(
  snapshot: MemberSnapshot<MemberGroup>,
  matrix: Matrix,
  violation: Violation,
): string {
  const names = offendersOf(snapshot, violation)?.map(({ name, id }) => name ?? id);
  return describeViolation(matrix, violation, names);
}
