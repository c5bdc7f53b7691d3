import { type HTMLAttributes, type MouseEvent, useRef } from "react";
import type { GridModel } from "./model";
import type { Position } from "./selection";

function positionUnder({ target }: MouseEvent): Position | undefined {
  const cell =
    target instanceof Element && !target.closest("input, [data-resizer]") ? target.closest("[aria-colindex]") : null;
  const row = cell?.closest("[aria-rowindex]");
  return cell && row ? { row: Number(row.ariaRowIndex) - 1, column: Number(cell.ariaColIndex) - 1 } : undefined;
}

const samePosition = (a?: Position, b?: Position): boolean => a?.row === b?.row && a?.column === b?.column;

/** One set of handlers on the grid, rather than one on each cell. */
export function usePointer(model: GridModel): HTMLAttributes<HTMLElement> {
  const { rows, columns, selection, actions } = model;
  const drag = useRef<{ from: Position; hasLeft: boolean }>(undefined);

  return {
    onMouseDown(event) {
      const position = positionUnder(event);
      drag.current = position && event.button === 0 ? { from: position, hasLeft: false } : undefined;
      if (!drag.current) return;
      // Focus the grid first, so that a side panel field saves its text before the selection changes.
      event.currentTarget.focus({ preventScroll: true });
      if (event.shiftKey && selection.active) selection.extendTo(drag.current.from);
      else selection.select(drag.current.from);
    },
    onMouseMove(event) {
      if (event.buttons !== 1) drag.current = undefined;
      const position = drag.current && positionUnder(event);
      if (!drag.current || !position || samePosition(position, selection.extent)) return;
      drag.current.hasLeft ||= !samePosition(position, drag.current.from);
      selection.extendTo(position);
    },
    onClick(event) {
      const position = positionUnder(event);
      const onMark = event.target instanceof Element && event.target.closest("[data-mark]");
      const isPlain = !(event.shiftKey || event.ctrlKey || event.metaKey || drag.current?.hasLeft);
      if (!position || !onMark || !isPlain) return;
      const [row, role] = [rows[position.row], columns.roles[position.column - 1]];
      if (row?.type === "group") model.toggleGroup(row.title);
      else if (row?.type === "resource" && role) actions.cycle(row.resource, role);
    },
    onDoubleClick(event) {
      const position = positionUnder(event);
      const row = position?.column === 0 ? rows[position.row] : undefined;
      if (row?.type === "resource") model.setRenaming(row.resource.key);
    },
  };
}
