import { type Location, locationKey } from "../access/locations";
import { ensure, groupBy, unique } from "../collections";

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

/** A member's assignments in the order of their role set's `scopedRoles`, which does not depend on the ids. */
export function inRoleSetOrder(assignments: readonly MemberAssignment[]): MemberAssignment[] {
  const places = [...groupBy(assignments, ({ scope }) => locationKey(scope)).values()].map((held) => {
    const shapes = held.map(({ role, scope, until }) => JSON.stringify([Object.keys(scope), role, until]));
    return { held: sortBy(held, ({ role, until }) => `${role}\n${until}`), shape: shapes.sort().join() };
  });
  return sortBy(places, ({ shape }) => shape).flatMap(({ held }) => held);
}

/** Replaces each id with a number. What is in the same place stays so. */
function withoutIds(assignments: readonly MemberAssignment[]): MemberAssignment[] {
  const numbers = new Map<string, string>();
  const numbered = (scope: Location): Location =>
    Object.fromEntries(
      Object.entries(scope).map(([key, id]) => [key, ensure(numbers, `${key}\n${id}`, () => `${numbers.size + 1}`)]),
    );
  return inRoleSetOrder(assignments).map(({ role, scope, until }) => ({
    role,
    scope: numbered(scope),
    ...(until !== undefined && { until }),
  }));
}

function sortBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return items.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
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

export function groupByRoles(members: readonly Member[]): MemberGroup[] {
  const sets = new Map<string, MemberGroup>();
  for (const member of members) {
    const held = heldRolesOf(member);
    const key = roleSetKey(held);
    const set = sets.get(key);
    if (set) set.size = set.members.push(member);
    else sets.set(key, { ...held, size: 1, members: [member] });
  }
  return [...sets.values()];
}
