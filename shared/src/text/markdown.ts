import { oneLine } from "./words";

/** Escapes a user's text so that Markdown shows it literally, including inside a table. */
export function escaped(text: string): string {
  return oneLine(text)
    .replace(/[&<>|\\]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[`*_[\]~$]|^[-+#=]/g, "\\$&")
    .trim();
}

/** Joins rows into a Markdown table. The caller supplies the header and separator rows, and escapes the cells. */
export function markdownTable(rows: readonly (readonly string[])[]): string {
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A heading and a table with escaped cells, as two Markdown blocks. Empty if there are no rows. */
export function titledTable(title: string, head: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  return [`## ${title}`, markdownTable([head, head.map(() => "---"), ...rows.map((row) => row.map(escaped))])];
}
