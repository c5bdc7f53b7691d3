import { ensure, unique } from "../collections";
import { ListBuilder } from "./packed-lists";

/** A role that a member holds in one location, or until some time. */
export interface MemberAssignment {
  role: string;
  /** Ids by scope key, outermost first. */
  scope: Readonly<Record<string, string>>;
  /** ISO text in UTC. The assignment has ended from then on. */
  until?: string;
}

/** One of the people who use the application that a matrix protects. */
export interface Member {
  id: string;
  name?: string;
  email?: string;
  /** Role keys. One that the matrix lacks is kept, and adds nothing. */
  roles: string[];
  /** Absent, never empty, for a member who has only lasting global roles. */
  scopedRoles?: MemberAssignment[];
}

/** Everyone who holds exactly these roles. Impact is worked out once for each set, not for each person. */
export interface RoleSet {
  roles: readonly string[];
  /** With numbers in place of the ids, so that the admins of ten thousand organisations are one set. */
  scopedRoles?: readonly MemberAssignment[];
  size: number;
}

/** A role set together with the members who hold it. */
export interface MemberGroup extends RoleSet {
  members: Member[];
}

/** The role keys in sorted order, without repeats. */
export function sortedRoles(roles: readonly string[]): string[] {
  return unique(roles).sort();
}

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** A member's assignments in the order of their role set's `scopedRoles`, which does not depend on the ids. */
export function inRoleSetOrder(assignments: readonly MemberAssignment[]): MemberAssignment[] {
  const described = assignments.map((assignment) => {
    const { role, scope, until = "" } = assignment;
    let [levels, ids] = ["", ""];
    for (const key of Object.keys(scope)) {
      levels += `${key}\n`;
      ids += `${key}\n${scope[key]?.length}\n${scope[key]}`;
    }
    return { assignment, ids, shape: `${levels}\t${role}\t${until}\t` };
  });
  described.sort((a, b) => compareText(a.shape, b.shape));
  const places = new Map<string, { shape: string; held: MemberAssignment[] }>();
  for (const { assignment, ids, shape } of described) {
    const place = ensure(places, ids, () => ({ shape: "", held: [] }));
    place.shape += shape;
    place.held.push(assignment);
  }
  const ordered: MemberAssignment[] = [];
  for (const { held } of [...places.values()].sort((a, b) => compareText(a.shape, b.shape)))
    for (const assignment of held) ordered.push(assignment);
  return ordered;
}

/** Replaces each id with a number. What is in the same place stays so. */
function withoutIds(assignments: readonly MemberAssignment[]): MemberAssignment[] {
  const numbers = new Map<string, string>();
  const nextNumber = (): string => `${numbers.size + 1}`;
  return inRoleSetOrder(assignments).map(({ role, scope: own, until }) => {
    // The copy already has every key, so that assigning one named __proto__ is safe.
    const scope = { ...own };
    for (const key of Object.keys(scope)) scope[key] = ensure(numbers, `${key}\n${own[key]}`, nextNumber);
    return until === undefined ? { role, scope } : { role, scope, until };
  });
}

/** What the members of one role set have in common. */
export function heldRolesOf({ roles, scopedRoles }: Pick<Member, "roles" | "scopedRoles">): Omit<RoleSet, "size"> {
  const sorted = sortedRoles(roles);
  return scopedRoles ? { roles: sorted, scopedRoles: withoutIds(scopedRoles) } : { roles: sorted };
}

/** The same text for the same role set. A key holds no control character, so none can hold the separators. */
export function roleSetKey({ roles, scopedRoles }: Omit<RoleSet, "size">): string {
  return scopedRoles ? `${roles.join("\n")}\t${JSON.stringify(scopedRoles)}` : roles.join("\n");
}

/** Members are compared by lists of numbers, because a sorted list and a text for each would take twice as long. */
export function groupByRoles(members: readonly Member[]): MemberGroup[] {
  const groups: MemberGroup[] = [];
  const distinct = new ListBuilder();
  const numbers = new Map<string, number>();
  const nextNumber = (): number => numbers.size;
  // One array for each number of roles, reused to avoid allocation.
  const buffers: Uint32Array[] = [];
  for (const member of members) {
    const { roles } = member;
    const held = buffers[roles.length] ?? new Uint32Array(roles.length);
    buffers[roles.length] = held;
    for (let at = 0; at < held.length; at++) held[at] = ensure(numbers, roles[at] ?? "", nextNumber);
    held.sort();
    for (let at = 0; at < held.length; at++) if (at === 0 || held[at] !== held[at - 1]) distinct.push(held[at] ?? 0);
    const scopedRoles = member.scopedRoles && withoutIds(member.scopedRoles);
    if (scopedRoles) distinct.push(ensure(numbers, roleSetKey({ roles: [], scopedRoles }), nextNumber));
    const known = groups[distinct.endDistinct()];
    if (known) known.size = known.members.push(member);
    else if (scopedRoles) groups.push({ roles: sortedRoles(roles), scopedRoles, size: 1, members: [member] });
    else groups.push({ roles: sortedRoles(roles), size: 1, members: [member] });
  }
  return groups;
}
