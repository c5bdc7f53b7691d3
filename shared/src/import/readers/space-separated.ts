import { InputError, type Warning } from "../../input-error";
import { SYMBOL } from "../marks";
import type { Table } from "../table";
import { isLegendText } from "../tables/legend";
import { isLabelHeading } from "../vocabulary/headings";

const BEFORE_MARK = new RegExp(`(?<!\\s)\\s+(?=${SYMBOL})`, "iu");
const STARTS_WITH_MARK = new RegExp(`^(${SYMBOL})`, "iu");

function cellsOf(line: string): string[] {
  const cells = line.trim().split(BEFORE_MARK);
  // A line that starts with a mark, or with a bullet and a mark, belongs to a legend.
  return STARTS_WITH_MARK.test(line.trim().replace(/^[-*•]\s*/, "")) || isLegendText(line) ? [] : cells;
}

/**
 * Splits the header at runs of spaces. If that gives the wrong width, each of the last words is a role, and the words
 * before them must be a heading such as "Permission".
 */
function headerOf(text: string, width: number, line: number): string[] {
  const byGaps = text.trim().split(/\s{2,}/);
  if (byGaps.length === width) return byGaps;
  const words = text.trim().split(/\s+/);
  const label = words.splice(0, Math.max(0, words.length - width + 1));
  if (words.length === width - 1 && label.every(isLabelHeading)) return [label.join(" "), ...words];
  throw new InputError({
    place: `line ${line}`,
    message: `It is not clear which ${width - 1} roles this header names.`,
    remedy: "Put two spaces, a tab or | between the columns.",
  });
}

/** Reads tables that have only spaces between their cells, as when copied from a web page. */
export function readSpaceSeparated(lines: readonly string[], warnings: Warning[]): Table[] {
  const tables: Table[] = [];
  let table: Table | undefined;
  let above = { line: 0, text: "" };
  for (const [at, text] of lines.entries()) {
    if (text.trim() === "") continue;
    const [line, cells] = [at + 1, cellsOf(text)];
    if (cells.length < (table ? 2 : 3)) {
      table = undefined;
      above = { line, text };
      continue;
    }
    if (!table) {
      table = {
        rows: [
          {
            line: above.line,
            cells: headerOf(above.text, cells.length, above.line || line).map((word) => ({ text: word })),
          },
        ],
      };
      tables.push(table);
    }
    if (cells.length !== table.rows[0]?.cells.length) {
      throw new InputError({
        place: `line ${line}`,
        message: "This row has another number of marks than the one above.",
        remedy: "Give every role a mark.",
      });
    }
    table.rows.push({ line, cells: cells.map((word) => ({ text: word })) });
  }
  if (tables.length > 0)
    warnings.push({
      message: "Only spaces part the cells, so the columns were told from the marks. Check the role names.",
    });
  return tables;
}
