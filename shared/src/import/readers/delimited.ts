import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { InputError } from "../../input-error";
import type { TableRow } from "../table";

const SAMPLE_LINES = 50;

/** The separator found on most of the first lines; on a tie, the one that the header has. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 50_000)
    .replace(/"[^"]*"/g, "")
    .split("\n", SAMPLE_LINES);
  const score = (delimiter: string): number => {
    const first = lines.findIndex((line) => line.includes(delimiter));
    // Bars also part the items of a list within a cell.
    if (delimiter === "|" && first > 0) return 0;
    return first < 0 ? 0 : lines.filter((line) => line.includes(delimiter)).length - first / 100;
  };
  return (
    /^sep=(.)\n/i.exec(text)?.[1] ??
    ["\t", ",", ";", "|"].reduce((best, other) => (score(other) > score(best) ? other : best))
  );
}

function parsed(text: string, delimiter: string, firstLine: number): string[][] {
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

/** Undefined unless every quote on the line plainly wraps a whole cell. */
function splitLine(line: string, delimiter: string): string[] | undefined {
  if (!line.includes('"')) return line.split(delimiter);
  const cells: string[] = [];
  for (let start = 0; start <= line.length; ) {
    const isQuoted = line[start] === '"';
    const found = isQuoted ? line.indexOf('"', start + 1) + 1 : line.indexOf(delimiter, start);
    const end = found < 0 ? line.length : found;
    const cell = isQuoted ? line.slice(start + 1, end - 1) : line.slice(start, end);
    if ((isQuoted && end === 0) || cell.includes('"') || (end < line.length && line[end] !== delimiter))
      return undefined;
    cells.push(cell);
    start = end + 1;
  }
  return cells;
}

/** csv-parse is several times slower than splitting, so it takes over only from the first line that needs it. */
function* recordsOf(text: string, delimiter: string): Generator<string[]> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const cells = splitLine(text.slice(start, end), delimiter);
    if (!cells) return yield* parsed(text.slice(start), delimiter, line);
    yield cells;
    start = end + 1;
  }
}

/** Without the apostrophe that keeps a spreadsheet from taking text for a formula. */
export const unguarded = (text: string): string =>
  text[0] === "'" && /^'\s*[=+\-@']/.test(text) ? text.slice(1).trim() : text;

/** The rows of a CSV or TSV text that are not empty. */
export function* readDelimited(text: string): Generator<TableRow> {
  let line = 1;
  for (const record of recordsOf(text, delimiterOf(text))) {
    const cells = record.map((value) => ({ text: unguarded(value.trim()) }));
    const isDirective = line === 1 && /^sep=/i.test(record[0] ?? "");
    if (!isDirective && cells.some((cell) => cell.text !== "")) yield { line, cells };
    line++;
    for (const value of record) if (value.includes("\n")) line += value.split("\n").length - 1;
  }
}
