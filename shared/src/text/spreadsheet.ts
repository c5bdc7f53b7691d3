/** A cell for CSV or the clipboard. A leading apostrophe keeps a spreadsheet from taking text for a formula. */
export function sheetCell(text: string, delimiter: string): string {
  const inert = /^\s*[=+\-@']/.test(text) ? `'${text}` : text;
  return /["\t\r\n]/.test(inert) || inert.includes(delimiter) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const csvCells = (row: readonly string[]): string => row.map((text) => sheetCell(text, ",")).join(",");

export function csvLines(rows: readonly (readonly string[])[]): string {
  return rows.map((row) => `${csvCells(row)}\r\n`).join("");
}

/** With a byte-order mark, without which Excel misreads UTF-8. */
export function writeCsv(rows: readonly (readonly string[])[]): string {
  return `\uFEFF${csvLines(rows)}`;
}
