import type { Warning } from "../../input-error";
import { sheetTables } from "../readers/sheet";
import { readXlsx } from "../readers/xlsx";
import type { TableDocument } from "../table";
import { isOwnHeader } from "../tables/header";
import { isLegendHeading } from "../words/headings";

export async function documentInWorkbook(bytes: Uint8Array, warnings: Warning[]): Promise<TableDocument> {
  const all = await readXlsx(bytes, warnings);
  // A workbook that Rolegrid exported has a legend sheet for human readers, which is skipped.
  const isOwn = all.some(({ rows: [header] }) => header && isOwnHeader(header));
  const sheets = all.filter(({ name }) => !(isOwn && isLegendHeading(name)));
  const documents = sheets.map(({ name, rows }) =>
    sheetTables(rows, warnings, { sheet: name, headings: sheets.length > 1 ? [name] : [] }),
  );
  return { tables: documents.flatMap(({ tables }) => tables), prose: documents.flatMap(({ prose }) => prose) };
}
