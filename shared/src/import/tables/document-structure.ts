import { sumOf } from "../../collections";
import { fold } from "../../text/fold";
import { enforceTableSize, type Table, type TableDocument } from "../table";
import type { Corrections } from "./corrections";
import { footnotesIn } from "./footnotes";
import { isExportHeader, normaliseHeaders } from "./header";
import { legendInProse, legendInTable, legendOf } from "./legend";
import { inferStructure, type TableStructure } from "./structure";

const hasKeys = ({ rows: [header] }: Table): boolean => header?.cells.some(({ key }) => key !== undefined) ?? false;
const isExportedSheet = ({ rows: [header] }: Table): boolean => header !== undefined && isExportHeader(header);

/** Infers the structure of each table in the document, except those that are legends. */
export function inferStructures({ tables: all, prose }: TableDocument, corrections: Corrections): TableStructure[] {
  enforceTableSize(sumOf(all, ({ rows }) => rows.length * (rows[0]?.cells.length ?? 0)));
  const legends = all.map((table) => (hasKeys(table) || isExportedSheet(table) ? undefined : legendInTable(table)));
  const legend = legendOf([...legendInProse(prose), ...legends.flatMap((entries) => entries ?? [])]);
  const footnotes = footnotesIn(prose);
  const uses = new Map<string, number>();

  return all
    .filter((_, at) => !legends[at])
    .flatMap(normaliseHeaders)
    .map((table) => {
      // Identify a table by its heading, not its position, so that corrections still apply after a table is added above
      // it.
      const name = table.headings?.at(-1) ?? table.sheet ?? "Table";
      let id = name;
      for (let use = uses.get(fold(name)) ?? 1; uses.has(fold(id)); uses.set(fold(name), use))
        id = `${name} (${++use})`;
      uses.set(fold(id), 1);
      // Rolegrid's exports contain users' descriptions, which must not be mistaken for legends or footnotes.
      const isExported =
        isExportedSheet(table) ||
        (hasKeys(table) && table.rows.slice(1).every(({ cells }) => cells[0]?.key !== undefined));
      const definitions = {
        corrected: (text: string) => corrections.mark(id, text),
        legend: isExported ? new Map() : legend,
        footnotes: isExported ? () => undefined : footnotes(table),
        isExportedSheet: isExportedSheet(table),
      };
      return inferStructure(id, table, definitions, corrections);
    });
}
