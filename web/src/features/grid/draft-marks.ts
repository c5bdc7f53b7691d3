import { ensure } from "@rolegrid/shared/collections";
import type { ChangeReport } from "~/lib/change-report";

/** For each resource that the draft touches, the roles whose cell or whose access it changes. */
export type DraftMarks = ReadonlyMap<string, ReadonlySet<string>>;

export function draftMarksOf({ comparison, edits }: ChangeReport): DraftMarks {
  const marks = new Map<string, Set<string>>();
  const rolesOf = (resource: string): Set<string> => ensure(marks, resource, () => new Set());
  for (const { resource, role } of comparison.cells) rolesOf(resource).add(role);
  for (const edit of edits) {
    if (edit.type === "set-cell") rolesOf(edit.resource).add(edit.role);
    else if (edit.type === "add" && edit.list === "resources") rolesOf(edit.item.key);
    else if (edit.type === "update" && edit.list === "resources") rolesOf(edit.key);
  }
  return marks;
}
