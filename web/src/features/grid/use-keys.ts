import { moveResource } from "@rolegrid/shared/edits/arrange";
import type { KeyboardEvent } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { shortcutOf } from "~/lib/use-shortcut";
import type { AccessChoice } from "./cell-actions";
import type { GridModel } from "./model";
import type { Position } from "./selection";

const CHOICES: Record<string, AccessChoice> = {
  a: "allow",
  c: "conditional",
  d: "deny",
  delete: "inherit",
  backspace: "inherit",
};

/** The position that a navigation key moves to, or undefined for any other key. */
function destination(
  event: KeyboardEvent,
  { row, column }: Position,
  last: Position,
  pageRows: number,
): Position | undefined {
  const far = event.ctrlKey || event.metaKey;
  const first = { row: Math.min(2, last.row), column: Math.min(1, last.column) };
  const targets: Record<string, Position> = {
    ArrowUp: { row: far ? first.row : row - 1, column },
    ArrowDown: { row: far ? last.row : row + 1, column },
    ArrowLeft: { row, column: far ? first.column : column - 1 },
    ArrowRight: { row, column: far ? last.column : column + 1 },
    Home: { row: far ? first.row : row, column: first.column },
    End: { row: far ? last.row : row, column: last.column },
    PageUp: { row: Math.max(Math.min(first.row, row), row - pageRows), column },
    PageDown: { row: row + pageRows, column },
  };
  const target = event.altKey ? undefined : targets[event.key];
  const within = (value: number, most: number): number => Math.max(0, Math.min(most, value));
  return target && { row: within(target.row, last.row), column: within(target.column, last.column) };
}

export function useKeys(model: GridModel, pageRows: () => number): (event: KeyboardEvent) => void {
  const { matrix, edit } = useWorkspace();
  const { rows, columns, selection, actions } = model;

  /** Runs the key's command. Returns whether the key was handled. */
  function runCommand(event: KeyboardEvent, active: Position): boolean {
    const shortcut = shortcutOf(event);
    const [row, role] = [rows[active.row], columns.roles[active.column - 1]];
    const resource = row?.type === "resource" ? row.resource : undefined;
    const choice = CHOICES[shortcut];
    const step = { "alt+arrowup": -1, "alt+arrowleft": -1, "alt+arrowdown": 1, "alt+arrowright": 1 }[shortcut] as
      | 1
      | -1
      | undefined;
    const isSideways = event.key === "ArrowLeft" || event.key === "ArrowRight";

    if (choice) actions.choose(choice);
    else if (shortcut === "mod+a") selection.select({ row: 0, column: 0 });
    else if (shortcut === "escape") selection.select(active);
    else if (row?.type === "group" && (shortcut === " " || (shortcut === "enter" && !role)))
      model.toggleGroup(row.title);
    else if (shortcut === " " && resource && role) actions.cycle(resource, role);
    else if (resource && (shortcut === "f2" || (shortcut === "enter" && !role))) model.setRenaming(resource.key);
    else if (shortcut === "enter") model.focusPanel();
    else if (step && !isSideways && resource) edit(moveResource(matrix, resource, step));
    else if (step && isSideways && role) model.moveRole(role.key, step);
    else if (step && isSideways) columns.setLabelWidth(columns.labelWidth + step * 24);
    else return shortcut === " ";
    return true;
  }

  return (event) => {
    const { active, extent } = selection;
    if (event.target !== event.currentTarget) return;
    const last = { row: rows.length - 1, column: columns.roles.length };
    const target = destination(event, (event.shiftKey ? extent : active) ?? { row: 1, column: 1 }, last, pageRows());
    if (target && event.shiftKey && active) selection.extendTo(target);
    else if (target) selection.select(target);
    if (target || (active && runCommand(event, active))) event.preventDefault();
  };
}
