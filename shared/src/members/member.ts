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

/** The role keys in sorted order, without repeats. */
export function sortedRoles(roles: readonly string[]): string[] {
  return unique(roles).sort();
}

export function groupByRoles(members: readonly Member[]): MemberGroup[] {
  const sets = new Map<string, MemberGroup>();
  for (const member of members) {
    const roles = sortedRoles(member.roles);
    // A role key cannot contain a line break, so different sets never get the same text.
    const key = roles.join("\n");
    const set = sets.get(key);
    if (set) set.size = set.members.push(member);
    else sets.set(key, { roles, size: 1, members: [member] });
  }
  return [...sets.values()];
}
