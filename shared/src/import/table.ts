import { InputError } from "../input-error";
import { formatNumber, quote } from "../text/words";

/** A cell as a reader returns it: plain text, not yet interpreted. */
export interface TableCell {
  text: string;
  /** The key, if the document gives one beside the name, as Rolegrid's exports do. */
  key?: string;
  isBold?: boolean;
  /** True if this position is covered by a merged cell, whose text it repeats. */
  isCopy?: boolean;
  /** The background or text colour, as classified by `hueOf`. */
  colour?: string;
  /** In a header of two rows, the heading above this one. */
  above?: string;
}

export interface TableRow {
  line: number;
  cells: TableCell[];
}

export interface Table {
  /** The document's headings above the table, outermost first. */
  headings?: string[];
  sheet?: string;
  /** The first row is the header. */
  rows: TableRow[];
}

export interface SourceLocation {
  sheet?: string;
  line: number;
}

export interface ProseLine extends SourceLocation {
  text: string;
}

export interface TableDocument {
  title?: string;
  tables: Table[];
  /** The text outside the tables, which may hold legends and footnotes. */
  prose: ProseLine[];
}

export const BLANK: TableCell = { text: "" };

export const textAt = (row: TableRow, column: number): string => (column < 0 ? "" : (row.cells[column]?.text ?? ""));

/** Formats a location for a message. `column` counts from 0. */
export function placeOf({ sheet, line }: SourceLocation, column?: number): string {
  const row = sheet === undefined ? `line ${line}` : `sheet ${quote(sheet)}, row ${line}`;
  return column === undefined ? row : `${row}, column ${column + 1}`;
}

const MAX_TABLE_CELLS = 10_000_000;

/** Blank cells count too, because a small file can describe a huge empty table. */
export function enforceTableSize(cells: number): void {
  if (cells <= MAX_TABLE_CELLS) return;
  throw new InputError({
    message: `This is over the limit of ${formatNumber(MAX_TABLE_CELLS)} rows × columns in a file's tables.`,
    remedy: "Remove what is not part of the matrix, or list the grants as role,permission lines.",
  });
}
