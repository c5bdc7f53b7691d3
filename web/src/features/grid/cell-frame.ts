import clsx from "clsx";
import type { HTMLAttributes } from "react";

export const ACTIVE_CELL_ID = "active-cell";

/** Where a mounted cell stands, and its part in the selection. */
export interface Frame {
  column: number;
  left: number;
  width: number;
  sticky: false | "yes" | "last";
  isSelected: boolean;
  isActive: boolean;
}

export function frameProps(
  { column, left, width, sticky, isSelected, isActive }: Frame,
  className?: string | false,
): HTMLAttributes<HTMLDivElement> {
  return {
    id: isActive ? ACTIVE_CELL_ID : undefined,
    "aria-colindex": column + 1,
    "aria-selected": isSelected,
    style: { left, width },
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
