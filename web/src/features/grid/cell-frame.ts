import clsx from "clsx";
import type { HTMLAttributes } from "react";

export const ACTIVE_CELL_ID = "active-cell";

/** Where the cells of a mounted column stand. */
export interface Slot {
  column: number;
  /** A sticky cell's distance from the grid's edge; any other's from the cell before it. */
  offset: number;
  width: number;
  sticky: false | "yes" | "last";
}

/** A mounted cell's place, and its part in the selection. */
export interface Frame extends Slot {
  isSelected: boolean;
  isActive: boolean;
}

export function frameProps(
  { column, offset, width, sticky, isSelected, isActive }: Frame,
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
