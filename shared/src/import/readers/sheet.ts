import type { Warning } from "../../input-error";
import { isKnown, readMark } from "../marks";
import { fold, type Table, type TableRow, textAt } from "../table";
import { isLabelHeading, isResourceHeading, isRoleHeading } from "../vocabulary";

const TITLE_ROWS = 20;

const textsOf = ({ cells }: TableRow): string[] => cells.map(({ text }) => fold(text)).filter(Boolean);
const hasMarks = (row: TableRow): boolean => textsOf(row).some((text) => isKnown(readMark(text)));
const headsGrantList = (row: TableRow): boolean =>
  textsOf(row).some(isRoleHeading) && textsOf(row).some(isResourceHeading);

/** Titles above the header are narrower than it. */
function headerPosition(top: TableRow[]): number {
  const firstMarked = top.findIndex(({ cells }) =>
    cells.some(({ text }) => ["yes", "no", "x"].includes(readMark(text).type)),
  );
  const above = top.slice(0, firstMarked > 0 ? firstMarked : 5);
  const listHeader = above.findIndex(headsGrantList);
  const widths = above.map((row) => textsOf(row).length);
  return listHeader >= 0 ? listHeader : Math.max(0, widths.indexOf(Math.max(...widths)));
}

/** Read on under the old header, a second table's marks would go to the wrong roles. */
function isNextHeader(row: TableRow, header: TableRow, previous: TableRow): boolean {
  if (hasMarks(row)) return false;
  const [texts, known] = [textsOf(row), textsOf(header)];
  if (texts.length < 2 || texts.join("\n") === known.join("\n")) return false;
  if (isLabelHeading(textAt(row, 0)) || texts.some((text) => known.includes(text))) return true;
  const followsBreak = row.line > previous.line + 1 || textsOf(previous).length === 1;
  return followsBreak && texts.length >= known.length - 1 && new Set(texts).size === texts.length;
}

/** The tables of a sheet: usually one, but people do stack several. */
export function sheetTables(all: TableRow[], warnings: Warning[]): Table[] {
  const rows = all.slice(headerPosition(all.slice(0, TITLE_ROWS)));
  let [header] = rows;
  if (!header || headsGrantList(header)) return [{ rows }];
  const tables: Table[] = [{ rows: [] }];
  let previous = header;
  for (const row of rows) {
    if (row !== header && isNextHeader(row, header, previous)) {
      const title = previous !== header && textsOf(previous).length === 1 ? tables.at(-1)?.rows.pop() : undefined;
      tables.push({ headings: title?.cells.map(({ text }) => text).filter(Boolean), rows: [] });
      header = row;
      warnings.push({ place: `line ${row.line}`, message: "This row was taken for the header of another table." });
    }
    tables.at(-1)?.rows.push(row);
    previous = row;
  }
  return tables;
}
