// Reads back the scopes in Rolegrid's own exports: a Scope column in each table, and in documents a list of the scopes.
import { unique } from "../collections";
import type { Warning } from "../input-error";
import type { Scope } from "../matrix/schema";
import { listOf, quote } from "../text/words";
import { readCell } from "./readers/markdown-cell";
import { type Table, type TableDocument, textAt } from "./table";
import { isExportHeader } from "./tables/header";

const SHEET_COLUMN = 6;
const CODE = "<code>([^<]*)</code>";
const SCOPE_LINE = new RegExp(
  `^(?:[-*] |<li>)([^<\\n]*)${CODE}: (?:Within ${CODE}\\. )?A record holds its id in ${CODE}\\.( Overrides the scopes around it\\.)?`,
  "gm",
);

export interface ExportedScopes {
  /** The document without its Scope columns. */
  document: TableDocument;
  scopes: Scope[];
  /** The scope's key for each scoped resource, by the resource's key. */
  scopeOf: Map<string, string>;
}

const keyIn = (markup: string): string => readCell(`<code>${markup}</code>`, true).key ?? markup;

function listedScopes(text: string): Scope[] {
  return Array.from(text.matchAll(SCOPE_LINE), ([, name = "", written = "", within, path = "", overrides]) => {
    const [key, attr] = [keyIn(written), keyIn(path)];
    return {
      key,
      name: readCell(name).text || undefined,
      within: within && keyIn(within),
      attr: attr === `record.${key}Id` ? undefined : attr,
      overrides: overrides ? true : undefined,
    };
  });
}

/** The position of the Scope column, if an export wrote this table with one. */
function scopeColumnOf({ rows: [header, ...body] }: Table, listsScopes: boolean): number | undefined {
  if (!header) return undefined;
  if (isExportHeader(header)) {
    // In a sheet from before there were scopes, this may be a role that is called Scope.
    const isRole = body.every((row) => /^(allow|deny|if .*)$/.test(textAt(row, SHEET_COLUMN)));
    return textAt(header, SHEET_COLUMN) === "Scope" && !isRole ? SHEET_COLUMN : undefined;
  }
  const isExported =
    textAt(header, 1) === "Scope" &&
    header.cells[1]?.key === undefined &&
    (listsScopes || header.cells.slice(2).some(({ key }) => key !== undefined));
  return isExported ? 1 : undefined;
}

export function extractScopes(document: TableDocument, text: string, warnings: Warning[]): ExportedScopes {
  const listed = text.includes("A record holds its id in") ? listedScopes(text) : [];
  const scopeOf = new Map<string, string>();
  const tables = document.tables.map((table) => {
    const at = scopeColumnOf(table, listed.length > 0);
    if (at === undefined) return table;
    for (const { cells } of table.rows.slice(1)) {
      const [label, cell] = [cells[0], cells[at]];
      const isGlobal = !cell?.text || (at !== SHEET_COLUMN && cell.key === undefined && cell.text === "Global");
      if (label && !isGlobal) scopeOf.set(label.key ?? label.text, cell.key ?? cell.text);
    }
    return { ...table, rows: table.rows.map((row) => ({ ...row, cells: row.cells.toSpliced(at, 1) })) };
  });
  const unlisted = unique(scopeOf.values()).filter((key) => !listed.some((scope) => scope.key === key));
  if (unlisted.length > 0)
    warnings.push({
      message: `The file names ${listOf(unlisted.map(quote), "and", 5)} as a scope, but does not say what that is within, whether it overrides, or where a record holds its id. In a new matrix, check those.`,
    });
  return { document: { ...document, tables }, scopes: [...listed, ...unlisted.map((key) => ({ key }))], scopeOf };
}
