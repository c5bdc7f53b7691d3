import type { Warning } from "../../input-error";
import type { ProseLine, Table, TableDocument, TableRow } from "../table";
import { readHtml } from "./html";
import { readCell } from "./markdown-cell";
import { Outline } from "./outline";

const isOnlyTags = (cell: string): boolean => cell.replace(/\{%(?! ?(?:octicon|data) )[^%]*%\}/g, "").trim() === "";

function splitRow(line: string): string[] {
  const cells = line
    .trim()
    .replace(/^(> ?)+/, "")
    .split(/(?<!\\)\|/);
  // Drop what is outside the outer bars if it is empty or only a template tag, such as `{% endif %}`.
  return cells.slice(isOnlyTags(cells[0] ?? "") ? 1 : 0, isOnlyTags(cells.at(-1) ?? "") ? -1 : undefined);
}

/** Whether the line is the row of dashes under a table's header. */
export function isDelimiterRow(line = ""): boolean {
  if (!line.includes("|") || !/^[\s>|:–—-]+$/.test(line)) return false;
  const cells = splitRow(line);
  return cells.length > 0 && cells.every((cell) => /^:?[–—-]+:?$/.test(cell.trim()));
}

function headingAt(lines: readonly string[], at: number): { level: number; text: string } | undefined {
  const line = lines[at] ?? "";
  const [, hashes, words = ""] = /^ {0,3}(#{1,6})\s(.*)/.exec(line) ?? [];
  if (hashes) return { level: hashes.length, text: readCell(words.trim().replace(/ (#+|\{[#:][^{}]*\})$/, "")).text };
  const underline = /^(={3,}|-{3,})\s*$/.exec(lines[at + 1] ?? "")?.[1];
  if (underline && /^[^\s|<>*-][^|]*$/.test(line) && !lines[at - 1]?.trim())
    return { level: underline.startsWith("=") ? 1 : 2, text: readCell(line).text };
  // A bold line just above a table is its title.
  const isCaption =
    /^\*\*[^*|]{1,80}\*\*:?$/.test(line.trim()) && (isDelimiterRow(lines[at + 2]) || isDelimiterRow(lines[at + 3]));
  return isCaption ? { level: 7, text: readCell(line).text.replace(/:$/, "") } : undefined;
}

function frontMatterOf(lines: readonly string[]): { title?: string; length: number } {
  const start = lines.findIndex((line) => line.trim());
  const length =
    lines[start]?.trim() === "---" ? lines.findIndex((line, at) => at > start && line.trim() === "---") + 1 : 0;
  const fields = lines.slice(0, length);
  if (fields.some(isDelimiterRow)) return { length: 0 };
  const title = /^title:(.*)/m.exec(fields.join("\n"))?.[1]?.trim();
  return { title: title?.replace(/^(["'])(.*)\1$/, "$2").trim() || undefined, length };
}

/** Reads the table whose header is at index `start`. `end` is the index of the first line after it. */
function pipeRows(lines: readonly string[], start: number, warnings: Warning[]): { rows: TableRow[]; end: number } {
  const header = splitRow(lines[start] ?? "").map((cell) => readCell(cell, true));
  const hasKeys = header.some(({ key }) => key !== undefined);
  const width = splitRow(lines[start + 1] ?? "").length;
  const rows = [{ line: start + 1, cells: header }];
  const isRow = (at: number): boolean => (lines[at] ?? "").includes("|") && !isDelimiterRow(lines[at + 1]);
  // A template tag or a removed comment on a line of its own does not end the table.
  const isGap = (at: number): boolean =>
    isOnlyTags(lines[at] ?? "") &&
    isRow(at + 1) &&
    lines[at + 1]?.trim()[0] === "|" &&
    splitRow(lines[at + 1] ?? "").length === width;
  let [at, widest] = [start + 2, 0];
  for (; isRow(at) || isGap(at) || (lines[at]?.includes("{%") && isOnlyTags(lines[at] ?? "")); at++) {
    const [line, cells, next] = [at + 1, splitRow(lines[at] ?? ""), lines[at + 1] ?? ""];
    if (!isRow(at)) continue;
    if (cells.every(isOnlyTags)) continue;
    const isBroken =
      cells.length < width && /^[^|]+\|/.test(next.trim()) && cells.length + splitRow(next).length === width;
    if (isBroken) cells.push(...splitRow(lines[++at] ?? ""));
    widest = Math.max(widest, cells.length);
    rows.push({ line, cells: cells.map((cell) => readCell(cell, hasKeys)) });
  }
  if (header.length > width && widest === width) {
    header.splice(0, header.length - width);
    warnings.push({
      place: `line ${start + 1}`,
      message: `Other text runs into the header. Its last ${width} cells were taken.`,
    });
  }
  return { rows, end: at };
}

function htmlEnd(lines: readonly string[], start: number): number {
  let [at, depth] = [start, 0];
  do for (const [, slash] of (lines[at++] ?? "").matchAll(/<(\/?)table\b/gi)) depth += slash ? -1 : 1;
  while (depth > 0 && at < lines.length);
  return at;
}

/**
 * Reads the tables and text of Markdown. markdown-it's table parser is not used, because it drops what copying and
 * pasting often damages: rows broken over two lines, and headers joined to other text.
 */
export function readMarkdown(lines: readonly string[], warnings: Warning[]): TableDocument {
  const [tables, prose]: [Table[], ProseLine[]] = [[], []];
  const [frontMatter, outline, cellCount] = [frontMatterOf(lines), new Outline(), { cells: 0 }];
  for (let at = frontMatter.length; at < lines.length; ) {
    const line = lines[at] ?? "";
    if (line.includes("|") && isDelimiterRow(lines[at + 1])) {
      const { rows, end } = pipeRows(lines, at, warnings);
      tables.push({ headings: outline.headings, rows });
      at = end;
    } else if (/^[^`]*<table(\s|>|$)/i.test(line)) {
      const end = htmlEnd(lines, at);
      const html = readHtml(lines.slice(at, end).join("\n"), at + 1, outline, cellCount);
      for (const table of html.tables) tables.push(table);
      for (const paragraph of html.prose) prose.push(paragraph);
      at = end;
    } else {
      const heading = headingAt(lines, at++);
      if (heading) outline.add(heading.level, heading.text);
      const parts = heading ? [heading.text] : readCell(line).text.split("\n");
      for (const text of parts) if (text) prose.push({ line: at, text });
    }
  }
  return { title: outline.title || frontMatter.title, tables, prose };
}
