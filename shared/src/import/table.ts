/** What a reader hands to the interpreter: text without markup, and no opinion on what it means. */
export interface TableCell {
  text: string;
  /** A key that the document spells out beside a name, as our Markdown export does. */
  key?: string;
}

export interface TableRow {
  line: number;
  cells: TableCell[];
}

export interface Table {
  /** The headings that it stands under, outermost first. */
  headings?: string[];
  /** The header first. */
  rows: TableRow[];
}

export const textAt = (row: TableRow, column: number): string => row.cells[column]?.text ?? "";

/** For comparing words that people type: any case, any spacing. */
export function fold(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/[\uFE0E\uFE0F\u200B]/g, "")
    .replace(/[\s_]+/g, " ")
    .trim()
    .toLowerCase();
}
