import { isKnown, readMark } from "./marks";
import { type TableCell, type TableRow, textAt } from "./table";
import * as words from "./vocabulary";

/** What each column of a grid is, by position; -1 where there is none. */
export type GridLayout = Record<"label" | "action" | "method" | "note" | "group", number> & { roles: number[] };

export function hasRolesAsRows([header, ...rows]: TableRow[]): boolean {
  if (!header || header.cells.some(({ key }) => key !== undefined)) return false;
  const roleShare = (texts: string[]): number => texts.filter(words.looksLikeRole).length / Math.max(1, texts.length);
  const across = roleShare(header.cells.slice(1).map(({ text }) => text));
  const down = roleShare(rows.map((row) => textAt(row, 0)));
  return words.isRoleHeading(textAt(header, 0).split(/[/\\]/)[0] ?? "") ? down >= across : down > 0.5 && across === 0;
}

/** The table with its roles across the top, less the columns that only describe a role. */
export function transposed(rows: TableRow[]): TableRow[] {
  const { cells = [], line = 1 } = rows[0] ?? {};
  const describesRole = (text: string): boolean =>
    words.isNoteHeading(text) || words.isFactHeading(text) || words.isRoleFactHeading(text);
  return cells
    .map((_, column) => ({ line, cells: rows.map((row) => row.cells[column] ?? { text: "" }) }))
    .filter((row, column) => column === 0 || !describesRole(textAt(row, 0)));
}

function mayNameRole({ text }: TableCell): boolean {
  // A heading that is itself a mark means that the table has no header.
  if (/^(allow(ed)?|den(y|ied)|granted|yes|no|true|false|\p{So}\uFE0F?|)$/iu.test(text)) return false;
  return ![words.isNoteHeading, words.isFactHeading, words.isActionHeading].some((test) => test(text));
}

export function layoutOf(header: TableRow, rows: TableRow[]): GridLayout {
  const columns = header.cells.map((heading, at) => {
    const filled = rows.flatMap((row) => (textAt(row, at) && row.cells[at]) || []);
    const isMark = (cell: TableCell): boolean => cell.key === undefined && isKnown(readMark(cell.text));
    return { ...heading, at, filled, hasMarks: filled.some(isMark), hasText: !filled.every(isMark) };
  });
  const plain = columns.filter(({ key }) => key === undefined);
  const method = plain.find(
    ({ text, filled }) =>
      words.isMethodHeading(text) && filled.length > 0 && filled.every((cell) => words.isMethod(cell.text)),
  );
  const labels = plain.filter(
    (column) =>
      column !== method &&
      !words.isNoteHeading(column.text) &&
      !words.isFactHeading(column.text) &&
      (column.hasText || (column.at === 0 && words.isLabelHeading(column.text))),
  );
  const label = labels[0]?.at ?? 0;
  const columnOf = (test: (text: string) => boolean): number =>
    plain.find((column) => column.at !== label && column !== method && test(column.text))?.at ?? -1;
  // In "Module, Permission" the second column says what is done to the first.
  const action =
    labels.find(
      ({ at, text, hasMarks }) =>
        at !== label && (words.isActionHeading(text) || (!hasMarks && words.isPermissionHeading(text))),
    )?.at ?? columnOf(words.isActionHeading);

  const candidates = columns.filter(
    (column) =>
      column.at !== label &&
      column.at !== action &&
      column !== method &&
      (column.key !== undefined ||
        (mayNameRole(column) && !column.filled.some(({ text }) => /^\d+$/.test(text) && Number(text) > 1))),
  );
  const certain = candidates.filter(({ key, hasMarks, filled }) => key !== undefined || hasMarks || !filled.length);
  const isAmongRoles = (at: number): boolean => at > (certain[0]?.at ?? at) && at < (certain.at(-1)?.at ?? at);
  return {
    label,
    action,
    method: method?.at ?? -1,
    note: columnOf(words.isNoteHeading),
    group: columnOf(words.isGroupHeading),
    roles: candidates
      .filter((column) => certain.includes(column) || isAmongRoles(column.at) || words.looksLikeRole(column.text))
      .map(({ at }) => at),
  };
}
