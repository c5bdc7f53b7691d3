import type { Warning } from "../input-error";
import type { Matrix } from "../matrix/schema";
import { interpret } from "./interpret";
import { readMark } from "./marks";
import { readDelimited } from "./readers/delimited";
import { proseLines, readMarkdown } from "./readers/markdown";
import { readSpaced } from "./readers/spaced";
import type { Table, TableRow } from "./table";

function sheetTable(rows: TableRow[]): Table {
  const filled = (row: TableRow): number => row.cells.filter(({ text }) => text).length;
  const hasMarks = (row: TableRow): boolean =>
    row.cells.some(({ text }) => ["yes", "no", "x"].includes(readMark(text).type));
  // Titles above the header are narrower than it.
  const firstMarked = rows.slice(0, 20).findIndex(hasMarks);
  const top = rows.slice(0, firstMarked > 0 ? firstMarked : 5).map(filled);
  return { rows: rows.slice(Math.max(0, top.indexOf(Math.max(...top)))) };
}

/** Picks the reader by what the text holds, since pasted text has no file name to go by. */
export function matrixFromTables(text: string, fileTitle: string, warnings: Warning[]): Matrix {
  const lines = proseLines(text);
  const { title, tables: piped } = readMarkdown(lines, warnings);
  const undelimited = lines.map((line) =>
    /\S\s*\t|[,;"]\s*(\[|\p{So})|(\]|\p{So}\uFE0F?)\s*[,;"]/u.test(line) ? "-" : line,
  );
  const found = piped.length > 0 ? piped : readSpaced(undelimited, warnings);
  return interpret(
    found.length > 0 ? found : [sheetTable(readDelimited(text))],
    (found.length > 0 && title) || fileTitle,
    warnings,
  );
}
