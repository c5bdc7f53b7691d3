import { oneLine } from "./words";

/** A user's text as Markdown that shows just that text, in a table too. */
export function escaped(text: string): string {
  return oneLine(text)
    .replace(/[&<>|\\]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[`*_[\]~$]|^[-+#=]/g, "\\$&")
    .trim();
}

/** The header, the rule and the body, with cells that are Markdown already. */
export function markdownTable(rows: readonly (readonly string[])[]): string {
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A heading and a table of users' text, as two blocks. Without rows, nothing. */
export function titledTable(title: string, head: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  return [`## ${title}`, markdownTable([head, head.map(() => "---"), ...rows.map((row) => row.map(escaped))])];
}
