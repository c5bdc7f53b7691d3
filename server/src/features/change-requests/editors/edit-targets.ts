import type { Edit } from "@rolegrid/shared/edits/edit";
import { cellOf, findByKey, keysOf } from "@rolegrid/shared/matrix/lookup";
import type { ItemOf, ListName, Matrix } from "@rolegrid/shared/matrix/schema";
import { canonicalFields } from "@rolegrid/shared/matrix/write";
import { canonicalCell } from "../effect/canonical";

/** One thing that an edit sets: a cell, a field, whether an item exists, or the order of a list. */
export interface Target {
  /** A step can only change the target if `subjectsOf` one of its edits names one of these. */
  subjects: string[];
  /** As text. Equal values give equal text. */
  valueIn(matrix: Matrix): string;
  /** Whether an earlier value may live on in a later, different one, as a text does that was corrected. */
  mayLiveOn(earlier: string, later: string): boolean;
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

function target(subjects: string[], read: (matrix: Matrix) => unknown): Target {
  return { subjects, valueIn: (matrix) => JSON.stringify(read(matrix) ?? null), mayLiveOn: () => true };
}

function cellTarget(resource: string, role: string): Target {
  const read = (matrix: Matrix): unknown => {
    const row = findByKey(matrix.resources, resource);
    return row && canonicalCell(cellOf(row, role));
  };
  return {
    ...target([itemSubject("resources", resource), itemSubject("roles", role)], read),
    // Setting a cell replaces it whole, except that one list of conditions can build on another.
    mayLiveOn: (earlier, later) => earlier.startsWith("[") && later.startsWith("["),
  };
}

function fieldTarget(list: ListName, key: string, field: string): Target {
  return target([itemSubject(list, key)], (matrix) => {
    const item = findByKey<ItemOf<ListName>>(matrix[list], key);
    return item && canonicalFields(list, item).get(field);
  });
}

/** What an edit sets on its way from `base`. An item exists where it has the field `key`. */
export function targetsOf(edit: Edit, base: Matrix): Target[] {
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
  return [target([edit.list], (matrix) => keysOf(matrix[edit.list]).filter((key) => moved.has(key)))];
}
