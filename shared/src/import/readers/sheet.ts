import type { Warning } from "../../input-error";
import { isKnown, isPlainMark, readMark } from "../marks";
import { fold, type ProseLine, placeOf, type Table, type TableDocument, type TableRow, textAt } from "../table";
import { isOwnHeader, isSubHeader } from "../tables/header";
import { statesLegend } from "../tables/legend";
import { isLabelHeading, isLegendHeading, isRoleHeading, speaksOfDenial } from "../words/headings";

const TITLE_ROWS = 20;

const writtenIn = ({ cells }: TableRow): string[] => cells.flatMap(({ text, isCopy }) => (text && !isCopy ? text : []));
const textsOf = (row: TableRow): string[] => writtenIn(row).map(fold);
const headsList = (row: TableRow): boolean =>
  writtenIn(row).some(isRoleHeading) && writtenIn(row).some((text) => !isRoleHeading(text) && isLabelHeading(text));
const hasMarks = (row: TableRow): boolean => writtenIn(row).slice(1).some(isPlainMark);
const titlesLegend = (text: string): boolean => isLegendHeading(text) && !/\bkey$/i.test(text);

/** If the row is part of a legend or is a footnote, returns it as a line of text. */
function asideIn(row: TableRow, isInLegend: boolean): string | undefined {
  const [first = "", ...rest] = writtenIn(row);
  if (rest.length === 0)
    return /^([*†‡¹²³]+|\(\d\)|\[\d\]) ?\p{L}/u.test(first) || statesLegend(first) ? first : undefined;
  if (titlesLegend(first))
    return rest.length === 2 && !rest.some(statesLegend) ? rest.join(" = ") : `key: ${rest.join(", ")}`;
  if ([first, ...rest].every(statesLegend)) return [first, ...rest].join(", ");
  const isMark = /^\p{So}/u.test(first)
    ? [...first].length <= 2
    : isInLegend && (first.length <= 2 || isKnown(readMark(first)));
  const words = rest.join(" ").replace(/^[=:] ?/, "");
  return isMark && rest.filter((text) => text !== "=").length === 1 ? `${first} = ${words}` : undefined;
}

/** Moves legends and footnotes from the rows to `prose`. They may be above, below or beside the table. */
function withoutAsides(all: TableRow[], sheet: string | undefined, prose: ProseLine[]): TableRow[] {
  let isInLegend = titlesLegend(sheet ?? "");
  let side = Infinity;
  return all.flatMap((whole) => {
    const beside = whole.cells.findIndex(
      ({ text }, at) => at > 2 && !textAt(whole, at - 1) && (titlesLegend(text) || statesLegend(text)),
    );
    if (beside > 0 && writtenIn({ ...whole, cells: whole.cells.slice(0, beside) }).length > 1)
      side = Math.min(side, beside);
    const [row, margin] = [
      { ...whole, cells: whole.cells.slice(0, side) },
      { ...whole, cells: whole.cells.slice(side) },
    ];
    const noted = asideIn(margin, true);
    if (noted) prose.push({ sheet, line: row.line, text: noted });
    const written = writtenIn(row);
    const isTitle = written.length === 1 && isLegendHeading(written[0] ?? "");
    const text = isTitle ? written[0] : asideIn(row, isInLegend);
    isInLegend = isTitle || titlesLegend(written[0] ?? "") || (isInLegend && written.length <= 2);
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
  const widths = above.map((row) => writtenIn(row).length);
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
  if (isList) return headsList(row) && textsOf(row).join("\n") !== textsOf(header).join("\n");
  const [texts, known] = [textsOf(row), textsOf(header)];
  if (texts.length < 2 || texts.slice(1).some((text) => isKnown(readMark(text)) && !known.includes(text))) return false;
  if (previous === header && isSubHeader(header, row)) return false;
  const followsBreak = row.line > previous.line + 1 || writtenIn(previous).length === 1;
  if (texts.join("\n") === known.join("\n")) return writtenIn(previous).length === 1;
  if (isLabelHeading(textAt(row, 0)) || texts.slice(1).some((text) => known.includes(text))) return true;
  return followsBreak && texts.length >= known.length - 1 && new Set(texts).size === texts.length;
}

function stackedTables(rows: TableRow[], first: Table, warnings: Warning[]): Table[] {
  const tables = [first];
  let [header] = rows;
  let previous = header;
  let isList = header !== undefined && headsList(header);
  for (const row of rows) {
    if (header && previous && row !== header && isNextHeader(row, header, previous, isList)) {
      const title = previous !== header && writtenIn(previous).length === 1 ? tables.at(-1)?.rows.pop() : undefined;
      tables.push({ ...first, headings: [...(first.headings ?? []), ...(title ? writtenIn(title) : [])], rows: [] });
      [header, isList] = [row, headsList(row)];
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
export function sheetTables(
  written: TableRow[],
  warnings: Warning[],
  { sheet, headings = [] }: Omit<Table, "rows"> = {},
): TableDocument {
  const all = withoutMargin(written);
  const prose: ProseLine[] = [];
  const top = all.slice(0, TITLE_ROWS);
  const listAt = top.findIndex((row) => isOwnHeader(row) || headsList(row));
  const header = top[listAt];
  if (
    header &&
    (isOwnHeader(header) ||
      (writtenIn(header).length === 2 && !top.slice(0, listAt).some((row) => writtenIn(row).length > 2)))
  ) {
    const isRepeat = (row: TableRow): boolean =>
      row !== header && header.cells.every(({ text }, at) => text.toLowerCase() === textAt(row, at).toLowerCase());
    const titles = top.slice(0, listAt).flatMap(writtenIn).filter(speaksOfDenial);
    return {
      tables: [{ sheet, headings: [...headings, ...titles], rows: all.slice(listAt).filter((row) => !isRepeat(row)) }],
      prose,
    };
  }
  const kept = withoutAsides(all, sheet, prose);
  const first = kept.slice(0, TITLE_ROWS).findIndex((row) => headsList(row) || hasMarks(row));
  const isList = kept.slice(first, first + 1).some(headsList);
  const position = isList ? first : headerPosition(kept.slice(0, TITLE_ROWS));
  const rows = kept.slice(position);
  const titles = kept.slice(0, position).flatMap(writtenIn);
  const table = { sheet, headings: [...headings, ...titles.filter(speaksOfDenial)], rows: [] };
  if (rows.length === 0) return { tables: [], prose };
  return { tables: stackedTables(rows, table, warnings), prose };
}
