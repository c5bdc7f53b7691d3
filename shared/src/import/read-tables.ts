import { InputError, type Warning } from "../input-error";
import type { Matrix } from "../matrix/schema";
import { interpret } from "./interpret";
import { readDelimited } from "./readers/delimited";
import { readMarkdown } from "./readers/markdown";
import { proseLines, unfenced } from "./readers/prose";
import { sheetTables } from "./readers/sheet";
import { readSpaced } from "./readers/spaced";

/** Forms whose commas would otherwise pass for a sheet's. */
const UNREAD_FORMS: [string, RegExp][] = [
  ["a Casbin policy", /^(?:(?:#.*)?\n)*[pg]\d?[ \t]*,.*,.*\n(?:(?:#.*)?\n)*[pg]\d?[ \t]*,/],
  ["YAML", /^(?:(?:#.*|---)?\n)*[\w-]+:[ \t]*\n(?: +[\w"'-]+:| *- )/],
  ["an HTML table", /<table[\s>][^<]*<(?:thead|tbody|tr|col|caption)/i],
];

function refuseUnreadForms(text: string): void {
  const [form] = UNREAD_FORMS.find(([, pattern]) => pattern.test(text)) ?? [];
  if (form)
    throw new InputError({
      message: `This looks like ${form}, which Rolegrid does not read.`,
      remedy: "Give a Markdown or CSV table with a column for each role, or lines under the header role,permission.",
    });
}

/** Picks the reader by what the text holds, since pasted text has no file name to go by. */
export function matrixFromTables(text: string, fileTitle: string, warnings: Warning[]): Matrix {
  const lines = proseLines(text);
  const { title, tables: piped } = readMarkdown(lines, warnings);
  if (piped.length > 0) {
    const unread = lines.findIndex((line) => /^\s*<table[\s>]/i.test(line));
    if (unread >= 0)
      warnings.push({ place: `line ${unread + 1}`, message: "HTML tables are not read, and were skipped." });
    return interpret(piped, title ?? fileTitle, warnings);
  }
  const prose = lines.join("\n");
  refuseUnreadForms(prose);
  const undelimited = lines.map((line) =>
    /\S\s*\t|[,;"]\s*(\[|\p{So})|(\]|\p{So}\uFE0F?)\s*[,;"]/u.test(line) ? "-" : line,
  );
  const spaced = readSpaced(undelimited, warnings);
  if (spaced.length > 0) return interpret(spaced, title ?? fileTitle, warnings);
  // Code inside a document is no table, but a sheet copied together with its fence is.
  const sheet = unfenced(text) ?? (/^\s*(```|~~~)/m.test(text) ? prose : text);
  return interpret(sheetTables([...readDelimited(sheet)], warnings), fileTitle, warnings);
}
