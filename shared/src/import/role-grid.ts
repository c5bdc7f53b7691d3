import { InputError, type Warning } from "../input-error";
import { quote } from "../text/words";
import type { NewResource } from "./builder";
import { type Mark, readMark } from "./marks";
import { fold, type Table, type TableCell, type TableRow, textAt } from "./table";
import * as words from "./vocabulary";

export interface GridLine {
  line: number;
  resource: NewResource;
  /** The document spells the key out, so it is never changed. */
  hasOwnKey: boolean;
  marks: { role: TableCell; mark: Mark }[];
}

const isKnown = (mark: Mark): boolean => mark.type !== "blank" && (mark.type !== "conditional" || mark.isKnown);

function hasRolesAsRows([header, ...rows]: TableRow[]): boolean {
  if (!header || header.cells.some(({ key }) => key !== undefined)) return false;
  const roleShare = (texts: string[]): number => texts.filter(words.looksLikeRole).length / Math.max(1, texts.length);
  const across = roleShare(header.cells.slice(1).map(({ text }) => text));
  const down = roleShare(rows.map((row) => textAt(row, 0)));
  return words.isRoleHeading(textAt(header, 0).split(/[/\\]/)[0] ?? "") ? down >= across : down > 0.5 && across === 0;
}

function transposed(rows: TableRow[]): TableRow[] {
  const { cells = [], line = 1 } = rows[0] ?? {};
  return cells
    .map((_, column) => ({ line, cells: rows.map((row) => row.cells[column] ?? { text: "" }) }))
    .filter(
      (row, column) => column === 0 || !(words.isNoteHeading(textAt(row, 0)) || words.isFactHeading(textAt(row, 0))),
    );
}

/** The first column that holds neither marks, notes nor facts. */
function labelColumn(header: TableRow, rows: TableRow[]): number {
  const holdsLabels = ({ text }: TableCell, column: number): boolean => {
    const filled = rows.flatMap((row) => (textAt(row, column) && row.cells[column]) || []);
    const marks = filled.filter((cell) => cell.key === undefined && isKnown(readMark(cell.text)));
    return !words.isNoteHeading(text) && !words.isFactHeading(text) && marks.length < filled.length;
  };
  return Math.max(0, header.cells.findIndex(holdsLabels));
}

/** A column is a role if it is named, is not a note, and is blank or holds marks that we know. */
function isRoleColumn(heading: TableCell, texts: string[]): boolean {
  if (heading.key !== undefined) return true;
  // A heading that is itself a mark means that the table has no header.
  if (/^(allow|deny|yes|no|true|false|\p{So}\uFE0F?)$/iu.test(heading.text)) return false;
  if (
    !heading.text ||
    [words.isNoteHeading, words.isFactHeading, words.isActionHeading].some((test) => test(heading.text))
  )
    return false;
  const filled = texts.filter(Boolean);
  return (
    !filled.some((text) => /^\d+$/.test(text) && Number(text) > 1) &&
    (filled.length === 0 || filled.map(readMark).some(isKnown))
  );
}

/** `x` is yes where nothing else says yes and something says no; beside ticks it is no. */
function meaningOfX(marks: Mark[], line: number, warnings: Warning[]): Mark {
  const has = (type: Mark["type"]): boolean => marks.some((mark) => mark.type === type);
  const isYes = !has("yes") && (has("blank") || has("no"));
  if (has("x"))
    warnings.push({ place: `line ${line}`, message: `In this table, x was read as ${isYes ? "allowed" : "denied"}.` });
  return { type: isYes ? "yes" : "no" };
}

function addressFields(kind: NewResource["kind"], label: string): Partial<NewResource> {
  const [, method, path] = /^(?:([A-Z]+) +)?(\/\S*)$/.exec(label) ?? [];
  return method ? { kind: "api", method, path } : { kind, path: kind === "page" || kind === "api" ? path : undefined };
}

/** Reads a table with a column, or a row, for each role. Undefined if it is no such table. */
export function readRoleGrid(table: Table, warnings: Warning[]): GridLine[] | undefined {
  const isTurned = hasRolesAsRows(table.rows);
  const [header, ...all] = isTurned ? transposed(table.rows) : table.rows;
  if (!header || words.isMemberHeading(textAt(header, 0))) return undefined;
  const rows = all.filter(
    (row) => !header.cells.every(({ text }, column) => fold(text) === fold(textAt(row, column))) || row.cells[0]?.key,
  );
  const label = labelColumn(header, rows);
  const roles = [...header.cells.entries()].filter(
    ([column, heading]) =>
      column !== label &&
      isRoleColumn(
        heading,
        rows.map((row) => textAt(row, column)),
      ),
  );
  const marksOf = (row: TableRow): Mark[] => roles.map(([column]) => readMark(textAt(row, column)));
  const marks = rows.flatMap(marksOf);
  const filled = marks.filter(({ type }) => type !== "blank");
  if (filled.length === 0 || filled.filter(isKnown).length < filled.length / 2) return undefined;

  const columnOf = (test: (text: string) => boolean): number =>
    header.cells.findIndex(({ text, key }, column) => column !== label && !key && test(text));
  const [actionColumn = -1, noteColumn = -1, groupColumn = -1] = [
    words.isActionHeading,
    words.isNoteHeading,
    words.isGroupHeading,
  ].map(columnOf);
  const place = `line ${header.line}`;
  if (isTurned) warnings.push({ place, message: "The roles were taken to run down the side of this table." });
  for (const [column, { text }] of header.cells.entries()) {
    if (
      text &&
      column !== label &&
      ![actionColumn, noteColumn, groupColumn, ...roles.map(([at]) => at)].includes(column)
    ) {
      warnings.push({ place, message: `${quote(text)} was not taken for a role, and was left out.` });
    }
  }
  const x = meaningOfX(marks, header.line, warnings);
  // Where blank cells mean no, a row of them is a resource that nobody has. Elsewhere it is a heading.
  const rowsWith = (type: Mark["type"]): number =>
    rows.filter((row) => marksOf(row).some(isKnown) && marksOf(row).some((mark) => mark.type === type)).length;
  const spellsOutDenials = rowsWith("no") > rowsWith("blank");
  const kind = words.kindFrom(textAt(header, label), table.heading);
  let group = table.heading;

  return rows.flatMap((row): GridLine | [] => {
    const { line } = row;
    const { text = "", key } = row.cells[label] ?? {};
    const found = marksOf(row);
    group = textAt(row, groupColumn) || group;
    if (
      key === undefined &&
      row.cells.every((cell, column) => column === label || column === groupColumn || !cell.text) &&
      (spellsOutDenials || !text)
    ) {
      group = text || group;
      return [];
    }
    if (!text)
      throw new InputError({
        place: `line ${line}`,
        message: "This row has marks but no label.",
        remedy: "Name its resource in the first column.",
      });
    if (row.cells.slice(header.cells.length).some((cell) => cell.text)) {
      throw new InputError({
        place: `line ${line}`,
        message: "This row has more cells than the header.",
        remedy: "Put quotes around a label that holds the separator, or add the missing heading.",
      });
    }
    for (const [at, [column]] of roles.entries()) {
      if (found[at]?.type === "undecided")
        warnings.push({
          place: `line ${line}`,
          message: `${quote(textAt(row, column))} is undecided, so it gives no access.`,
        });
    }
    const action = textAt(row, actionColumn);
    const identity = action
      ? { key: `${key ?? text}:${action}`, object: text, action }
      : { key: key ?? text, name: key && key !== text ? text : undefined };
    return {
      line,
      hasOwnKey: key !== undefined,
      resource: {
        ...identity,
        group,
        description: textAt(row, noteColumn) || undefined,
        ...addressFields(kind, key ?? text),
      },
      marks: roles.map(([, role], at) => ({
        role,
        mark: found[at]?.type === "x" ? x : (found[at] ?? { type: "blank" }),
      })),
    };
  });
}
