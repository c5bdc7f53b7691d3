import { unique } from "../collections";
import { editsBetween } from "../edits/edits-between";
import { cellOf, findByKey, nameIn, sameCell } from "../matrix/lookup";
import type { Cell, Cells, ItemOf, ListName, Matrix } from "../matrix/schema";
import { itemsOf } from "../matrix/schema";
import { canonicalFields } from "../matrix/write";
import { describeCell, describeField, describeItem, fieldLabel } from "../report/describe-edit";
import { type ConflictResolver, changedSide, MERGE_SIDES, type MergeSide } from "./conflict-resolver";

type MatrixItem = ItemOf<ListName>;

const REFERENCE_FIELDS: Record<string, ListName> = { inherits: "roles", roles: "roles", resources: "resources" };

export const sameValue = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The items that a side edited or newly relies on, as `list key`. Deleting one on the other side is a conflict. */
export function touchedItems(base: Matrix, side: Matrix): Set<string> {
  const touched = new Set<string>();
  const touchReferences = (fields: object, old: object = {}): void => {
    for (const [field, list] of Object.entries(REFERENCE_FIELDS)) {
      const known: readonly string[] = Reflect.get(old, field) ?? [];
      for (const key of Reflect.get(fields, field) ?? []) if (!known.includes(key)) touched.add(`${list} ${key}`);
    }
  };
  for (const edit of editsBetween(base, side)) {
    if (edit.type === "set-cell") {
      touched.add(`resources ${edit.resource}`).add(`roles ${edit.role}`);
      if (Array.isArray(edit.cell)) for (const key of edit.cell) touched.add(`conditions ${key}`);
    } else if (edit.type === "add") touchReferences(edit.item);
    else if (edit.type === "update") {
      touched.add(`${edit.list} ${edit.key}`);
      touchReferences(edit.fields, findByKey<MatrixItem>(itemsOf(base, edit.list), edit.key));
    }
  }
  return touched;
}

/** Keeps what either side added, and drops what either side removed. */
function mergeLists({ base, draft, newest }: Record<MergeSide | "base", unknown>): unknown[] {
  const [old = [], mine = [], theirs = []] = [base, draft, newest].map((list) => (Array.isArray(list) ? list : []));
  return unique([...theirs, ...mine]).filter(
    (entry) => !old.includes(entry) || (mine.includes(entry) && theirs.includes(entry)),
  );
}

/** Merges a rule's exceptions one by one, so that two drafts which each add an exception do not conflict. */
function mergeExceptions(fields: Record<MergeSide | "base", Map<string, unknown>>): unknown[] | undefined {
  const texts = (side: MergeSide | "base"): string[] =>
    [fields[side].get("exceptions") ?? []].flat().map((one) => JSON.stringify(one));
  const merged = mergeLists({ base: texts("base"), draft: texts("draft"), newest: texts("newest") });
  return merged.length > 0 ? merged.map((text) => JSON.parse(String(text))) : undefined;
}

export function mergeFields(
  conflictResolver: ConflictResolver,
  list: ListName,
  items: Record<MergeSide, MatrixItem> & { base?: MatrixItem },
): MatrixItem {
  const { key } = items.newest;
  const [draft, newest] = [canonicalFields(list, items.draft), canonicalFields(list, items.newest)];
  const base = items.base ? canonicalFields(list, items.base) : new Map<string, unknown>();

  // Rules merge as a whole, because their fields depend on each other. So do two items that were added separately under
  // one key.
  if (list === "rules" || !items.base) {
    const exceptions = mergeExceptions({ base, draft, newest });
    const rest = (fields: Map<string, unknown>) => [...fields].filter(([field]) => field !== "exceptions");
    const wholes = { base: rest(base), draft: rest(draft), newest: rest(newest) };
    const describe = (side: MergeSide): string =>
      wholes[side]
        .map(([field, value]) => `${fieldLabel(field)}: ${describeField(conflictResolver[side], field, value)}`)
        .join("; ");
    const item =
      items[
        changedSide(wholes, sameValue) ??
          conflictResolver.resolve([list, key], describeItem(list, items.newest), describe)
      ];
    return list === "rules" ? ({ ...item, exceptions } as MatrixItem) : item;
  }

  const fields = unique([...newest.keys(), ...draft.keys()]).map((field) => {
    const values = { base: base.get(field), draft: draft.get(field), newest: newest.get(field) };
    const side = changedSide(values, sameValue);
    if (side) return [field, values[side]];
    if (Object.values(values).some(Array.isArray)) return [field, mergeLists(values)];
    const subject = `${describeItem(list, items.newest)}: ${fieldLabel(field)}`;
    return [
      field,
      values[
        conflictResolver.resolve([list, key, field], subject, (of) =>
          describeField(conflictResolver[of], field, values[of]),
        )
      ],
    ];
  });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

export function mergeCells(
  conflictResolver: ConflictResolver,
  resource: string,
  liveRoles: ReadonlySet<string>,
): Cells {
  const rowIn = (side: MergeSide | "base"): ItemOf<"resources"> | undefined =>
    findByKey(conflictResolver[side].resources, resource);
  const cellIn = (side: MergeSide | "base", role: string): Cell | undefined => {
    const row = rowIn(side);
    // If a side deleted the row or the role but the merge keeps it, that side counts as having left the cell unchanged.
    if (side !== "base" && !(row && findByKey(conflictResolver[side].roles, role))) return cellIn("base", role);
    return row && cellOf(row, role);
  };
  const roles = unique(MERGE_SIDES.flatMap((side) => Object.keys(rowIn(side)?.cells ?? {}))).filter((role) =>
    liveRoles.has(role),
  );
  return Object.fromEntries(
    roles.flatMap((role) => {
      const cells = { base: cellIn("base", role), draft: cellIn("draft", role), newest: cellIn("newest", role) };
      const subject = `${nameIn(conflictResolver.newest.roles, role)} · ${nameIn(conflictResolver.newest.resources, resource)}`;
      const describe = (side: MergeSide): string => describeCell(conflictResolver[side], cells[side]);
      const cell =
        cells[changedSide(cells, sameCell) ?? conflictResolver.resolve(["cell", resource, role], subject, describe)];
      return cell ? [[role, cell]] : [];
    }),
  );
}
