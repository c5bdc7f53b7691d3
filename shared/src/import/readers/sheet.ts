import type { Warning } from "../../input-error";
import { fold } from "../../text/fold";
import { isKnown, isPlainMark, readMark } from "../marks";
import { type ProseLine, placeOf, type Table, type TableDocument, type TableRow, textAt } from "../table";
import { isExportHeader, isSubHeader } from "../tables/header";
import { isLegendText } from "../tables/legend";
import { isLabelHeading, isLegendHeading, isRoleHeading, mentionsDenial } from "../vocabulary/headings";

const TITLE_ROWS = 20;

const filledTexts = ({ cells }: TableRow): string[] =>
  cells.flatMap(({ text, isCopy }) => (text && !isCopy ? text : []));
const foldedTexts = (row: TableRow): string[] => filledTexts(row).map(fold);
const isListHeader = (row: TableRow): boolean =>
  filledTexts(row).some(isRoleHeading) && filledTexts(row).some((text) => !isRoleHeading(text) && isLabelHeading(text));
const hasMarks = (row: TableRow): boolean => filledTexts(row).slice(1).some(isPlainMark);
const isLegendTitle = (text: string): boolean => isLegendHeading(text) && !/\bkey$/i.test(text);

/** If the row is part of a legend or is a footnote, returns it as a line of text. */
function asNote(row: TableRow, isInLegend: boolean): string | undefined {
  const [first = "", ...rest] = filledTexts(row);
  if (rest.length === 0)
    return /^([*†‡¹²³]+|\(\d\)|\[\d\]) ?\p{L}/u.test(first) || isLegendText(first) ? first : undefined;
  if (isLegendTitle(first))
    return rest.length === 2 && !rest.some(isLegendText) ? rest.join(" = ") : `key: ${rest.join(", ")}`;
  if ([first, ...rest].every(isLegendText)) return [first, ...rest].join(", ");
  const isMark = /^\p{So}/u.test(first)
    ? [...first].length <= 2
    : isInLegend && (first.length <= 2 || isKnown(readMark(first)));
  const words = rest.join(" ").replace(/^[=:] ?/, "");
  return isMark && rest.filter((text) => text !== "=").length === 1 ? `${first} = ${words}` : undefined;
}

/** Moves legends and footnotes from the rows to `prose`. They may be above, below or beside the table. */
function extractNotes(all: TableRow[], sheet: string | undefined, prose: ProseLine[]): TableRow[] {
  let isInLegend = isLegendTitle(sheet ?? "");
  let side = Infinity;
  return all.flatMap((whole) => {
    const beside = whole.cells.findIndex(
      ({ text }, at) => at > 2 && !textAt(whole, at - 1) && (isLegendTitle(text) || isLegendText(text)),
    );
    if (beside > 0 && filledTexts({ ...whole, cells: whole.cells.slice(0, beside) }).length > 1)
      side = Math.min(side, beside);
    const [row, margin] = [
      { ...whole, cells: whole.cells.slice(0, side) },
      { ...whole, cells: whole.cells.slice(side) },
    ];
    const noted = asNote(margin, true);
    if (noted) prose.push({ sheet, line: row.line, text: noted });
    const written = filledTexts(row);
    const isTitle = written.length === 1 && isLegendHeading(written[0] ?? "");
    const text = isTitle ? written[0] : asNote(row, isInLegend);
    isInLegend = isTitle || isLegendTitle(written[0] ?? "") || (isInLegend && written.length <= 2);
    if (text) prose.push({ sheet, line: row.line, text });
    return text || (isInLegend && written.length === 2 && !written.slice(1).some(isPlainMark)) || written.length === 0
      ? []
      : row;
  });
}

/** Finds the header row. Title rows above it have fewer filled cells. */
function headerPosition(top: TableRow[]): number {
  const firstMarked = top.findIndex(hasMarks);
  const above = top.slice(0, firstMarked > 0 ? firstMarked : 5);
  const widths = above.map((row) => filledTexts(row).length);
  const widest = widths.indexOf(Math.max(...widths));
  // A header whose top-left cell is blank has one filled cell fewer than the rows below it.
  const corner = above.findIndex(
    (row, at) => !textAt(row, 0) && at < widest && (widths[at] ?? 0) >= (widths[widest] ?? 0) - 1,
  );
  const position = corner >= 0 && (widths[corner] ?? 0) > 1 ? corner : Math.max(0, widest);
  const [upper, lower] = [top[position - 1], top[position]];
  return upper && lower && upper.cells.slice(1).some(({ text, isCopy }) => text && !isCopy) && isSubHeader(upper, lower)
    ? position - 1
    : position;
}

/**
 * Whether the row is the header of another table. If that were missed, its marks would go to the first table's roles.
 */
function isNextHeader(row: TableRow, header: TableRow, previous: TableRow, isList: boolean): boolean {
  // Every cell of a list is a name, so only a row with list headings can start a new table.
  if (isList) return isListHeader(row) && foldedTexts(row).join("\n") !== foldedTexts(header).join("\n");
  const [texts, known] = [foldedTexts(row), foldedTexts(header)];
  if (texts.length < 2 || texts.slice(1).some((text) => isKnown(readMark(text)) && !known.includes(text))) return false;
  if (previous === header && isSubHeader(header, row)) return false;
  const followsBreak = row.line > previous.line + 1 || filledTexts(previous).length === 1;
  if (texts.join("\n") === known.join("\n")) return filledTexts(previous).length === 1;
  if (isLabelHeading(textAt(row, 0)) || texts.slice(1).some((text) => known.includes(text))) return true;
  return followsBreak && texts.length >= known.length - 1 && new Set(texts).size === texts.length;
}

function splitStackedTables(rows: TableRow[], first: Table, warnings: Warning[]): Table[] {
  const tables = [first];
  let [header] = rows;
  let previous = header;
  let isList = header !== undefined && isListHeader(header);
  for (const row of rows) {
    if (header && previous && row !== header && isNextHeader(row, header, previous, isList)) {
      const title = previous !== header && filledTexts(previous).length === 1 ? tables.at(-1)?.rows.pop() : undefined;
      tables.push({ ...first, headings: [...(first.headings ?? []), ...(title ? filledTexts(title) : [])], rows: [] });
      [header, isList] = [row, isListHeader(row)];
      warnings.push({
        place: placeOf({ ...first, line: row.line }),
        message: "This row was taken for the header of another table.",
      });
    }
    tables.at(-1)?.rows.push(row);
    previous = row;
  }
  return tables;
}

/** Removes the empty columns on the left. */
function withoutMargin(rows: TableRow[]): TableRow[] {
  let margin = Infinity;
  for (const { cells } of rows) {
    const first = cells.findIndex(({ text }) => text);
    if (first === 0) return rows;
    if (first > 0) margin = Math.min(margin, first);
  }
  return rows.map((row) => ({ ...row, cells: row.cells.slice(margin) }));
}

/** Finds the tables in a sheet or CSV file, where several may be stacked. `headings` applies to all of them. */
export function findSheetTables(
  written: TableRow[],
  warnings: Warning[],
  { sheet, headings = [] }: Omit<Table, "rows"> = {},
): TableDocument {
  const all = withoutMargin(written);
  const prose: ProseLine[] = [];
  const top = all.slice(0, TITLE_ROWS);
  const listAt = top.findIndex((row) => isExportHeader(row) || isListHeader(row));
  const header = top[listAt];
  if (
    header &&
    (isExportHeader(header) ||
      (filledTexts(header).length === 2 && !top.slice(0, listAt).some((row) => filledTexts(row).length > 2)))
  ) {
    const isRepeat = (row: TableRow): boolean =>
      row !== header && header.cells.every(({ text }, at) => text.toLowerCase() === textAt(row, at).toLowerCase());
    const titles = top.slice(0, listAt).flatMap(filledTexts).filter(mentionsDenial);
    return {
      tables: [{ sheet, headings: [...headings, ...titles], rows: all.slice(listAt).filter((row) => !isRepeat(row)) }],
      prose,
    };
  }
  const kept = extractNotes(all, sheet, prose);
  const first = kept.slice(0, TITLE_ROWS).findIndex((row) => isListHeader(row) || hasMarks(row));
  const isList = kept.slice(first, first + 1).some(isListHeader);
  const position = isList ? first : headerPosition(kept.slice(0, TITLE_ROWS));
  const rows = kept.slice(position);
  const titles = kept.slice(0, position).flatMap(filledTexts);
  const table = { sheet, headings: [...headings, ...titles.filter(mentionsDenial)], rows: [] };
  if (rows.length === 0) return { tables: [], prose };
  return { tables: splitStackedTables(rows, table, warnings), prose };
}
