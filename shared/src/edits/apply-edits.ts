import type { z } from "zod";
import { ensure, unique } from "../collections";
import { InputError } from "../input-error";
import { checkConsistency } from "../matrix/consistency";
import { findByKey, unknownItemError, withChanged } from "../matrix/lookup";
import {
  type Cell,
  emptyMatrix,
  ITEM_NOUNS,
  ITEM_SCHEMAS,
  type ItemOf,
  itemsOf,
  type ListName,
  type Matrix,
} from "../matrix/schema";
import { validate } from "../matrix/validate";
import { quote } from "../text/words";
import type { Edit } from "./edit";

type MatrixItem = ItemOf<ListName>;

/** Applies edits copy-on-write, so that untouched items keep their identity and their cached results. */
class EditApplier {
  private readonly lists = new Map<ListName, Map<string, MatrixItem>>();
  private readonly editedCells = new Map<string, Map<string, Cell>>();
  private readonly rolesWithStaleCells = new Set<string>();

  constructor(private matrix: Matrix) {}

  apply(edit: Edit): void {
    if (edit.type === "set-cell") this.setCell(edit.resource, edit.role, edit.cell);
    else if (edit.type === "add") this.add(edit.list, edit.item);
    else if (edit.type === "update") this.update(edit.list, edit.key, edit.fields);
    else if (edit.type === "remove") this.remove(edit.list, edit.key);
    else if (edit.type === "order") this.order(edit.list, unique(edit.keys));
    else this.matrix = { ...this.matrix, name: edit.name, description: edit.description };
  }

  finish(): Matrix {
    this.dropStaleCells();
    const matrix: Matrix = {
      ...this.matrix,
      ...Object.fromEntries([...this.lists].map(([list, items]) => [list, [...items.values()]])),
    };
    if (this.editedCells.size === 0) return matrix;
    const resources = withChanged(matrix.resources, this.editedCells, (resource, cells) => ({
      ...resource,
      cells: Object.fromEntries(cells),
    }));
    return { ...matrix, resources };
  }

  private editableList<List extends ListName>(list: List): Map<string, ItemOf<List>> {
    return ensure(this.lists, list, () => new Map(itemsOf(this.matrix, list).map((item) => [item.key, item])));
  }

  private require<List extends ListName>(list: List, key: string): ItemOf<List> {
    const item = this.lists.has(list)
      ? this.editableList(list).get(key)
      : findByKey<ItemOf<List>>(itemsOf(this.matrix, list), key);
    if (!item) throw unknownItemError(list, key, [...this.editableList(list).values()]);
    return item;
  }

  private cellsOf(resource: string): Map<string, Cell> {
    return ensure(this.editedCells, resource, () => new Map(Object.entries(this.require("resources", resource).cells)));
  }

  private setCell(resource: string, role: string, cell: Cell | null): void {
    this.require("roles", role);
    if (Array.isArray(cell)) for (const condition of cell) this.require("conditions", condition);
    if (cell === null) this.cellsOf(resource).delete(role);
    else this.cellsOf(resource).set(role, cell);
  }

  private add(list: ListName, item: MatrixItem): void {
    if (this.editableList(list).has(item.key)) {
      throw new InputError({
        message: `There is already a ${ITEM_NOUNS[list]} ${quote(item.key)}.`,
        remedy: "Choose another key.",
      });
    }
    // A role that is removed and added again in one batch must start without its old cells.
    if (list === "roles" && this.rolesWithStaleCells.has(item.key)) this.dropStaleCells();
    this.editableList(list).set(item.key, item);
  }

  private update(list: ListName, key: string, fields: Record<string, unknown>): void {
    if ("key" in fields || "cells" in fields) {
      throw new InputError({
        message: `An update of ${quote(key)} cannot change its key or its cells.`,
        remedy: 'Keys are fixed; change cells with "set-cell".',
      });
    }
    const merged = Object.entries({ ...this.require(list, key), ...fields }).filter(([, value]) => value !== null);
    const schema: z.ZodType<MatrixItem> = ITEM_SCHEMAS[list];
    this.editableList(list).set(key, validate(schema, Object.fromEntries(merged)));
  }

  private remove(list: ListName, key: string): void {
    this.require(list, key);
    this.editableList(list).delete(key);
    if (list === "resources") this.editedCells.delete(key);
    if (list === "roles") this.rolesWithStaleCells.add(key);
  }

  private order(list: ListName, keys: readonly string[]): void {
    const moved = new Set(keys);
    const queue = keys.map((key) => this.require(list, key)).reverse();
    const items = [...this.editableList(list).values()].map((item) =>
      moved.has(item.key) ? (queue.pop() ?? item) : item,
    );
    this.lists.set(list, new Map(items.map((item) => [item.key, item])));
  }

  /** Deletes the cells of all removed roles in a single pass over the resources. */
  private dropStaleCells(): void {
    if (this.rolesWithStaleCells.size === 0) return;
    for (const { key, cells } of this.editableList("resources").values()) {
      for (const role of this.editedCells.get(key)?.keys() ?? Object.keys(cells)) {
        if (this.rolesWithStaleCells.has(role)) this.cellsOf(key).delete(role);
      }
    }
    this.rolesWithStaleCells.clear();
  }
}

/** Applies edits that were accepted before, such as stored ones, without checking the whole result again. */
export function replayEdits(matrix: Matrix, edits: Iterable<Edit>): Matrix {
  const applier = new EditApplier(matrix);
  for (const edit of edits) applier.apply(edit);
  return applier.finish();
}

/** Applies all of the edits, or throws `InputError` and applies none. Only the end result has to be a valid matrix. */
export function applyEdits(matrix: Matrix, edits: readonly Edit[]): Matrix {
  const result = replayEdits(matrix, edits);
  // The full check is slow on a large matrix. Cell edits are already validated as they apply, and a new condition
  // cannot break a row.
  const others = edits.filter((edit) => edit.type !== "set-cell");
  if (others.some((edit) => edit.type !== "add" || edit.list !== "conditions")) checkConsistency(result);
  else if (others.length > 0) checkConsistency({ ...emptyMatrix(result.name), conditions: result.conditions });
  return result;
}
