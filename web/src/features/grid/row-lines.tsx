import type { Definitions, Resource, Role } from "@rolegrid/shared/matrix/schema";
import { memo, type ReactNode } from "react";
import type { StoredMemberSnapshot } from "~/entities/api/queries";
import type { Frame, Slot } from "./cell-frame";
import type { RowNotes } from "./cell-notes";
import type { Columns } from "./columns";
import { GroupCell, GroupLabel } from "./group-cells";
import { CornerCell, RoleHeader } from "./header-cells";
import { AccessCell, ResourceLabel } from "./resource-cells";
import type { GridRow, GroupRow } from "./rows";

/** Plain values and lasting lists, so that a line is drawn again only when it has changed. */
export interface Line {
  index: number;
  top?: number;
  height?: number;
  slots: readonly Slot[];
  shownRoles: readonly Role[];
  /** The selected columns. Both are -1 outside the selection. */
  firstSelected: number;
  lastSelected: number;
  activeColumn: number | undefined;
}

/** `cellAt` gets no role for the first column. */
function drawLine(
  type: GridRow["type"],
  { index, top, height, slots, shownRoles, firstSelected, lastSelected, activeColumn }: Line,
  cellAt: (frame: Frame, role: Role | undefined) => ReactNode,
): ReactNode {
  return (
    <div role="row" aria-rowindex={index + 1} style={{ top, height }} className={`grid-row is-${type}`}>
      {slots.map((slot) => {
        const isSelected = slot.column >= firstSelected && slot.column <= lastSelected;
        return cellAt({ ...slot, isSelected, isActive: slot.column === activeColumn }, shownRoles[slot.column - 1]);
      })}
    </div>
  );
}

interface HeaderProps extends Line, Pick<Columns, "setLabelWidth"> {
  roles: readonly Role[];
  memberSnapshot: StoredMemberSnapshot;
}

export function HeaderLine({ roles, memberSnapshot, setLabelWidth, ...line }: HeaderProps): ReactNode {
  return drawLine("header", line, (frame, role) =>
    role ? (
      <RoleHeader key={frame.column} {...frame} {...{ role, roles, memberSnapshot }} />
    ) : (
      <CornerCell key={frame.column} frame={frame} onResize={setLabelWidth} />
    ),
  );
}

export function GroupLine({
  group,
  definitions,
  ...line
}: Line & { group: GroupRow; definitions: Definitions }): ReactNode {
  return drawLine("group", line, (frame, role) =>
    role ? (
      <GroupCell key={frame.column} {...{ frame, group, role, definitions }} />
    ) : (
      <GroupLabel key={frame.column} {...{ frame, group }} />
    ),
  );
}

interface ResourceProps extends Line, RowNotes {
  resource: Resource;
  definitions: Definitions;
  changedRoles: ReadonlySet<string> | null;
  onRenamed?(name: string | undefined): void;
}

export const ResourceLine = memo(
  ({ resource, definitions, changedRoles, violations, unused, onRenamed, ...line }: ResourceProps): ReactNode =>
    drawLine("resource", line, (frame, role) =>
      role ? (
        <AccessCell
          key={frame.column}
          {...frame}
          {...{ resource, role, definitions }}
          isChanged={changedRoles?.has(role.key) ?? false}
          violations={violations?.get(role.key)}
          isUnused={unused?.some((grant) => grant.role === role.key) ?? false}
        />
      ) : (
        <ResourceLabel
          key={frame.column}
          {...frame}
          {...{ resource, onRenamed }}
          isChanged={changedRoles?.size === 0}
        />
      ),
    ),
);
