import { ensure } from "../../collections";
import type { Role } from "../../matrix/schema";
import { quote } from "../../text/words";
import { BLANK, fold, placeOf, type Spot, type TableCell, type TableRow } from "../table";
import type { Column } from "./columns";
import { labelOf } from "./footnotes";
import { actionOf } from "./header";
import type { Grant, TableReading } from "./line";
import { holdersIn } from "./role-lists";

export function roleFrom(cell: TableCell, { plan, builder }: TableReading, spot: Spot): Role {
  const { text, key, note } = labelOf(cell, plan.glossary.footnotes);
  const name = text.replace(/\s+/g, " ");
  return builder.role({ key: key ?? name, name, description: note }, spot);
}

/**
 * Whether the column's cells are lists of roles: its heading is plural or an action, or it follows the resource and has
 * separators.
 */
export function holdsLists({ plan }: TableReading, column: Column): boolean {
  const labelAt = plan.layout.findIndex((kind) => kind === "resource" || kind === "key");
  const isPlural = /s$|\(s\)|^who|rollen|роли| (to|for)$/i.test(column.text) || actionOf(column) !== undefined;
  return labelAt >= 0 && (isPlural || (labelAt < column.at && column.texts.some((text) => /[,;\n、]/.test(text))));
}

/** Returns a function that reads the role or roles named in a cell, as grants. */
export function holderReader(reading: TableReading): (row: TableRow, column: Column) => Grant[] {
  const { plan, builder } = reading;
  const spellings = new Map<string, string>();
  const roles = new Map<string, Role>();
  const isList = new Map<Column, boolean>();
  const hasMarks = plan.layout.includes("permission");
  // A two-column list is usually generated, so its keys are exact. Wider sheets are typed by hand, so spellings that
  // differ in case are merged.
  const roleNamed = (written: string, spot: Spot, column: number): Role =>
    ensure(roles, written, () => {
      const first = ensure(spellings, fold(written), () => written);
      const text = plan.columns.filter((named) => named.text).length > 2 ? first : written;
      if (first !== written)
        builder.warnings.push({
          place: placeOf(spot, column),
          message: `${quote(written)} is spelt much like ${quote(first)}, and was taken for ${text === first ? "the same" : "another"} role.`,
        });
      return hasMarks ? roleFrom({ text }, reading, spot) : builder.role({ key: text }, spot);
    });

  return (row, column) => {
    const [spot, { text }] = [{ sheet: plan.table.sheet, line: row.line }, row.cells[column.at] ?? BLANK];
    if (!text) return [];
    if (!ensure(isList, column, () => holdsLists(reading, column)))
      return [{ role: roleNamed(text, spot, column.at), mark: { type: "yes" }, column: column.at }];
    const holders = holdersIn(text);
    const place = placeOf(spot, column.at);
    if (!holders && plan.layout[column.at] === "denied-roles") return [{ mark: { type: "no" }, column: column.at }];
    if (!holders)
      builder.warnings.push({ place, message: `${quote(text)} is no plain list of roles, so it gives nobody access.` });
    if (holders?.some(({ name }) => name === undefined))
      builder.warnings.push({ place, message: `${quote(text)} was read as every role that the file names.` });
    return (holders ?? []).map(({ name, mark }) => ({
      role: name === undefined ? undefined : roleNamed(name, spot, column.at),
      mark,
      column: column.at,
    }));
  };
}
