import { InputError, type Warning } from "../input-error";
import { quote } from "../text/words";
import { markReader } from "./ambiguous-marks";
import type { NewResource } from "./builder";
import { type GridLayout, hasRolesAsRows, layoutOf, transposed } from "./grid-layout";
import { isKnown, type Mark, readMark } from "./marks";
import { fold, type Table, type TableCell, type TableRow, textAt } from "./table";
import { isMemberHeading, kindFrom } from "./vocabulary";

export interface GridLine {
  line: number;
  resource: NewResource;
  /** The headings and the section that the row stands under, outermost first. */
  scope: string[];
  /** The document spells the key out, so it is never changed. */
  hasOwnKey: boolean;
  marks: { role: TableCell; mark: Mark }[];
}

function addressFields(kind: NewResource["kind"], label: string): Partial<NewResource> {
  const [, method, path] = /^(?:([A-Z]+) )?(\/\S*)$/.exec(label) ?? [];
  return method ? { kind: "api", method, path } : { kind, path: kind === "page" || kind === "api" ? path : undefined };
}

function identityOf({ text, key }: TableCell, row: TableRow, layout: GridLayout): NewResource {
  const [action, method] = [textAt(row, layout.action), textAt(row, layout.method).toUpperCase()];
  const label = key ?? (method ? `${method} ${text}` : text);
  if (action) return { key: `${label}:${action}`, object: text, action };
  return { key: label, name: key && key !== text ? text : undefined };
}

function checkRow({ line, cells }: TableRow, label: TableCell, width: number): void {
  const place = `line ${line}`;
  if (!label.text)
    throw new InputError({
      place,
      message: "This row has marks but no label.",
      remedy: "Name its resource in the first column.",
    });
  if (cells.slice(width).some(({ text }) => text))
    throw new InputError({
      place,
      message: "This row has more cells than the header.",
      remedy: "Add the missing heading. If a label holds the separator, quote it in CSV, or write \\| in Markdown.",
    });
}

/** Reads a table with a column, or a row, for each role. Undefined if it is no such table. */
export function readRoleGrid(table: Table, warnings: Warning[]): GridLine[] | undefined {
  const isTurned = hasRolesAsRows(table.rows);
  const [header, ...all] = isTurned ? transposed(table.rows) : table.rows;
  if (!header || isMemberHeading(textAt(header, 0))) return undefined;
  const rows = all.filter(
    (row) => !header.cells.every(({ text }, column) => fold(text) === fold(textAt(row, column))) || row.cells[0]?.key,
  );
  const layout = layoutOf(header, rows);
  const textsOf = (row: TableRow): string[] => layout.roles.map((column) => textAt(row, column));
  const marked = rows.map(textsOf).filter((texts) => texts.some(Boolean));
  const marks = marked.map((texts) => texts.map(readMark));
  const filled = marks.flat().filter(({ type }) => type !== "blank");
  if (filled.length === 0 || filled.filter(isKnown).length < filled.length / 2) return undefined;

  const place = `line ${header.line}`;
  if (isTurned) warnings.push({ place, message: "The roles were taken to run down the side of this table." });
  const used = new Set(Object.values(layout).flat());
  const leftOut = [...header.cells.keys()].filter((column) => !used.has(column));
  for (const text of leftOut.map((column) => textAt(header, column)).filter(Boolean))
    warnings.push({ place, message: `${quote(text)} was not taken for a role, and was left out.` });
  // A column of O was left out as text, yet it still tells what x means.
  const circles = rows.flatMap((row) =>
    leftOut.map((column) => textAt(row, column)).filter((text) => /^o$/i.test(text)),
  );
  const read = markReader([...marked.flat(), ...circles], place, warnings);

  // Where blank cells mean no, a row of them is a resource that nobody has. Elsewhere it is a heading.
  const rowsWith = (type: Mark["type"]): number => marks.filter((row) => row.some((mark) => mark.type === type)).length;
  const spellsOutDenials = rowsWith("no") > rowsWith("blank");
  const { headings = [] } = table;
  const kind = kindFrom(textAt(header, layout.label), ...[...headings].reverse());
  let section = "";
  let above: TableCell = { text: "" };

  return rows.flatMap((row): GridLine | [] => {
    const own = row.cells[layout.label] ?? { text: "" };
    // An object is often written once, beside the first of its actions.
    const label = !own.text && (textAt(row, layout.action) || textAt(row, layout.method)) ? above : own;
    above = label;
    section = textAt(row, layout.group) || section;
    const isBare = row.cells.every(({ text }, column) => column === layout.label || column === layout.group || !text);
    if (isBare && label.key === undefined && (!label.text || (spellsOutDenials && row !== rows.at(-1)))) {
      section = label.text || section;
      return [];
    }
    checkRow(row, label, header.cells.length);
    const identity = identityOf(label, row, layout);
    const scope = section ? [...headings, section] : headings;
    return {
      line: row.line,
      scope,
      hasOwnKey: label.key !== undefined,
      resource: {
        ...identity,
        group: scope.at(-1),
        description: textAt(row, layout.note) || undefined,
        ...addressFields(kind, identity.action ? "" : identity.key),
      },
      marks: layout.roles.map((column) => ({
        role: header.cells[column] ?? { text: "" },
        mark: read(textAt(row, column)),
      })),
    };
  });
}
