import clsx from "clsx";
import type { HTMLAttributes } from "react";

export const ACTIVE_CELL_ID = "active-cell";

/** The position and width of a rendered column. */
export interface ColumnLayout {
  column: number;
  /**
   * For a sticky column, the distance from the grid's left edge. Otherwise, the gap after the previous rendered
   * column.
   */
  offset: number;
  width: number;
  sticky: false | "yes" | "last";
}

/** A rendered cell's position and selection state. */
export interface CellLayout extends ColumnLayout {
  isSelected: boolean;
  isActive: boolean;
}

export function cellAttributes(
  { column, offset, width, sticky, isSelected, isActive }: CellLayout,
  className?: string | false,
): HTMLAttributes<HTMLDivElement> {
  return {
    id: isActive ? ACTIVE_CELL_ID : undefined,
    "aria-colindex": column + 1,
    "aria-selected": isSelected,
    style: sticky ? { left: offset, width } : { marginLeft: offset || undefined, width },
    className: clsx(
      "grid-cell",
      sticky && "is-sticky",
      sticky === "last" && "is-last-sticky",
      column === 0 && "is-label",
      isActive && "is-active",
      className,
    ),
  };
}
