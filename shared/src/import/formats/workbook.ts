import type { Warning } from "../../input-error";
import { findSheetTables } from "../readers/sheet";
import { readXlsx } from "../readers/xlsx";
import type { TableDocument } from "../table";
import { isExportHeader } from "../tables/header";
import { isLegendHeading } from "../vocabulary/headings";

export async function parseWorkbook(bytes: Uint8Array, warnings: Warning[]): Promise<TableDocument> {
  const all = await readXlsx(bytes, warnings);
  // A workbook that Rolegrid exported has a legend sheet for human readers, which is skipped.
  const isExported = all.some(({ rows: [header] }) => header && isExportHeader(header));
  const sheets = all.filter(({ name }) => !(isExported && isLegendHeading(name)));
  const documents = sheets.map(({ name, rows }) =>
    findSheetTables(rows, warnings, { sheet: name, headings: sheets.length > 1 ? [name] : [] }),
  );
  return { tables: documents.flatMap(({ tables }) => tables), prose: documents.flatMap(({ prose }) => prose) };
}
