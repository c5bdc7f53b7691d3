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
  type ListName,
  type Matrix,
} from "../matrix/schema";
import { validate } from "../matrix/validate";
import { quote } from "../text/words";
import type { Edit } from "./edit";

type Item = ItemOf<ListName>;

/** Copies only what the edits touch, so that everything else keeps its identity and its cached results. */
class Workbench {
  private readonly lists = new Map<ListName, Map<string, Item>>();
  private readonly openCells = new Map<string, Map<string, Cell>>();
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
    if (this.openCells.size === 0) return matrix;
    const resources = withChanged(matrix.resources, this.openCells, (resource, cells) => ({
      ...resource,
      cells: Object.fromEntries(cells),
    }));
    return { ...matrix, resources };
  }

  private opened<List extends ListName>(list: List): Map<string, ItemOf<List>> {
    return ensure(this.lists, list, () => new Map(this.matrix[list].map((item) => [item.key, item])));
  }

  private require<List extends ListName>(list: List, key: string): ItemOf<List> {
    const item = this.lists.has(list) ? this.opened(list).get(key) : findByKey<ItemOf<List>>(this.matrix[list], key);
    if (!item) throw unknownItemError(list, key, [...this.opened(list).values()]);
    return item;
  }

  private cellsOf(resource: string): Map<string, Cell> {
    return ensure(this.openCells, resource, () => new Map(Object.entries(this.require("resources", resource).cells)));
  }

  private setCell(resource: string, role: string, cell: Cell | null): void {
    this.require("roles", role);
    if (Array.isArray(cell)) for (const condition of cell) this.require("conditions", condition);
    if (cell === null) this.cellsOf(resource).delete(role);
    else this.cellsOf(resource).set(role, cell);
  }

  private add(list: ListName, item: Item): void {
    if (this.opened(list).has(item.key)) {
      throw new InputError({
        message: `There is already a ${ITEM_NOUNS[list]} ${quote(item.key)}.`,
        remedy: "Choose another key.",
      });
    }
    // A role that comes back must not find the cells that it had before.
    if (list === "roles" && this.rolesWithStaleCells.has(item.key)) this.dropStaleCells();
    this.opened(list).set(item.key, item);
  }

  private update(list: ListName, key: string, fields: Record<string, unknown>): void {
    if ("key" in fields || "cells" in fields) {
      throw new InputError({
        message: `An update of ${quote(key)} cannot change its key or its cells.`,
        remedy: 'Keys are fixed; change cells with "set-cell".',
      });
    }
    const merged = Object.entries({ ...this.require(list, key), ...fields }).filter(([, value]) => value !== null);
    const schema: z.ZodType<Item> = ITEM_SCHEMAS[list];
    this.opened(list).set(key, validate(schema, Object.fromEntries(merged)));
  }

  private remove(list: ListName, key: string): void {
    this.require(list, key);
    this.opened(list).delete(key);
    if (list === "resources") this.openCells.delete(key);
    if (list === "roles") this.rolesWithStaleCells.add(key);
  }

  private order(list: ListName, keys: readonly string[]): void {
    const moved = new Set(keys);
    const queue = keys.map((key) => this.require(list, key)).reverse();
    const items = [...this.opened(list).values()].map((item) => (moved.has(item.key) ? (queue.pop() ?? item) : item));
    this.lists.set(list, new Map(items.map((item) => [item.key, item])));
  }

  /** One pass for all removed roles, however many there are. */
  private dropStaleCells(): void {
    if (this.rolesWithStaleCells.size === 0) return;
    for (const { key, cells } of this.opened("resources").values()) {
      for (const role of this.openCells.get(key)?.keys() ?? Object.keys(cells)) {
        if (this.rolesWithStaleCells.has(role)) this.cellsOf(key).delete(role);
      }
    }
    this.rolesWithStaleCells.clear();
  }
}

/** Applies edits that were accepted before, such as stored ones, without checking the whole result again. */
export function replayEdits(matrix: Matrix, edits: Iterable<Edit>): Matrix {
  const workbench = new Workbench(matrix);
  for (const edit of edits) workbench.apply(edit);
  return workbench.finish();
}

/** Applies all of the edits or, throwing `InputError`, none. Only the end result has to be a sound matrix. */
export function applyEdits(matrix: Matrix, edits: readonly Edit[]): Matrix {
  const result = replayEdits(matrix, edits);
  // Cell edits are checked one by one, and a new condition harms no row, which keeps a click cheap on a large matrix.
  const others = edits.filter((edit) => edit.type !== "set-cell");
  if (others.some((edit) => edit.type !== "add" || edit.list !== "conditions")) checkConsistency(result);
  else if (others.length > 0) checkConsistency({ ...emptyMatrix(result.name), conditions: result.conditions });
  return result;
}
