import { InputError } from "../input-error";
import { memoize } from "../memoize";
import { didYouMean } from "../text/did-you-mean";
import { quote } from "../text/words";
import {
  type Cell,
  ITEM_NOUNS,
  type ItemOf,
  type Kind,
  type ListName,
  type Matrix,
  type Resource,
  RISKS,
  type Risk,
} from "./schema";

interface Keyed {
  key: string;
  name?: string;
}

const positionsIn = memoize((items: readonly Keyed[]) => {
  const positions = new Map<string, number>();
  for (const [position, { key }] of items.entries()) positions.set(key, position);
  return positions;
});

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

/** Like `findByKey`, for a key that a user typed. */
export function requireItem<List extends ListName>(matrix: Matrix, list: List, key: string): ItemOf<List> {
  const item = findByKey<ItemOf<List>>(matrix[list], key);
  if (!item) throw unknownItemError(list, key, matrix[list]);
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
