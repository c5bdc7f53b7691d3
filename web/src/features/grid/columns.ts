import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Role } from "@rolegrid/shared/matrix/schema";
import {
  type ColumnDef,
  type ColumnSizingState,
  columnOrderingFeature,
  columnPinningFeature,
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import { useMemo, useState } from "react";
import { orderRoles, type View } from "./view";

const features = tableFeatures({
  columnOrderingFeature,
  columnPinningFeature,
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
});

// The table models columns only. Rows come from the engine, so that no object is built for each cell.
const NO_ROWS: object[] = [];
const LABELS = "labels";
const idOf = (key: string): string => `role:${key}`;

export interface Columns {
  /** Those shown, from left to right. */
  roles: Role[];
  widths: number[];
  pinnedCount: number;
  labelWidth: number;
  /** For mousedown and touchstart on the first column's edge. */
  startResize(event: unknown): void;
  resizeBy(pixels: number): void;
}

/** A shorter word fits the narrowest column. */
const LONG_WORD = /[^\s/.:_-]{10,}/g;

/** Wide enough for the name on three lines; roles share what room is left. */
function widthOf(role: Role, share: number): number {
  const name = nameOf(role);
  let letters = name.length / 2.2;
  for (const word of name.match(LONG_WORD) ?? []) letters = Math.max(letters, word.length);
  return Math.round(Math.min(220, Math.max(96, Math.min(share, 160), 24 + 7.5 * letters)));
}

export function useColumns(
  allRoles: readonly Role[],
  { chosenRoles, pinnedRoles, roleMoves }: View,
  room: number,
): Columns {
  const shownKeys = useMemo(
    () => new Set(chosenRoles.filter((key) => allRoles.some((role) => role.key === key))),
    [allRoles, chosenRoles],
  );
  const shownCount = shownKeys.size || allRoles.length;
  const labelSize = Math.round(
    Math.min(380, Math.max(200, shownCount > 6 ? room * 0.34 : Math.min(room * 0.34, room - shownCount * 96))),
  );
  const share = Math.max(96, Math.floor((room - labelSize) / shownCount));

  // The table takes long to build thousands of columns. So it gets the roles only once there is something to arrange,
  // and its columns do not depend on the room.
  const isArranged = shownKeys.size + pinnedRoles.length + roleMoves.length > 0;
  const columns = useMemo(
    (): ColumnDef<typeof features, object>[] => [
      { id: LABELS, minSize: 120, maxSize: 720 },
      ...(isArranged ? allRoles.map((role) => ({ id: idOf(role.key) })) : []),
    ],
    [allRoles, isArranged],
  );
  const state = useMemo(() => {
    const order = orderRoles(
      allRoles.map(({ key }) => key),
      roleMoves,
    );
    return {
      columnOrder: roleMoves.length > 0 ? [LABELS, ...order.map(idOf)] : [],
      columnPinning: { start: [LABELS, ...order.filter((key) => pinnedRoles.includes(key)).map(idOf)], end: [] },
      columnVisibility: Object.fromEntries(
        shownKeys.size > 0 ? order.map((key) => [idOf(key), shownKeys.has(key)]) : [],
      ),
    };
  }, [allRoles, roleMoves, pinnedRoles, shownKeys]);

  const [resized, setResized] = useState<ColumnSizingState>({});
  const columnSizing = useMemo(() => ({ [LABELS]: labelSize, ...resized }), [labelSize, resized]);
  const table = useTable({
    features,
    columns,
    data: NO_ROWS,
    state: { ...state, columnSizing },
    onColumnSizingChange: setResized,
    columnResizeMode: "onChange",
  });
  const [pinned, unpinned] = [table.getStartVisibleLeafColumns(), table.getCenterVisibleLeafColumns()];
  const roles = useMemo(() => {
    if (!isArranged) return [...allRoles];
    const byId = new Map(allRoles.map((role) => [idOf(role.key), role]));
    return [...pinned.slice(1), ...unpinned].flatMap(({ id }) => byId.get(id) ?? []);
  }, [allRoles, isArranged, pinned, unpinned]);
  const widths = useMemo(() => roles.map((role) => widthOf(role, share)), [roles, share]);

  const labelWidth = pinned[0]?.getSize() ?? labelSize;
  return {
    roles,
    widths,
    pinnedCount: pinned.length - 1,
    labelWidth,
    startResize: (event) => table.getStartLeafHeaders()[0]?.getResizeHandler()(event),
    resizeBy: (pixels) => table.setColumnSizing({ [LABELS]: labelWidth + pixels }),
  };
}
