import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { InputError } from "../../input-error";
import type { TableCell, TableRow } from "../table";

const SAMPLE_LINES = 50;

/**
 * Picks the delimiter that occurs on the most lines at the top of the file. On a tie, the one that occurs on an earlier
 * line wins.
 */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 50_000)
    .replace(/"[^"]*"/g, "")
    .split("\n", SAMPLE_LINES);
  const score = (delimiter: string): number => {
    const first = lines.findIndex((line) => line.includes(delimiter));
    // A bar that is not on the first line probably separates list items inside a cell.
    if (delimiter === "|" && first > 0) return 0;
    return first < 0 ? 0 : lines.filter((line) => line.includes(delimiter)).length - first / 100;
  };
  return (
    /^sep=(.)\n/i.exec(text)?.[1] ??
    ["\t", ",", ";", "|"].reduce((best, other) => (score(other) > score(best) ? other : best))
  );
}

function parseQuoted(text: string, delimiter: string, firstLine: number): string[][] {
  try {
    return parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
    });
  } catch (error) {
    const place = error instanceof CsvError ? `line ${Number(error.records) + firstLine}` : undefined;
    throw new InputError({
      place,
      message: "A quote is opened and never closed.",
      remedy: "Close it, or save the sheet as CSV again.",
    });
  }
}

/** Removes the leading apostrophe that stops a spreadsheet from treating text as a formula. */
const unescapeFormula = (text: string): string =>
  text[0] === "'" && /^'\s*[=+\-@']/.test(text) ? text.slice(1).trim() : text;

const cellOf = (value: string): TableCell => ({ text: unescapeFormula(value.trim()) });

/** Splits a simple line. Returns undefined if a quote does anything but wrap a whole cell. */
function splitLine(line: string, delimiter: string): TableCell[] | undefined {
  const cells: TableCell[] = [];
  const hasQuotes = line.includes('"');
  for (let start = 0; start <= line.length; ) {
    const isQuoted = hasQuotes && line[start] === '"';
    const found = isQuoted ? line.indexOf('"', start + 1) + 1 : line.indexOf(delimiter, start);
    const end = found < 0 ? line.length : found;
    const cell = isQuoted ? line.slice(start + 1, end - 1) : line.slice(start, end);
    if (hasQuotes && ((isQuoted && end === 0) || cell.includes('"') || (end < line.length && line[end] !== delimiter)))
      return undefined;
    cells.push(cellOf(cell));
    start = end + 1;
  }
  return cells;
}

const isFilled = ({ text }: TableCell): boolean => text !== "";
const isContent = (line: number, cells: readonly TableCell[]): boolean =>
  cells.some(isFilled) && !(line === 1 && /^sep=/i.test(cells[0]?.text ?? ""));

function* quotedRows(text: string, delimiter: string, firstLine: number): Generator<TableRow> {
  let line = firstLine;
  for (const record of parseQuoted(text, delimiter, firstLine)) {
    const cells = record.map(cellOf);
    if (isContent(line, cells)) yield { line, cells };
    line++;
    for (const value of record) if (value.includes("\n")) line += value.split("\n").length - 1;
  }
}

/** Yields the non-empty rows of CSV or TSV text. */
export function* readDelimited(text: string): Generator<TableRow> {
  const delimiter = delimiterOf(text);
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const cells = splitLine(text.slice(start, end), delimiter);
    // csv-parse is several times slower than splitting, so it is used only from the first line with complex quoting.
    if (!cells) return yield* quotedRows(text.slice(start), delimiter, line);
    if (isContent(line, cells)) yield { line, cells };
    start = end + 1;
  }
}
