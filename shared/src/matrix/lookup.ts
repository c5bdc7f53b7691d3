import { InputError } from "../input-error";
import { didYouMean } from "../text/did-you-mean";
import { quote } from "../text/words";
import {
  type Cell,
  ITEM_NOUNS,
  type ItemOf,
  itemsOf,
  type Kind,
  type ListName,
  type Matrix,
  type Resource,
  RISKS,
  type Risk,
} from "./schema";

export interface Keyed {
  key: string;
  name?: string;
}

const indexes = new WeakMap<readonly Keyed[], ReadonlyMap<string, number>>();

/** Maps each key to its position in the list. The map is cached for each list. */
export function positionsIn(items: readonly Keyed[]): ReadonlyMap<string, number> {
  const known = indexes.get(items);
  if (known) return known;
  const positions = new Map<string, number>();
  items.forEach(({ key }, position) => void positions.set(key, position));
  indexes.set(items, positions);
  return positions;
}

/**
 * Copies the list and applies changes, which must not alter keys. The copy shares the list's cached index, so a small
 * edit stays cheap.
 */
export function withChanged<Item extends Keyed, Change>(
  items: readonly Item[],
  changes: ReadonlyMap<string, Change>,
  apply: (item: Item, change: Change) => Item,
): Item[] {
  const [copy, positions] = [items.slice(), positionsIn(items)];
  for (const [key, change] of changes) {
    const position = positions.get(key) ?? -1;
    const item = items[position];
    if (item) copy[position] = apply(item, change);
  }
  indexes.set(copy, positions);
  return copy;
}

export function findByKey<Item extends Keyed>(items: readonly Item[], key: string): Item | undefined {
  const position = positionsIn(items).get(key);
  return position === undefined ? undefined : items[position];
}

export function unknownItemError(list: ListName, key: string, items: readonly Keyed[]): InputError {
  return new InputError({
    message: `There is no ${ITEM_NOUNS[list]} ${quote(key)}.`,
    remedy: didYouMean(key, items) ?? `Use the key of one of the matrix's ${list}.`,
  });
}

/** Like `findByKey`, but an unknown key throws an `InputError` with a suggestion. */
export function requireItem<List extends ListName>(matrix: Matrix, list: List, key: string): ItemOf<List> {
  const item = findByKey<ItemOf<List>>(itemsOf(matrix, list), key);
  if (!item) throw unknownItemError(list, key, itemsOf(matrix, list));
  return item;
}

/** The role's own cell; undefined means that it inherits. */
export function cellOf(resource: Resource, role: string): Cell | undefined {
  return Object.hasOwn(resource.cells, role) ? resource.cells[role] : undefined;
}

export function sameCell(a: Cell | undefined, b: Cell | undefined): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  return a.every((key) => b.includes(key)) && b.every((key) => a.includes(key));
}

export function nameOf(item: Keyed): string {
  return item.name || item.key;
}

/** The name of the item with this key, or the key itself when the list lacks it. */
export function nameIn(items: readonly Keyed[], key: string): string {
  return findByKey(items, key)?.name || key;
}

export function kindOf(resource: Resource): Kind {
  return resource.kind ?? "data";
}

export const KIND_TITLES: Record<Kind, string> = {
  page: "Pages",
  component: "Components",
  data: "Data",
  action: "Actions",
  api: "API",
};

/** Where the application enforces the row, such as `api DELETE /worlds/[id]`. */
export function addressOf(resource: Resource): string {
  return [kindOf(resource), resource.method?.toUpperCase(), resource.path].filter(Boolean).join(" ");
}

/** Higher is riskier. What has no stated risk ranks between low and medium. */
export function riskRank(risk: Risk | undefined): number {
  return risk ? RISKS.indexOf(risk) : 1.5;
}

export const keysOf = (items: readonly { key: string }[]): string[] => items.map(({ key }) => key);

/** Whether both lists have the same keys in the same order. */
export const sameKeys = (a: readonly Keyed[], b: readonly Keyed[]): boolean =>
  a.length === b.length && a.every(({ key }, at) => key === b[at]?.key);
