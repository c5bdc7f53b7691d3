import { unique } from "../collections";

/** One of the people who use the application that a matrix protects. */
export interface Member {
  id: string;
  name?: string;
  email?: string;
  /** Role keys. One that the matrix lacks is kept, and adds nothing. */
  roles: string[];
}

/** Everyone who holds exactly these roles. Impact is worked out once for each set, not for each person. */
export interface RoleSet {
  roles: readonly string[];
  size: number;
}

/** A role set together with the members who hold it. */
export interface MemberGroup extends RoleSet {
  members: Member[];
}

/** Without repeats. By insertion: for the few roles that a member has, that is several times quicker than `sort`. */
export function sortedRoles(roles: readonly string[]): string[] {
  if (roles.length > 16) return unique(roles).sort();
  const sorted = unique(roles);
  for (let next = 1; next < sorted.length; next++) {
    const role = sorted[next] ?? "";
    let at = next;
    for (; at > 0 && (sorted[at - 1] ?? "") > role; at--) sorted[at] = sorted[at - 1] ?? "";
    sorted[at] = role;
  }
  return sorted;
}

const followsTheLast = (role: string, at: number, roles: string[]): boolean => at === 0 || (roles[at - 1] ?? "") < role;

export function groupByRoles(members: readonly Member[]): MemberGroup[] {
  const sets = new Map<string, MemberGroup>();
  for (const member of members) {
    const roles = member.roles.every(followsTheLast) ? member.roles : sortedRoles(member.roles);
    // A key holds no control character, so none can hold the separator.
    const key = roles.join("\n");
    const set = sets.get(key);
    if (set) set.size = set.members.push(member);
    else sets.set(key, { roles, size: 1, members: [member] });
  }
  return [...sets.values()];
}
