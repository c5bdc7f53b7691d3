import { DENY } from "@rolegrid/shared/access/access-codes";
import { type Resolver, resolverOf } from "@rolegrid/shared/access/resolver";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Definitions, Resource, Role } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { formatNumber } from "@rolegrid/shared/text/words";
import { ChevronDown, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { type CellLayout, cellAttributes } from "./cell-layout";
import type { GroupRow } from "./rows";

export function GroupLabel({ layout, group }: { layout: CellLayout; group: GroupRow }): ReactNode {
  const Chevron = group.isCollapsed ? ChevronRight : ChevronDown;
  return (
    <div role="rowheader" aria-expanded={!group.isCollapsed} {...cellAttributes(layout, "gap-1! pl-1.5!")}>
      <span data-mark title={group.isCollapsed ? "Expand" : "Collapse"} className="shrink-0 p-1">
        <Chevron size={15} aria-hidden />
      </span>
      <span className="truncate font-semibold">{group.title}</span>{" "}
      <span className="ml-1 text-muted text-sm">{formatNumber(group.resources.length)}</span>
    </div>
  );
}

/** For each role, by position, the number of resources to which it has full or conditional access. */
const grantCounts = memoize((resolver: Resolver) =>
  memoize((resources: readonly Resource[]) => {
    const [row, totals] = [resolver.newRow(), resolver.newRow()];
    for (const resource of resources) {
      resolver.fill(row, resource);
      for (let position = 0; position < row.length; position++)
        if (row[position] !== DENY) totals[position] = (totals[position] ?? 0) + 1;
    }
    return totals;
  }),
);

export function GroupCell({
  layout,
  group,
  role,
  definitions,
}: {
  layout: CellLayout;
  group: GroupRow;
  role: Role;
  definitions: Definitions;
}): ReactNode {
  if (!group.isCollapsed)
    return <div role="gridcell" aria-label={`${nameOf(role)}, group ${group.title}`} {...cellAttributes(layout)} />;
  const resolver = resolverOf(definitions);
  const held = grantCounts(resolver)(group.resources)[resolver.positionOf(role.key)] ?? 0;
  const total = group.resources.length;
  return (
    <div
      role="gridcell"
      aria-label={`${nameOf(role)}, group ${group.title}, has ${formatNumber(held)}/${formatNumber(total)}`}
      {...cellAttributes(layout, "gap-1.5 text-muted text-xs")}
    >
      <span className="h-1.5 w-8 shrink overflow-hidden rounded-full bg-edge">
        <span className="block h-full bg-allow" style={{ width: `${(100 * held) / total}%` }} />
      </span>
      <span className="whitespace-nowrap tabular-nums">
        {formatNumber(held)}/{formatNumber(total)}
      </span>
    </div>
  );
}
