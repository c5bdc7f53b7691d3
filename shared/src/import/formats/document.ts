import type { Warning } from "../../input-error";
import { SYMBOL } from "../marks";
import { isAsciiDoc, readAsciiDoc } from "../readers/asciidoc";
import { proseLines } from "../readers/code-fences";
import { readDelimited } from "../readers/delimited";
import { readHtml } from "../readers/html";
import { isDelimiterRow, readMarkdown } from "../readers/markdown";
import { findSheetTables } from "../readers/sheet";
import { readSpaceSeparated } from "../readers/space-separated";
import { enforceTableSize, type TableDocument, type TableRow } from "../table";
import { isExportHeader } from "../tables/header";
import type { FormatParser } from "./format-parser";

function rowsIn(text: string): TableRow[] {
  let size = 0;
  return Array.from(readDelimited(text), (row) => {
    size += row.cells.length;
    enforceTableSize(size);
    return row;
  });
}

function startsWithExportHeader(text: string): boolean {
  const [header] = readDelimited(text.slice(0, 60).replace(/"/g, ""));
  return header !== undefined && isExportHeader(header);
}

/** Chooses a reader by the content, because pasted text has no file name. */
function readTables(text: string, warnings: Warning[]): TableDocument {
  if (startsWithExportHeader(text)) return findSheetTables(rowsIn(text), warnings);
  if (isAsciiDoc(text)) return readAsciiDoc(text);
  const lines = proseLines(text);
  const [hasPipes, hasHtml] = [lines.some(isDelimiterRow), lines.some((line) => /<table(\s|>|$)/i.test(line))];
  const isPage = /^\s*</.test(text) && !lines.some((line) => /^#{1,6} /.test(line));
  if (hasHtml && !hasPipes && isPage) return readHtml(text);
  const marked = hasPipes || hasHtml ? readMarkdown(lines, warnings) : undefined;
  if (marked && marked.tables.length > 0) return marked;

  const isDelimited = (line: string): boolean => /\S *\t|[,;"|] *(\[|\p{So})|(\]|\p{So}\uFE0F?) *[,;"|]/u.test(line);
  const mayBeSpaced = new RegExp(` (?:${SYMBOL})`, "iu").test(text);
  const spaced = mayBeSpaced
    ? readSpaceSeparated(
        lines.map((line) => (isDelimited(line) ? "-" : line)),
        warnings,
      )
    : [];
  if (spaced.length > 0) {
    const { title, prose } = readMarkdown(lines, warnings);
    const taken = new Set(spaced.flatMap(({ rows }) => rows.map(({ line }) => line)));
    return { title, tables: spaced, prose: prose.filter(({ line }) => !taken.has(line)) };
  }
  // Confluence and Jira markup writes a header row as `||a||b||`.
  if (/^\|\|.*\|\|$/m.test(text))
    return findSheetTables(rowsIn(text.replace(/^\|\|.*/gm, (line) => line.replaceAll("||", "|"))), warnings);
  // Leave out fenced code blocks, so that their lines are not read as rows.
  return findSheetTables(rowsIn(/^ *(```|~~~)/m.test(text) ? lines.join("\n") : text), warnings);
}

/** Parses the tables of Markdown, HTML, AsciiDoc, CSV or pasted text. It accepts any text, so it must be tried last. */
export const parseDocument: FormatParser = ({ text }, warnings) => ({
  type: "tables",
  document: readTables(text, warnings),
});
