import { writeCsv } from "@rolegrid/shared/text/spreadsheet";

export function downloadCsv(name: string, rows: readonly (readonly string[])[]): void {
  const href = URL.createObjectURL(new Blob([writeCsv(rows)], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download: `${name}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
