import type { Definitions, Resource, Role } from "@rolegrid/shared/matrix/schema";
import { memo, type ReactNode } from "react";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
import type { CellLayout, ColumnLayout } from "./cell-layout";
import type { RowOverlays } from "./cell-overlays";
import type { Columns } from "./columns";
import { GroupCell, GroupLabel } from "./group-cells";
import { CornerCell, RoleHeader } from "./header-cells";
import { AccessCell, ResourceLabel } from "./resource-cells";
import type { GridRow, GroupRow } from "./rows";

/** Holds only primitives and stable arrays, so that `memo` can skip rows that have not changed. */
export interface RowProps {
  index: number;
  top?: number;
  height?: number;
  columnLayouts: readonly ColumnLayout[];
  shownRoles: readonly Role[];
  /** The range of selected columns. Both are -1 if the row is not selected. */
  firstSelected: number;
  lastSelected: number;
  activeColumn: number | undefined;
}

/** `renderCell` gets no role for the first column. */
function renderRow(
  type: GridRow["type"],
  { index, top, height, columnLayouts, shownRoles, firstSelected, lastSelected, activeColumn }: RowProps,
  renderCell: (layout: CellLayout, role: Role | undefined) => ReactNode,
): ReactNode {
  return (
    <div role="row" aria-rowindex={index + 1} style={{ top, height }} className={`grid-row is-${type}`}>
      {columnLayouts.map((columnLayout) => {
        const isSelected = columnLayout.column >= firstSelected && columnLayout.column <= lastSelected;
        return renderCell(
          { ...columnLayout, isSelected, isActive: columnLayout.column === activeColumn },
          shownRoles[columnLayout.column - 1],
        );
      })}
    </div>
  );
}

interface HeaderProps extends RowProps, Pick<Columns, "setLabelWidth"> {
  roles: readonly Role[];
  memberSnapshot: StoredMemberSnapshot;
}

export function HeaderRowView({ roles, memberSnapshot, setLabelWidth, ...rowProps }: HeaderProps): ReactNode {
  return renderRow("header", rowProps, (layout, role) =>
    role ? (
      <RoleHeader key={layout.column} {...layout} {...{ role, roles, memberSnapshot }} />
    ) : (
      <CornerCell key={layout.column} layout={layout} onResize={setLabelWidth} />
    ),
  );
}

export function GroupRowView({
  group,
  definitions,
  ...rowProps
}: RowProps & { group: GroupRow; definitions: Definitions }): ReactNode {
  return renderRow("group", rowProps, (layout, role) =>
    role ? (
      <GroupCell key={layout.column} {...{ layout, group, role, definitions }} />
    ) : (
      <GroupLabel key={layout.column} {...{ layout, group }} />
    ),
  );
}

interface ResourceProps extends RowProps, RowOverlays {
  resource: Resource;
  scopeName?: string;
  definitions: Definitions;
  changedRoles: ReadonlySet<string> | null;
  onRenamed?(name: string | undefined): void;
}

export const ResourceRowView = memo(
  ({
    resource,
    scopeName,
    definitions,
    changedRoles,
    violations,
    unused,
    onRenamed,
    ...rowProps
  }: ResourceProps): ReactNode =>
    renderRow("resource", rowProps, (layout, role) =>
      role ? (
        <AccessCell
          key={layout.column}
          {...layout}
          {...{ resource, role, definitions }}
          isChanged={changedRoles?.has(role.key) ?? false}
          violations={violations?.get(role.key)}
          isUnused={unused?.some((grant) => grant.role === role.key) ?? false}
        />
      ) : (
        <ResourceLabel
          key={layout.column}
          {...layout}
          {...{ resource, scopeName, onRenamed }}
          isChanged={changedRoles?.size === 0}
        />
      ),
    ),
);
