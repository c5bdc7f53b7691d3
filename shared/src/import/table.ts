import { InputError } from "../input-error";
import { formatNumber, quote } from "../text/words";

/** What a reader hands to the interpreter: text without markup, and no opinion on what it means. */
export interface TableCell {
  text: string;
  /** A key that the document spells out beside a name, as our exports do. */
  key?: string;
  isBold?: boolean;
  /** A merged cell covers this one, and lends it its text. */
  isCopy?: boolean;
  /** As `hueOf` names it. */
  colour?: string;
  /** In a header of two rows, the heading over this one. */
  above?: string;
}

export interface TableRow {
  line: number;
  cells: TableCell[];
}

export interface Table {
  /** The headings that it stands under, outermost first. */
  headings?: string[];
  sheet?: string;
  /** The header first. */
  rows: TableRow[];
}

export interface Spot {
  sheet?: string;
  line: number;
}

export interface ProseLine extends Spot {
  text: string;
}

export interface TableDocument {
  title?: string;
  tables: Table[];
  /** What stands around the tables, where legends and footnotes are. */
  prose: ProseLine[];
}

export const BLANK: TableCell = { text: "" };

export const textAt = (row: TableRow, column: number): string => (column < 0 ? "" : (row.cells[column]?.text ?? ""));

/** `column` counts from 0. */
export function placeOf({ sheet, line }: Spot, column?: number): string {
  const row = sheet === undefined ? `line ${line}` : `sheet ${quote(sheet)}, row ${line}`;
  return column === undefined ? row : `${row}, column ${column + 1}`;
}

const MOST_TABLE_CELLS = 10_000_000;

/** Blank cells count too: a few bytes can describe a vast empty table. */
export function enforceTableSize(cells: number): void {
  if (cells <= MOST_TABLE_CELLS) return;
  throw new InputError({
    message: `This is over the limit of ${formatNumber(MOST_TABLE_CELLS)} rows × columns in a file's tables.`,
    remedy: "Remove what is not part of the matrix, or list the grants as role,permission lines.",
  });
}

/** For comparing words that people type: any case, any spacing. */
export function fold(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/[\uFE0E\uFE0F\u200B]/g, "")
    .replace(/[\s_]+/g, " ")
    .trim()
    .toLowerCase();
}
