import { hierarchyOf } from "../access/hierarchy";
import { locationKey } from "../access/locations";
import { unique } from "../collections";
import type { Warning } from "../input-error";
import { finderOf } from "../matrix/finder";
import type { Role } from "../matrix/schema";
import { didYouMean } from "../text/did-you-mean";
import { count, listOf, quote } from "../text/words";
import type { Member, MemberAssignment } from "./member";

/** The assignments without repeats. */
export function distinctAssignments(assignments: readonly MemberAssignment[]): MemberAssignment[] {
  if (assignments.length < 2) return [...assignments];
  const keyOf = ({ role, scope, until }: MemberAssignment): string => `${role}\n${until}\n${locationKey(scope)}`;
  return [...new Map(assignments.map((assignment) => [keyOf(assignment), assignment])).values()];
}

/**
 * Maps role names from a members file to role keys. A name that matches no role in any of the lists is kept, with a
 * warning.
 */
export function matchMemberRoles(
  members: readonly Member[],
  roleLists: readonly (readonly Role[])[],
): { members: Member[]; warnings: Warning[] } {
  const known = new Set(roleLists.flatMap((roles) => [...hierarchyOf(roles).heldPositions.keys()]));
  const holders = new Map<string, number>();
  for (const { roles, scopedRoles } of members)
    for (const role of scopedRoles ? new Set([...roles, ...scopedRoles.map((held) => held.role)]) : roles)
      if (!known.has(role)) holders.set(role, (holders.get(role) ?? 0) + 1);

  const find = finderOf(roleLists.flat());
  const keys = new Map<string, string[]>();
  const warnings: Warning[] = [];
  for (const [written, size] of holders) {
    // A key may contain a comma, so the text is split only if it matches no role as a whole and every part matches one.
    const parts = find(written) ? [written] : written.split(/[,|]/);
    const found = parts.flatMap((part) => find(part)?.key ?? []);
    if (found.length === parts.length) keys.set(written, found);
    const outcome = keys.has(written)
      ? `was matched to ${listOf(found.map(quote))}`
      : "is not in the matrix. It is kept, and gives nothing";
    // Suggestions are slow and a file may hold a million different names, so only the first warnings get one.
    const hint = keys.has(written) || warnings.length >= 20 ? undefined : didYouMean(written, roleLists.flat());
    const message = `The role ${quote(written)} of ${count(size, "member")} ${outcome}.`;
    warnings.push({ message: hint ? `${message} ${hint}` : message });
  }
  const matched = (member: Member): Member => ({
    ...member,
    roles: unique(member.roles.flatMap((role) => keys.get(role) ?? role)),
    ...(member.scopedRoles && {
      scopedRoles: distinctAssignments(
        member.scopedRoles.flatMap((held) => keys.get(held.role)?.map((role) => ({ ...held, role })) ?? held),
      ),
    }),
  });
  return { members: keys.size > 0 ? members.map(matched) : [...members], warnings };
}
