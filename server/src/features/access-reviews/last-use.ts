import { heldOrInherited } from "@rolegrid/shared/access/hierarchy";
import { accessOf, resolverOf } from "@rolegrid/shared/access/resolver";
import { groupBy } from "@rolegrid/shared/collections";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { AttributedUse } from "../usage/use";
import type { Item } from "./items";

/** A time; or, within the period, "unused", or "unknown" where the log cannot say. */
export type LastUse = number | "unused" | "unknown";

/** For a cell, by anyone with the role. For an assignment, the member's last use of anything that the role gives. */
export function lastUseFinder(matrix: Matrix, uses: readonly AttributedUse[] | undefined): (item: Item) => LastUse {
  if (!uses) return () => "unknown";
  const byPermission = groupBy(uses, ({ permission }) => permission);
  const byMember = groupBy(uses, ({ member }) => member?.id);
  const namesMembers = uses.some(({ member }) => member);
  const latest = (some: AttributedUse[]): number | undefined =>
    some.reduce((last, { lastAt }) => Math.max(last, lastAt), 0) || undefined;
  return ({ kind, role, subject }) => {
    if (kind === "assignment") {
      const given = (byMember.get(subject) ?? []).filter(
        ({ permission }) => accessOf(matrix, [role], permission) !== "deny",
      );
      return latest(given) ?? (namesMembers ? "unused" : "unknown");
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
