import { heldOrInherited } from "@rolegrid/shared/access/hierarchy";
import type { Location } from "@rolegrid/shared/access/locations";
import { accessOf, resolverOf } from "@rolegrid/shared/access/resolver";
import { groupBy } from "@rolegrid/shared/collections";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { AttributedUse } from "../usage/recent-use";
import { mayApply, possibleRoles } from "../usage/roles-of-use";
import type { ReviewItem } from "./store";

/** The time of the last use. "unused" means none in the logged period, and "unknown" that the log cannot tell. */
export type LastUse = number | "unused" | "unknown";

/** Whether the role may have counted for the use, when held in that location. A role in an inner scope may override it. */
function countedAt(matrix: Matrix, role: string, scope: Location, use: AttributedUse): boolean {
  const holder = { roles: [], scopedRoles: [{ role, scope }, ...(use.member?.scopedRoles ?? [])] };
  return mayApply(matrix, scope, use) && possibleRoles(matrix, holder, use, use.lastAt).includes(role);
}

/**
 * A permission counts as used by anyone with the role. A role assignment counts as used if that member used anything it
 * grants, in its location.
 */
export function lastUseFinder(
  matrix: Matrix,
  uses: readonly AttributedUse[] | undefined,
): (item: ReviewItem) => LastUse {
  if (!uses) return () => "unknown";
  const byPermission = groupBy(uses, ({ permission }) => permission);
  const byMember = groupBy(uses, ({ member }) => member?.id);
  const namesMembers = uses.some(({ member }) => member);
  const latest = (some: AttributedUse[]): number | undefined =>
    some.reduce((last, { lastAt }) => Math.max(last, lastAt), 0) || undefined;
  return ({ kind, role, subject, scope }) => {
    if (kind === "assignment") {
      const given = (byMember.get(subject) ?? []).filter(
        ({ permission }) => accessOf(matrix, [role], permission) !== "deny",
      );
      const possible = scope ? given.filter((use) => countedAt(matrix, role, scope, use)) : given;
      // A use that does not name this location may have been anywhere.
      const certain = possible.filter((use) =>
        Object.keys(scope ?? {}).every((key) => Object.hasOwn(use.scope ?? {}, key)),
      );
      return latest(certain) ?? (namesMembers && possible.length === 0 ? "unused" : "unknown");
    }
    const position = resolverOf(matrix).positionOf(role);
    const all = byPermission.get(subject) ?? [];
    const withRole = all.filter(
      ({ person, roles }) =>
        (person === "" && matrix.roles[position]?.anonymous) || heldOrInherited(matrix.roles, roles).has(position),
    );
    return (
      latest(withRole) ?? (all.some(({ person, roles }) => person !== "" && roles.length === 0) ? "unknown" : "unused")
    );
  };
}
