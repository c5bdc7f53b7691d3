import { updateItem } from "@rolegrid/shared/edits/edit";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import clsx from "clsx";
import type { ReactNode } from "react";
import { useWorkspace } from "~/lib/workspace";
import { ACTIVE_CELL_ID, type Frame } from "./cell-frame";
import { meansTheSame } from "./draft-marks";
import { GroupCell, GroupLabel } from "./group-cells";
import { CornerCell, RoleHeader } from "./header-cells";
import type { GridModel } from "./model";
import { AccessCell, ResourceLabel } from "./resource-cells";
import type { GridRow } from "./rows";
import { useClipboard } from "./use-clipboard";
import { useKeys } from "./use-keys";
import { usePointer } from "./use-pointer";
import { ROW_HEIGHT, useWindow } from "./use-window";
import "./grid.css";

export function Grid({ model }: { model: GridModel }): ReactNode {
  const { matrix, base, population, canEdit, edit } = useWorkspace();
  const { rows, columns, selection, marks, definitions, gridRef } = model;
  const { active, box } = selection;
  const mounted = useWindow(model);
  const onKeyDown = useKeys(model, () =>
    Math.floor(((gridRef.current?.clientHeight ?? 0) - mounted.headerHeight) / ROW_HEIGHT),
  );
  const pointer = usePointer(model);
  useClipboard(model);

  // So that a click which brings a new condition does not draw every cell anew.
  const isBaseValid = meansTheSame(base, definitions);

  const rename = (resource: Resource) => (name: string | undefined) => {
    model.setRenaming(undefined);
    if (name !== undefined && name !== nameOf(resource))
      edit([updateItem("resources", resource.key, { name: name || null })]);
  };

  function cellAt(row: GridRow, frame: Frame): ReactNode {
    const role = columns.roles[frame.column - 1];
    const key = frame.column;
    if (row.type === "header") {
      return role ? (
        <RoleHeader key={key} {...frame} role={role} roles={matrix.roles} population={population} />
      ) : (
        <CornerCell key={key} frame={frame} startResize={columns.startResize} />
      );
    }
    if (row.type === "group") {
      return role ? (
        <GroupCell key={key} frame={frame} group={row} role={role} definitions={definitions} />
      ) : (
        <GroupLabel key={key} frame={frame} group={row} />
      );
    }
    const { resource } = row;
    const changed = marks(resource);
    if (role)
      return (
        <AccessCell
          key={key}
          {...frame}
          {...{ resource, role }}
          definitions={!changed && isBaseValid ? base : definitions}
          isChanged={changed?.has(role.key) ?? false}
          violations={model.notes.violationsAt(role.key, resource)}
          isUnused={model.notes.isUnused(role.key, resource)}
        />
      );
    const onRenamed = model.renaming === resource.key ? rename(resource) : undefined;
    return (
      <ResourceLabel key={key} {...frame} resource={resource} isChanged={changed?.size === 0} onRenamed={onRenamed} />
    );
  }

  function rowAt(index: number, style: { top: number } | { height: number }): ReactNode {
    const row = rows[index];
    const isInBox = box !== undefined && index >= box.top && index <= box.bottom;
    return (
      row && (
        <div key={index} role="row" aria-rowindex={index + 1} style={style} className={`grid-row is-${row.type}`}>
          {mounted.columns.map((slot) =>
            cellAt(row, {
              ...slot,
              isSelected: isInBox && slot.column >= box.left && slot.column <= box.right,
              isActive: active?.row === index && active.column === slot.column,
            }),
          )}
        </div>
      )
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
        style={{ width: mounted.width, height: mounted.height }}
      >
        {rowAt(0, { height: mounted.headerHeight })}
        {mounted.rows.map(({ row, top }) => rowAt(row, { top }))}
      </div>
    </div>
  );
}
