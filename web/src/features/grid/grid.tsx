import { updateItem } from "@rolegrid/shared/edits/edit";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import clsx from "clsx";
import type { ReactNode } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { ACTIVE_CELL_ID } from "./cell-frame";
import type { GridModel } from "./model";
import { GroupLine, HeaderLine, type Line, ResourceLine } from "./row-lines";
import { useClipboard } from "./use-clipboard";
import { useKeys } from "./use-keys";
import { usePointer } from "./use-pointer";
import { ROW_HEIGHT, useWindow } from "./use-window";
import "./grid.css";

export function Grid({ model }: { model: GridModel }): ReactNode {
  const { matrix, memberSnapshot, canEdit, edit } = useWorkspace();
  const { rows, columns, selection, marks, definitions, gridRef } = model;
  const { active, box } = selection;
  const mounted = useWindow(model);
  const onKeyDown = useKeys(model, () =>
    Math.floor(((gridRef.current?.clientHeight ?? 0) - mounted.headerHeight) / ROW_HEIGHT),
  );
  const pointer = usePointer(model);
  useClipboard(model);

  const rename = (resource: Resource) => (name: string | undefined) => {
    model.setRenaming(undefined);
    if (name !== undefined && name !== nameOf(resource))
      edit([updateItem("resources", resource.key, { name: name || null })]);
  };

  function lineAt(index: number, place: Pick<Line, "top" | "height">): ReactNode {
    const row = rows[index];
    const isInBox = box !== undefined && index >= box.top && index <= box.bottom;
    const line: Line = {
      ...{ index, ...place, slots: mounted.slots, shownRoles: columns.roles },
      firstSelected: isInBox ? box.left : -1,
      lastSelected: isInBox ? box.right : -1,
      activeColumn: active?.row === index ? active.column : undefined,
    };
    if (!row) return null;
    if (row.type === "header")
      return (
        <HeaderLine
          {...line}
          roles={matrix.roles}
          memberSnapshot={memberSnapshot}
          setLabelWidth={columns.setLabelWidth}
        />
      );
    if (row.type === "group") return <GroupLine key={index} {...line} group={row} definitions={definitions} />;
    const { resource } = row;
    const changedRoles = marks(resource);
    return (
      <ResourceLine
        key={index}
        {...line}
        {...model.notes.of(resource)}
        {...{ resource, changedRoles, definitions }}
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
        style={{ width: mounted.width, height: mounted.height }}
      >
        {lineAt(0, { height: mounted.headerHeight })}
        {mounted.rows.map(({ row, top }) => lineAt(row, { top }))}
      </div>
    </div>
  );
}
