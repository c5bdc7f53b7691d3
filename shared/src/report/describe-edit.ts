import { conditionNames, describeCondition } from "../access/sentences";
import type { Edit } from "../edits/edit";
import { cellOf, findByKey, nameIn, nameOf } from "../matrix/lookup";
import {
  BOOLEAN_FIELDS,
  type Cell,
  ITEM_NOUNS,
  type ItemField,
  type ItemOf,
  itemsOf,
  type ListName,
  type Matrix,
  type RuleException,
  type Selector,
} from "../matrix/schema";
import type { When } from "../matrix/when";
import { describeException, describeRule, describeSelector } from "../rules/sentences";
import { capitalise, listOf } from "../text/words";

/** What each field is called in reports and merge conflicts. */
const FIELD_LABELS: Record<string, string> = {
  key: "key",
  name: "name",
  description: "description",
  useCases: "use cases",
  inherits: "parents",
  anonymous: "anonymous",
  default: "default for new users",
  grantsAll: "all-granting",
  risk: "risk",
  level: "level",
  managesPeers: "manages its own level",
  replaces: "replaced roles",
  scope: "scope",
  within: "enclosing scope",
  attr: "id attribute",
  overrides: "overrides outer roles",
  when: "test",
  kind: "kind",
  group: "group",
  object: "object",
  action: "action",
  path: "path",
  method: "method",
  cells: "cells",
  type: "type",
  severity: "severity",
  roles: "roles",
  resources: "resources",
  select: "selection",
  max: "max",
  exceptions: "exceptions",
} satisfies Record<ItemField, string>;

export function fieldLabel(field: string): string {
  return FIELD_LABELS[field] ?? field;
}

export function describeCell(matrix: Matrix, cell: Cell | null | undefined): string {
  if (!cell) return "not set";
  return typeof cell === "string" ? cell : `allow if ${conditionNames(matrix, cell)}`;
}

/** The value of an item's field, with names in place of keys. */
export function describeField(matrix: Matrix, field: string, value: unknown): string {
  if (field === "when") return describeCondition({ key: "", when: (value ?? undefined) as When | undefined });
  if (field === "select") return describeSelector(value as Selector | undefined) ?? "none";
  if (field === "exceptions")
    return ((value ?? []) as RuleException[]).map((one) => describeException(matrix, one)).join("; ") || "none";
  if ((field === "scope" || field === "within") && typeof value === "string")
    return nameIn(itemsOf(matrix, "scopes"), value);
  if (field === "scope") return "global";
  if (field === "attr" && !value) return "the default";
  if (BOOLEAN_FIELDS.has(field)) return value ? "yes" : "no";
  if (!Array.isArray(value)) return String(value ?? "") || "none";
  const named = field === "resources" ? matrix.resources : matrix.roles;
  return listOf(value.map((key) => nameIn(named, String(key)))) || "none";
}

export function describeItem(list: ListName, item: { key: string; name?: string }): string {
  return `${capitalise(ITEM_NOUNS[list])} ${nameOf(item)}`;
}

export interface EditInWords {
  subject: string;
  action: string;
  before?: string;
  after?: string;
}

/** Describes an edit, with one entry for each thing that it changes between `before` and `after`. */
export function describeEdit(edit: Edit, before: Matrix, after: Matrix): EditInWords[] {
  if (edit.type === "set-cell") {
    const subject = `${nameIn(after.roles, edit.role)} · ${nameIn(after.resources, edit.resource)}`;
    const row = findByKey(before.resources, edit.resource);
    const old = describeCell(before, row && cellOf(row, edit.role));
    return [{ subject, action: "cell", before: old, after: describeCell(after, edit.cell) }];
  }
  if (edit.type === "describe") {
    return (["name", "description"] as const)
      .filter((field) => (before[field] ?? "") !== (after[field] ?? ""))
      .map((field) => ({
        subject: "Matrix",
        action: field,
        before: before[field] || "none",
        after: after[field] || "none",
      }));
  }
  if (edit.type === "order") return [{ subject: capitalise(edit.list), action: "reordered" }];
  if (edit.type === "add" && edit.list === "rules")
    return [
      {
        subject: describeItem(edit.list, edit.item),
        action: "added",
        before: "none",
        after: describeRule(after, edit.item),
      },
    ];
  if (edit.type === "add") return [{ subject: describeItem(edit.list, edit.item), action: "added" }];

  const old = findByKey<ItemOf<ListName>>(itemsOf(before, edit.list), edit.key) ?? { key: edit.key };
  const subject = describeItem(edit.list, old);
  if (edit.type === "remove") return [{ subject, action: "removed" }];
  return Object.entries(edit.fields).map(([field, value]) => ({
    subject,
    action: fieldLabel(field),
    before: describeField(before, field, Reflect.get(old, field)),
    after: describeField(after, field, value),
  }));
}
