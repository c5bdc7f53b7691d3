import type { Matrix } from "../shared/src/matrix/schema";
import type { Member, MemberAssignment } from "../shared/src/members/member";
import { seeded, type Workload } from "./workload";

const TENANTS = { organisations: 10_000, projects: 8, assignments: 300_000 };

/** A tenth of the resources are global, four tenths belong to an organisation, and half to a project. */
function withScopes(matrix: Matrix): Matrix {
  const scopeAt = (tenth: number): string | undefined => (tenth === 0 ? undefined : tenth < 5 ? "org" : "project");
  return {
    ...matrix,
    scopes: [{ key: "org" }, { key: "project", within: "org", overrides: true }],
    resources: matrix.resources.map((row, at) => {
      const scope = scopeAt(at % 10);
      return scope ? { ...row, scope } : row;
    }),
  };
}

/**
 * The same change for members who hold their roles in organisations and projects. Organisations differ widely in size.
 * Roles are drawn evenly from the whole matrix, so that hardly two members have the same role set, which is the hard case.
 */
export function scopedWorkload({ before, after, members: people }: Workload, size = TENANTS, seed = 2): Workload {
  const pick = seeded(seed);
  const role = (): string => before.roles[pick(before.roles.length)]?.key ?? "";
  const organisation = (): string => `org${pick(1 + pick(size.organisations))}`;
  const members = people.map(({ id }, at): Member & { scopedRoles: MemberAssignment[] } => ({
    id,
    roles: pick(10) === 0 ? [role()] : [],
    scopedRoles: [{ role: role(), scope: { org: at < size.organisations ? `org${at}` : organisation() } }],
  }));
  for (let count = members.length; count < size.assignments; ) {
    const held = members[pick(members.length)]?.scopedRoles ?? [];
    const org = held[pick(held.length)]?.scope.org ?? "";
    const added: MemberAssignment = {
      role: role(),
      scope: pick(3) === 0 ? { org: organisation() } : { org, project: `p${pick(size.projects)}` },
      // One in fifty has an end, long past or far ahead, so that the answer does not depend on the day.
      ...(pick(50) === 0 && { until: `${pick(4) ? 2999 : 2001}-0${1 + pick(9)}-01T00:00:00.000Z` }),
    };
    if (held.some((other) => JSON.stringify(other) === JSON.stringify(added))) continue;
    held.push(added);
    count++;
  }
  return { before: withScopes(before), after: withScopes(after), members };
}
