import { updateItem } from "@rolegrid/shared/edits/edit";
import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import clsx from "clsx";
import type { ReactNode } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { ACTIVE_CELL_ID } from "./cell-layout";
import type { GridModel } from "./model";
import { GroupRowView, HeaderRowView, ResourceRowView, type RowProps } from "./row-views";
import { useClipboard } from "./use-clipboard";
import { useKeys } from "./use-keys";
import { usePointer } from "./use-pointer";
import { ROW_HEIGHT, useVirtualGrid } from "./use-virtual-grid";
import "./grid.css";

export function Grid({ model }: { model: GridModel }): ReactNode {
  const { matrix, memberSnapshot, canEdit, edit } = useWorkspace();
  const { rows, columns, selection, changedRolesOf, definitions, gridRef } = model;
  const { active, bounds } = selection;
  const virtual = useVirtualGrid(model);
  const onKeyDown = useKeys(model, () =>
    Math.floor(((gridRef.current?.clientHeight ?? 0) - virtual.headerHeight) / ROW_HEIGHT),
  );
  const pointer = usePointer(model);
  useClipboard(model);

  const rename = (resource: Resource) => (name: string | undefined) => {
    model.setRenaming(undefined);
    if (name !== undefined && name !== nameOf(resource))
      edit([updateItem("resources", resource.key, { name: name || null })]);
  };

  function renderRowAt(index: number, place: Pick<RowProps, "top" | "height">): ReactNode {
    const row = rows[index];
    const isRowSelected = bounds !== undefined && index >= bounds.top && index <= bounds.bottom;
    const rowProps: RowProps = {
      ...{ index, ...place, columnLayouts: virtual.columnLayouts, shownRoles: columns.roles },
      firstSelected: isRowSelected ? bounds.left : -1,
      lastSelected: isRowSelected ? bounds.right : -1,
      activeColumn: active?.row === index ? active.column : undefined,
    };
    if (!row) return null;
    if (row.type === "header")
      return (
        <HeaderRowView
          {...rowProps}
          roles={matrix.roles}
          memberSnapshot={memberSnapshot}
          setLabelWidth={columns.setLabelWidth}
        />
      );
    if (row.type === "group") return <GroupRowView key={index} {...rowProps} group={row} definitions={definitions} />;
    const { resource } = row;
    const changedRoles = changedRolesOf(resource);
    return (
      <ResourceRowView
        key={index}
        {...rowProps}
        {...model.overlays.of(resource)}
        {...{ resource, changedRoles, definitions }}
        scopeName={resource.scope && nameIn(matrix.scopes ?? [], resource.scope)}
        onRenamed={model.renaming === resource.key ? rename(resource) : undefined}
      />
    );
  }

  return (
    <div
      ref={gridRef}
      role="grid"
      tabIndex={0}
      aria-label={`${matrix.name}: access of each role to each resource`}
      aria-rowcount={rows.length}
      aria-colcount={columns.roles.length + 1}
      aria-multiselectable
      aria-readonly={!canEdit}
      aria-activedescendant={active && ACTIVE_CELL_ID}
      onKeyDown={onKeyDown}
      onFocus={({ target }) => {
        if (!active && target.matches(":focus-visible"))
          selection.select({ row: Math.min(2, rows.length - 1), column: Math.min(1, columns.roles.length) });
      }}
      {...pointer}
      className={clsx(
        "min-h-0 select-none overflow-auto overscroll-none outline-none",
        rows.length > 1 && "flex-1",
        canEdit && "is-editable",
      )}
    >
      <div
        role="rowgroup"
        className="grid-canvas relative min-w-full"
        style={{ width: virtual.width, height: virtual.height }}
      >
        {renderRowAt(0, { height: virtual.headerHeight })}
        {virtual.rows.map(({ row, top }) => renderRowAt(row, { top }))}
      </div>
    </div>
  );
}
