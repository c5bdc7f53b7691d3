import { ensure } from "../../collections";
import type { Role } from "../../matrix/schema";
import { fold } from "../../text/fold";
import { quote } from "../../text/words";
import { BLANK, placeOf, type SourceLocation, type TableCell, type TableRow } from "../table";
import { parseRoleList } from "./cell-lists";
import type { Column } from "./columns";
import { labelOf } from "./footnotes";
import { actionOf } from "./header";
import type { Grant, RowContext } from "./row-reader";

export function roleFrom(cell: TableCell, { structure, builder }: RowContext, location: SourceLocation): Role {
  const { text, key, note } = labelOf(cell, structure.definitions.footnotes);
  const name = text.replace(/\s+/g, " ");
  return builder.role({ key: key ?? name, name, description: note }, location);
}

/**
 * Whether the column's cells are lists of roles: its heading is plural or an action, or it follows the resource and has
 * separators.
 */
export function isRoleListColumn({ structure }: RowContext, column: Column): boolean {
  const labelAt = structure.layout.findIndex((kind) => kind === "resource" || kind === "key");
  const isPlural = /s$|\(s\)|^who|rollen|роли| (to|for)$/i.test(column.text) || actionOf(column) !== undefined;
  return labelAt >= 0 && (isPlural || (labelAt < column.at && column.texts.some((text) => /[,;\n、]/.test(text))));
}

/** Returns a function that reads the role or roles named in a cell, as grants. */
export function roleCellReader(context: RowContext): (row: TableRow, column: Column) => Grant[] {
  const { structure, builder } = context;
  const spellings = new Map<string, string>();
  const roles = new Map<string, Role>();
  const isList = new Map<Column, boolean>();
  const hasMarks = structure.layout.includes("permission");
  // A two-column list is usually generated, so its keys are exact. Wider sheets are typed by hand, so spellings that
  // differ in case are merged.
  const roleNamed = (written: string, location: SourceLocation, column: number): Role =>
    ensure(roles, written, () => {
      const first = ensure(spellings, fold(written), () => written);
      const text = structure.columns.filter((named) => named.text).length > 2 ? first : written;
      if (first !== written)
        builder.warnings.push({
          place: placeOf(location, column),
          message: `${quote(written)} is spelt much like ${quote(first)}, and was taken for ${text === first ? "the same" : "another"} role.`,
        });
      return hasMarks ? roleFrom({ text }, context, location) : builder.role({ key: text }, location);
    });

  return (row, column) => {
    const [location, { text }] = [{ sheet: structure.table.sheet, line: row.line }, row.cells[column.at] ?? BLANK];
    if (!text) return [];
    if (!ensure(isList, column, () => isRoleListColumn(context, column)))
      return [{ role: roleNamed(text, location, column.at), mark: { type: "yes" }, column: column.at }];
    const roleGrants = parseRoleList(text);
    const place = placeOf(location, column.at);
    if (!roleGrants && structure.layout[column.at] === "denied-roles")
      return [{ mark: { type: "no" }, column: column.at }];
    if (!roleGrants)
      builder.warnings.push({ place, message: `${quote(text)} is no plain list of roles, so it gives nobody access.` });
    if (roleGrants?.some(({ name }) => name === undefined))
      builder.warnings.push({ place, message: `${quote(text)} was read as every role that the file names.` });
    return (roleGrants ?? []).map(({ name, mark }) => ({
      role: name === undefined ? undefined : roleNamed(name, location, column.at),
      mark,
      column: column.at,
    }));
  };
}
