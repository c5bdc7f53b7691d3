import { sumOf, unique } from "@rolegrid/shared/collections";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { defaultRangeExtractor, type Range, useVirtualizer } from "@tanstack/react-virtual";
import { useCallback, useEffect, useMemo } from "react";
import { useStableValue } from "~/lib/use-stable-value";
import type { ColumnLayout } from "./cell-layout";
import type { GridModel } from "./model";

export const ROW_HEIGHT = 32;

/** The rows and columns to render, and the size of the whole scrollable area. */
interface VirtualGrid {
  width: number;
  height: number;
  headerHeight: number;
  rows: { row: number; top: number }[];
  columnLayouts: ColumnLayout[];
}

/** Renders the active row or column even when it is off screen, because `aria-activedescendant` points to it. */
function useRangeWith(index: number): (range: Range) => number[] {
  return useCallback(
    (range) =>
      index < 0 || index >= range.count
        ? defaultRangeExtractor(range)
        : unique([...defaultRangeExtractor(range), index]).sort((a, b) => a - b),
    [index],
  );
}

export function useVirtualGrid({ rows, columns, selection, gridRef }: GridModel): VirtualGrid {
  const { roles, widths, pinnedCount, labelWidth } = columns;
  const { active, extent } = selection;
  const stickyWidths = [labelWidth, ...widths.slice(0, pinnedCount)];
  const stickyWidth = sumOf(stickyWidths, (width) => width);
  const headerHeight = useMemo(() => {
    const lines = roles.map((role, position) => Math.ceil((nameOf(role).length * 8) / ((widths[position] ?? 96) - 16)));
    return 32 + 17 * Math.min(3, Math.max(1, ...lines));
  }, [roles, widths]);

  const common = { getScrollElement: () => gridRef.current, useFlushSync: false };
  const rowVirtualizer = useVirtualizer({
    ...common,
    count: rows.length - 1,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    paddingStart: headerHeight,
    scrollPaddingStart: headerHeight,
    rangeExtractor: useRangeWith((active?.row ?? 0) - 1),
  });
  const columnVirtualizer = useVirtualizer({
    ...common,
    horizontal: true,
    count: roles.length - pinnedCount,
    estimateSize: (index) => widths[index + pinnedCount] ?? 0,
    // The virtualiser caches widths. Passing a new function makes it read them again.
    getItemKey: useCallback((index: number) => index, [widths, pinnedCount]),
    overscan: 2,
    paddingStart: stickyWidth,
    scrollPaddingStart: stickyWidth,
    rangeExtractor: useRangeWith((active?.column ?? 0) - 1 - pinnedCount),
  });

  const [row = 0, column = 0] = [extent?.row, extent?.column];
  const isSingle = row === active?.row && column === active.column;
  useEffect(() => {
    // Do not scroll while the mouse button is down, or the cell would move away before the click ends.
    if (isSingle && gridRef.current?.matches(":active:hover")) return;
    if (row > 0) rowVirtualizer.scrollToIndex(row - 1);
    if (column > pinnedCount) columnVirtualizer.scrollToIndex(column - 1 - pinnedCount);
  }, [rowVirtualizer, columnVirtualizer, row, column, pinnedCount, isSingle, gridRef]);

  const columnLayouts: ColumnLayout[] = [
    ...stickyWidths.map((width, position) => ({
      column: position,
      offset: sumOf(stickyWidths.slice(0, position), (earlier) => earlier),
      width,
      sticky: position === pinnedCount ? ("last" as const) : ("yes" as const),
    })),
    ...columnVirtualizer.getVirtualItems().map(({ index, start, size }, position, items) => ({
      column: index + 1 + pinnedCount,
      offset: start - (items[position - 1]?.end ?? stickyWidth),
      width: size,
      sticky: false as const,
    })),
  ];
  return {
    width: columnVirtualizer.getTotalSize(),
    height: rowVirtualizer.getTotalSize(),
    headerHeight,
    rows: rowVirtualizer.getVirtualItems().map(({ index, start }) => ({ row: index + 1, top: start })),
    columnLayouts: useStableValue(columnLayouts),
  };
}
