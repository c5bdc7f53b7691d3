import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import type { Member } from "@rolegrid/shared/members/member";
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

function fingerprint(member: Member | undefined): string | undefined {
  return member && JSON.stringify([member.name, member.email, member.roles]);
}

/** Whether two states of one member are equal. Undefined means that the person is not a member. */
export const isSameMember = (a: Member | undefined, b: Member | undefined): boolean =>
  fingerprint(a) === fingerprint(b);

/** What loading these members would change. A name or email that the list leaves out is kept. */
export function planChanges(current: readonly Member[], listed: readonly Member[], mode: LoadMode): MemberChange[] {
  const unlisted = new Map(current.map((member) => [member.id, member]));
  const changes = listed.flatMap(({ id, name, email, roles }) => {
    const before = unlisted.get(id);
    unlisted.delete(id);
    const after = { id, name: name ?? before?.name, email: email ?? before?.email, roles: sortedRoles(roles) };
    return isSameMember(before, after) ? [] : { before, after };
  });
  enforceLimit("members", listed.length + (mode === "merge" ? unlisted.size : 0));
  return mode === "merge" ? changes : [...changes, ...[...unlisted.values()].map((before) => ({ before }))];
}

export function countChanges(changes: readonly MemberChange[]): MemberCounts {
  const added = changes.filter(({ before }) => !before).length;
  const removed = changes.filter(({ after }) => !after).length;
  return { added, changed: changes.length - added - removed, removed };
}
