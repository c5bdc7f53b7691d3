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
    return first < 0 ? 0 : lines.filter((line) => line.includes(delimiter)).length - first / 100;
  };
  return (
    /^sep=(.)\n/i.exec(text)?.[1] ??
    ["\t", ",", ";"].reduce((best, other) => (score(other) > score(best) ? other : best))
  );
}

function recordsOf(text: string, delimiter: string): string[][] {
  // Without quotes, splitting is exact and several times faster.
  if (!text.includes('"')) return text.split("\n").map((line) => line.split(delimiter));
  try {
    return parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
    });
  } catch (error) {
    const place = error instanceof CsvError ? `line ${Number(error.records) + 1}` : undefined;
    throw new InputError({
      place,
      message: "A quote is opened and never closed.",
      remedy: "Close it, or save the sheet as CSV again.",
    });
  }
}

/** The rows of a CSV or TSV text that are not empty. */
export function readDelimited(text: string): TableRow[] {
  const rows: TableRow[] = [];
  let line = 1;
  for (const record of recordsOf(text, delimiterOf(text))) {
    const cells = record.map((value) => ({ text: value.trim() }));
    const isDirective = line === 1 && /^sep=/i.test(record[0] ?? "");
    if (!isDirective && cells.some((cell) => cell.text !== "")) rows.push({ line, cells });
    line++;
    for (const value of record) if (value.includes("\n")) line += value.split("\n").length - 1;
  }
  return rows;
}
