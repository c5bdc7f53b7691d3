import { locationKey } from "@rolegrid/shared/access/locations";
import { sumOf } from "@rolegrid/shared/collections";
import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import type { Member, MemberAssignment } from "@rolegrid/shared/members/member";
import { sortedRoles } from "@rolegrid/shared/members/member";

/**
 * `replace` removes the members that the file does not list, and `merge` keeps them. In both modes, a listed member
 * gets exactly the listed roles.
 */
export const LOAD_MODES = ["replace", "merge"] as const;

export type LoadMode = (typeof LOAD_MODES)[number];

/** Without `before` the member is added, and without `after` they are removed. */
export interface MemberChange {
  before?: Member;
  after?: Member;
}

export type MemberCounts = { added: number; changed: number; removed: number };

/** The same text for the same assignment, however its time is written. */
export const assignmentKey = ({ role, scope, until }: MemberAssignment): string =>
  `${locationKey(scope)}\n${role}\n${until === undefined ? "" : Date.parse(until)}`;

/** A member as stored: roles and assignments are sorted and without repeats, so that their order is never a change. */
export function normaliseMember({ id, name, email, roles, scopedRoles }: Member): Member {
  const member: Member = { id, name, email, roles: sortedRoles(roles) };
  if (scopedRoles?.length) {
    const byKey = new Map(scopedRoles.map((assignment) => [assignmentKey(assignment), assignment]));
    member.scopedRoles = [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, assignment]) => assignment);
  }
  return member;
}

function fingerprint(member: Member | undefined): string | undefined {
  return member && JSON.stringify([member.name, member.email, member.roles, member.scopedRoles?.map(assignmentKey)]);
}

const assignmentsOf = (member: Member | undefined): number => member?.scopedRoles?.length ?? 0;

/** By how many the scoped and expiring assignments grow. It is negative if they shrink. */
export const assignmentGrowth = (changes: readonly MemberChange[]): number =>
  sumOf(changes, ({ before, after }) => assignmentsOf(after) - assignmentsOf(before));

/** Whether two states of one member are equal. Undefined means that the person is not a member. */
export const isSameMember = (a: Member | undefined, b: Member | undefined): boolean =>
  fingerprint(a) === fingerprint(b);

/** What loading these members would change. A name or email that the list leaves out is kept. */
export function planChanges(current: readonly Member[], listed: readonly Member[], mode: LoadMode): MemberChange[] {
  const unlisted = new Map(current.map((member) => [member.id, member]));
  const changes = listed.flatMap(({ id, name, email, roles, scopedRoles }) => {
    const before = unlisted.get(id);
    unlisted.delete(id);
    const after = normaliseMember({
      id,
      name: name ?? before?.name,
      email: email ?? before?.email,
      roles,
      scopedRoles,
    });
    return isSameMember(before, after) ? [] : { before, after };
  });
  const kept = mode === "merge" ? [...unlisted.values()] : [];
  enforceLimit("members", listed.length + kept.length);
  enforceLimit("scopedAssignments", sumOf(listed, assignmentsOf) + sumOf(kept, assignmentsOf));
  return mode === "merge" ? changes : [...changes, ...[...unlisted.values()].map((before) => ({ before }))];
}

export function countChanges(changes: readonly MemberChange[]): MemberCounts {
  const added = changes.filter(({ before }) => !before).length;
  const removed = changes.filter(({ after }) => !after).length;
  return { added, changed: changes.length - added - removed, removed };
}
