import type { Edit } from "@rolegrid/shared/edits/edit";
import { cellOf, findByKey, keysOf } from "@rolegrid/shared/matrix/lookup";
import type { ItemOf, ListName, Matrix } from "@rolegrid/shared/matrix/schema";
import { itemsOf } from "@rolegrid/shared/matrix/schema";
import { canonicalFields } from "@rolegrid/shared/matrix/write";
import { canonicalCell } from "../effect/canonical";

/** One thing that an edit sets: a cell, a field, whether an item exists, or the order of a list. */
export interface EditTarget {
  /**
   * The items and lists that it belongs to. An edit can change the target only if `subjectsOf(edit)` includes one of
   * them.
   */
  subjects: string[];
  /** The target's value in a matrix, as text that can be compared. */
  valueIn(matrix: Matrix): string;
  /** Whether a later value may still contain part of an earlier one, as a corrected description does. */
  mayBuildOn(earlier: string, later: string): boolean;
}

const MATRIX = "matrix";

export const itemSubject = (list: ListName, key: string): string => `${list} ${key}`;

export function subjectsOf(edit: Edit): string[] {
  if (edit.type === "describe") return [MATRIX];
  if (edit.type === "set-cell") return [itemSubject("resources", edit.resource)];
  if (edit.type === "order") return [edit.list];
  if (edit.type === "update") return [itemSubject(edit.list, edit.key)];
  return [itemSubject(edit.list, edit.type === "add" ? edit.item.key : edit.key), edit.list];
}

function target(subjects: string[], read: (matrix: Matrix) => unknown): EditTarget {
  return { subjects, valueIn: (matrix) => JSON.stringify(read(matrix) ?? null), mayBuildOn: () => true };
}

function cellTarget(resource: string, role: string): EditTarget {
  const read = (matrix: Matrix): unknown => {
    const row = findByKey(matrix.resources, resource);
    return row && canonicalCell(cellOf(row, role));
  };
  return {
    ...target([itemSubject("resources", resource), itemSubject("roles", role)], read),
    // A new cell value replaces the old one entirely, unless both are lists of conditions.
    mayBuildOn: (earlier, later) => earlier.startsWith("[") && later.startsWith("["),
  };
}

function fieldTarget(list: ListName, key: string, field: string): EditTarget {
  return target([itemSubject(list, key)], (matrix) => {
    const item = findByKey<ItemOf<ListName>>(itemsOf(matrix, list), key);
    return item && canonicalFields(list, item).get(field);
  });
}

/** The targets that an edit of `base` sets. Adding or removing an item counts as setting its `key` field. */
export function targetsOf(edit: Edit, base: Matrix): EditTarget[] {
  if (edit.type === "set-cell") return [cellTarget(edit.resource, edit.role)];
  if (edit.type === "remove") return [fieldTarget(edit.list, edit.key, "key")];
  if (edit.type === "update") return Object.keys(edit.fields).map((field) => fieldTarget(edit.list, edit.key, field));
  if (edit.type === "add")
    return [...canonicalFields(edit.list, edit.item).keys()].map((field) =>
      fieldTarget(edit.list, edit.item.key, field),
    );
  if (edit.type === "describe")
    return (["name", "description"] as const)
      .filter((field) => (edit[field] || "") !== (base[field] || ""))
      .map((field) => target([MATRIX], (matrix) => matrix[field] || undefined));
  const moved = new Set(edit.keys);
  return [target([edit.list], (matrix) => keysOf(itemsOf(matrix, edit.list)).filter((key) => moved.has(key)))];
}
