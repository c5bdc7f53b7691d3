import { ensure, unique } from "../collections";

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

export function sortedRoles(roles: readonly string[]): string[] {
  return unique(roles).sort();
}

export function groupByRoles(members: readonly Member[]): (RoleSet & { members: Member[] })[] {
  const sets = new Map<string, RoleSet & { members: Member[] }>();
  for (const member of members) {
    const roles = member.roles.length > 1 ? sortedRoles(member.roles) : member.roles;
    // A key holds no control character, so none can hold the separator.
    const set = ensure(sets, roles.join("\n"), () => ({ roles, size: 0, members: [] }));
    set.size = set.members.push(member);
  }
  return [...sets.values()];
}
