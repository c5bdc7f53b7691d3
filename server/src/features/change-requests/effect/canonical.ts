// Canonical forms for hashing. A matrix in memory can differ from its stored copy in field order and in empty fields,
// and both must get the same hash.
import { unique } from "@rolegrid/shared/collections";
import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Cell, ItemOf, ListName } from "@rolegrid/shared/matrix/schema";
import { canonicalFields } from "@rolegrid/shared/matrix/write";

/** JSON with each object's keys sorted. Empty values are kept: in a condition, `""`, `false` and `null` all differ. */
export function canonicalJson(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join()}]`;
  const fields: string[] = [];
  for (const key of Object.keys(value).sort()) {
    const inner: unknown = Reflect.get(value, key);
    if (inner !== undefined) fields.push(`${JSON.stringify(key)}:${canonicalJson(inner)}`);
  }
  return `{${fields.join()}}`;
}

export function canonicalCell(cell: Cell | null | undefined): Cell | null {
  return cell && typeof cell === "object" ? unique(cell).sort() : (cell ?? null);
}

const DEFAULTS: Record<string, unknown> = { kind: "data", severity: "error", max: 1 };

/** An item without its cells, its empty fields, and fields that hold their default value. */
export function canonicalItem(list: ListName, item: ItemOf<ListName>): object {
  return Object.fromEntries([...canonicalFields(list, item)].filter(([field, value]) => DEFAULTS[field] !== value));
}

/** Expects an edit from `editsBetween`, whose "update" edits are already canonical. */
export function canonicalEdit(edit: Edit): object {
  if (edit.type === "add") return { ...edit, item: canonicalItem(edit.list, edit.item) };
  if (edit.type === "set-cell") return { ...edit, cell: canonicalCell(edit.cell) };
  return edit.type === "describe" ? { ...edit, description: edit.description || undefined } : edit;
}
