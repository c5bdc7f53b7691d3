import { unique } from "../collections";
import { cellOf, findByKey, sameCell, sameKeys } from "../matrix/lookup";
import type { ItemOf, ListName, Matrix } from "../matrix/schema";
import { itemsOf, LISTS } from "../matrix/schema";
import { canonicalFields } from "../matrix/write";
import { addItem, type Edit, setCell } from "./edit";

type MatrixItem = ItemOf<ListName>;

function changedFields(list: ListName, before: MatrixItem, after: MatrixItem): [string, unknown][] {
  const [old, current] = [canonicalFields(list, before), canonicalFields(list, after)];
  return unique([...old.keys(), ...current.keys()])
    .filter((field) => JSON.stringify(old.get(field)) !== JSON.stringify(current.get(field)))
    .map((field) => [field, current.get(field) ?? null]);
}

/** The edit that turns one order of the same keys into another, naming only the keys that are out of place. */
export function reorder(list: ListName, current: readonly string[], wanted: readonly string[]): Edit[] {
  const keys = wanted.filter((key, position) => key !== current[position]);
  return keys.length > 0 ? [{ type: "order", list, keys }] : [];
}

/** Finds an item by key. It tries the same position first, which usually avoids indexing the list. */
function counterpart<One extends MatrixItem>(items: readonly One[], key: string, position: number): One | undefined {
  return items[position]?.key === key ? items[position] : findByKey(items, key);
}

function* listEdits(list: ListName, before: Matrix, after: Matrix): Generator<Edit> {
  const [olds, currents]: [readonly MatrixItem[], readonly MatrixItem[]] = [
    itemsOf(before, list),
    itemsOf(after, list),
  ];
  if (olds === currents) return;
  const keys: string[] = [];
  for (const [position, { key }] of olds.entries()) {
    if (counterpart(currents, key, position)) keys.push(key);
    else yield { type: "remove", list, key };
  }
  for (const [position, item] of currents.entries()) {
    const old = counterpart(olds, item.key, position);
    if (!old) {
      keys.push(item.key);
      yield addItem(list, "cells" in item ? { ...item, cells: {} } : item);
    } else if (old !== item) {
      const fields = changedFields(list, old, item);
      if (fields.length > 0) yield { type: "update", list, key: item.key, fields: Object.fromEntries(fields) };
    }
  }
  yield* reorder(
    list,
    keys,
    currents.map((item) => item.key),
  );
}

function* cellEdits(before: Matrix, after: Matrix): Generator<Edit> {
  for (const [position, resource] of after.resources.entries()) {
    const old = counterpart(before.resources, resource.key, position);
    if (old?.cells === resource.cells) continue;
    for (const role of unique([...Object.keys(old?.cells ?? {}), ...Object.keys(resource.cells)])) {
      const cell = cellOf(resource, role);
      if (sameCell(old && cellOf(old, role), cell) || !findByKey(after.roles, role)) continue;
      yield setCell(resource.key, role, cell ?? null);
    }
  }
}

/**
 * If both sides have the same rows in the same order, drops the identical ones. After a single cell edit, only one row
 * is left.
 */
function withoutSharedRows(before: Matrix, after: Matrix): [Matrix, Matrix] {
  const [olds, currents] = [before.resources, after.resources];
  if (!sameKeys(olds, currents)) return [before, after];
  return [
    { ...before, resources: olds.filter((old, at) => old !== currents[at]) },
    { ...after, resources: currents.filter((current, at) => current !== olds[at]) },
  ];
}

/** The edits that turn one matrix into another. Undo, restore, import and stored versions all come from here. */
export function editsBetween(from: Matrix, to: Matrix): Edit[] {
  const [before, after] = withoutSharedRows(from, to);
  const { name, description } = after;
  const renamed = name !== before.name || (description ?? "") !== (before.description ?? "");
  return [
    ...(renamed ? [{ type: "describe", name, description } as const] : []),
    ...LISTS.flatMap((list) => [...listEdits(list, before, after)]),
    ...cellEdits(before, after),
  ];
}
