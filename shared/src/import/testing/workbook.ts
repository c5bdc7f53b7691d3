import writeXlsxFile from "write-excel-file/node";

/** An XLSX file from rows by sheet name. A cell is a value, or one of the library's cell objects. */
export function workbookOf(sheets) {
  return writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
}
