import type { Warning } from "../../input-error";
import type { Table } from "../table";
import { readCell } from "./markdown-cell";

const RULE = /^(?=.*\|)\s*\|?\s*:?-+:?\s*(\|\s*:?-+:?\s*)*\|?\s*$/;
const ONLY_TAGS = /^\s*(\{%[^%]*%\}\s*)*$/;

function splitRow(line: string): string[] {
  const cells = line.trim().split(/(?<!\\)\|/);
  // A template tag after the last bar belongs to the page, not to the row.
  return cells.slice(cells[0] === "" ? 1 : 0, ONLY_TAGS.test(cells.at(-1) ?? "") ? -1 : undefined);
}

function headingAt(lines: readonly string[], at: number): { level: number; text: string } | undefined {
  const line = lines[at] ?? "";
  const [, hashes, words = ""] = /^ {0,3}(#{1,6})\s+(.*)/.exec(line) ?? [];
  if (hashes) return { level: hashes.length, text: readCell(words.replace(/ #+\s*$/, "")).text };
  const underline = /^(={3,}|-{3,})\s*$/.exec(lines[at + 1] ?? "")?.[1];
  if (!underline || !/^[^\s|<>*-][^|]*$/.test(line) || lines[at - 1]?.trim()) return undefined;
  return { level: underline.startsWith("=") ? 1 : 2, text: readCell(line).text };
}

function frontMatterOf(lines: readonly string[]): { title?: string; length: number } {
  const length = lines[0]?.trim() === "---" ? lines.findIndex((line, at) => at > 0 && line.trim() === "---") + 1 : 0;
  const fields = lines.slice(0, length);
  if (fields.some((line) => RULE.test(line))) return { length: 0 };
  const title = /^title:(.*)/m.exec(fields.join("\n"))?.[1]?.trim();
  return { title: title?.replace(/^(["'])(.*)\1$/, "$2").trim() || undefined, length };
}

/** Line by line rather than with markdown-it's tables, which drop what copying damages: broken rows and glued headers. */
export function readMarkdown(lines: readonly string[], warnings: Warning[]): { title?: string; tables: Table[] } {
  const tables: Table[] = [];
  const frontMatter = frontMatterOf(lines);
  let title: string | undefined;
  let outline: { level: number; text: string }[] = [];
  for (let at = frontMatter.length; at < lines.length; at++) {
    const heading = headingAt(lines, at);
    if (heading?.level === 1 && !title) title = heading.text;
    else if (heading?.text) outline = [...outline.filter(({ level }) => level < heading.level), heading];
    if (!RULE.test(lines[at] ?? "") || !lines[at - 1]?.includes("|")) continue;

    const header = splitRow(lines[at - 1] ?? "").map((cell) => readCell(cell, true));
    const hasKeys = header.some(({ key }) => key !== undefined);
    const width = splitRow(lines[at] ?? "").length;
    const table = { headings: outline.map(({ text }) => text), rows: [{ line: at, cells: header }] };
    let widest = 0;
    while (lines[at + 1]?.includes("|") && !RULE.test(lines[at + 2] ?? "")) {
      const line = ++at + 1;
      const cells = splitRow(lines[at] ?? "");
      if (cells.every((cell) => ONLY_TAGS.test(cell))) continue;
      const next = lines[at + 1] ?? "";
      const isBroken =
        cells.length < width && /^[^|]+\|/.test(next.trim()) && cells.length + splitRow(next).length === width;
      if (isBroken) cells.push(...splitRow(lines[++at] ?? ""));
      widest = Math.max(widest, cells.length);
      if (!hasKeys) cells[0] = cells[0]?.replace(/\[\^[\w-]+\]|<sup>[^<]*<\/sup>/g, "") ?? "";
      table.rows.push({ line, cells: cells.map((cell) => readCell(cell, hasKeys)) });
    }
    if (header.length > width && widest === width) {
      header.splice(0, header.length - width);
      warnings.push({
        place: `line ${table.rows[0]?.line}`,
        message: `Other text runs into the header. Its last ${width} cells were taken.`,
      });
    }
    tables.push(table);
  }
  return { title: title || frontMatter.title, tables };
}
