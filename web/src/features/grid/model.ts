import type { Definitions } from "@rolegrid/shared/matrix/schema";
import { type RefObject, useDeferredValue, useMemo, useRef, useState } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { type CellActions, useCellActions } from "./cell-actions";
import { type CellOverlays, useCellOverlays } from "./cell-overlays";
import { type Columns, useColumns } from "./columns";
import { type ChangedRolesOf, draftChangesOf } from "./draft-changes";
import { useFilterTest } from "./filter";
import { type GridRow, useRows } from "./rows";
import { type Selection, useSelection } from "./selection";
import { type GridView, movesToSwap, toggled, useView } from "./view";

/** What the toolbar, the grid and the side panel share. */
export interface GridModel {
  view: GridView;
  definitions: Definitions;
  changedRolesOf: ChangedRolesOf;
  overlays: CellOverlays;
  columns: Columns;
  rows: GridRow[];
  selection: Selection;
  actions: CellActions;
  /** The key of the resource that is being renamed in place. */
  renaming: string | undefined;
  setRenaming(key: string | undefined): void;
  toggleGroup(title: string): void;
  moveRole(key: string, step: 1 | -1): void;
  gridRef: RefObject<HTMLDivElement | null>;
  panelRef: RefObject<HTMLElement | null>;
  focusGrid(): void;
  focusPanel(): void;
}

export function useGridModel(filterText: string, gridWidth: number): GridModel {
  const { base, matrix, canEdit } = useWorkspace();
  const view = useView(useDeferredValue(filterText));
  const definitions = useMemo(
    () => ({ roles: matrix.roles, conditions: matrix.conditions }),
    [matrix.roles, matrix.conditions],
  );
  const changedRolesOf = useMemo(() => draftChangesOf(base, definitions), [base, definitions]);
  const overlays = useCellOverlays(view.showsUnused);
  const columns = useColumns(matrix.roles, view, gridWidth);
  const rows = useRows(view, useFilterTest(definitions, view.filter, columns.roles, changedRolesOf));
  const selection = useSelection(rows, columns.roles);
  const actions = useCellActions(selection);
  const [renaming, setRenaming] = useState<string>();
  const gridRef = useRef<HTMLDivElement>(null);
  const panelRef = useRef<HTMLElement>(null);

  return {
    ...{ view, definitions, changedRolesOf, overlays, columns, rows, selection, actions, renaming, gridRef, panelRef },
    setRenaming: (key) => setRenaming(canEdit ? key : undefined),
    toggleGroup: (title) => view.change({ collapsed: toggled(view.collapsed, title) }, { replace: true }),
    moveRole(key, step) {
      const neighbour = columns.roles[columns.roles.findIndex((role) => role.key === key) + step];
      const keys = matrix.roles.map((role) => role.key);
      if (neighbour) view.change({ move: movesToSwap(keys, view.roleMoves, key, neighbour.key) }, { replace: true });
    },
    focusGrid: () => gridRef.current?.focus(),
    focusPanel: () => panelRef.current?.querySelector<HTMLElement>(":is(button, input, a):not(:disabled)")?.focus(),
  };
}
