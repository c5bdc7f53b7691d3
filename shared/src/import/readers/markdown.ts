import MarkdownIt from "markdown-it";
import type { Warning } from "../../input-error";
import type { Table, TableCell } from "../table";

const markdown = new MarkdownIt({ html: true });
const RULE = /^(?=.*\|)\s*\|?\s*:?-+:?\s*(\|\s*:?-+:?\s*)*\|?\s*$/;

// What is struck out or raised changes the meaning of a mark, so it must not vanish with the markup.
const TAG_TEXTS: [RegExp, string][] = [
  [/^<br/i, " "],
  [/^<sup/i, " ^"],
  [/^<(s|del|strike)>/i, "struck out: "],
];

function readCell(source: string): TableCell {
  const parts = { text: "", key: "" };
  let target: keyof typeof parts = "text";
  for (const { type, content } of markdown.parseInline(source.trim(), {})[0]?.children ?? []) {
    const tag = type === "s_open" ? "<s>" : type === "html_inline" ? content : undefined;
    if (tag === "<code>" || tag === "</code>") target = tag === "<code>" ? "key" : "text";
    else parts[target] += tag === undefined ? content : (TAG_TEXTS.find(([pattern]) => pattern.test(tag))?.[1] ?? "");
  }
  // Only a key that ends the cell: code in the middle of a sentence is part of the label.
  if (parts.key && !/^(?!.*<code>.*<code>).*<\/code>$/.test(source.trim()))
    return readCell(source.replace(/<\/?code>/g, ""));
  const text = parts.text.replace(/\s+/g, " ").trim();
  return parts.key ? { text: text || parts.key, key: parts.key } : { text };
}

function splitRow(line: string): string[] {
  const cells = line.trim().split(/(?<!\\)\|/);
  return cells.slice(cells[0] === "" ? 1 : 0, cells.at(-1) === "" ? -1 : undefined);
}

/** The text with code blocks and comments blanked out, line for line. */
export function proseLines(text: string): string[] {
  let fence: string | undefined;
  const lines = text.replace(/<!--[\s\S]*?-->/g, (comment) => comment.replace(/[^\n]/g, "")).split("\n");
  return lines.map((line) => {
    const marker = /^\s*(```+|~~~+)/.exec(line)?.[1];
    const isCode = fence !== undefined || marker !== undefined;
    if (marker && (!fence || marker.startsWith(fence))) fence = fence ? undefined : marker;
    return isCode ? "" : line;
  });
}

/** Line by line rather than with markdown-it's tables, which drop what copying damages: broken rows and glued headers. */
export function readMarkdown(lines: readonly string[], warnings: Warning[]): { title?: string; tables: Table[] } {
  const tables: Table[] = [];
  let title: string | undefined;
  let heading: string | undefined;
  for (let at = 0; at < lines.length; at++) {
    const [, hashes, words = ""] = /^(#{1,6})\s+(.*)/.exec(lines[at] ?? "") ?? [];
    if (hashes === "#" && !title) title = readCell(words).text;
    else if (hashes) heading = readCell(words).text;
    if (!RULE.test(lines[at] ?? "") || !lines[at - 1]?.includes("|")) continue;

    const header = splitRow(lines[at - 1] ?? "");
    const width = splitRow(lines[at] ?? "").length;
    const table = { heading, rows: [{ line: at, cells: header.map(readCell) }] };
    let widest = 0;
    while (lines[at + 1]?.includes("|") && !RULE.test(lines[at + 2] ?? "")) {
      const line = ++at + 1;
      const cells = splitRow(lines[at] ?? "");
      const next = lines[at + 1] ?? "";
      const isBroken =
        cells.length < width && /^[^|]+\|/.test(next.trim()) && cells.length + splitRow(next).length === width;
      if (isBroken) cells.push(...splitRow(lines[++at] ?? ""));
      widest = Math.max(widest, cells.length);
      table.rows.push({ line, cells: cells.map(readCell) });
    }
    if (header.length > width && widest === width) {
      table.rows[0]?.cells.splice(0, header.length - width);
      warnings.push({
        place: `line ${table.rows[0]?.line}`,
        message: `Other text runs into the header. Its last ${width} cells were taken.`,
      });
    }
    tables.push(table);
  }
  return { title, tables };
}
