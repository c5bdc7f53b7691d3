import { InputError } from "../input-error";
import { quote } from "../text/words";
import type { MatrixBuilder } from "./builder";
import { readMark } from "./marks";
import { fold, type Table, textAt } from "./table";
import { isActionHeading, isNoteHeading, isResourceHeading, isRoleHeading, isVerdictHeading } from "./vocabulary";

/** Reads `role,permission` lines, perhaps with an action and an allowed column. False if the table is no such list. */
export function readGrantList({ rows: [header, ...rows] }: Table, builder: MatrixBuilder): boolean {
  const headings = header?.cells.map(({ text }) => text) ?? [];
  const [role = -1, object = -1, action = -1, verdict = -1] = [
    isRoleHeading,
    isResourceHeading,
    isActionHeading,
    isVerdictHeading,
  ].map((test) => headings.findIndex(test));
  if (!header || role < 0 || object < 0 || header.cells.some(({ key }) => key !== undefined)) return false;
  const isRead = (column: number): boolean =>
    [role, object, action, verdict].includes(column) || isNoteHeading(headings[column] ?? "");

  for (const row of rows) {
    const place = `line ${row.line}`;
    if (headings.every((heading, column) => fold(heading) === fold(textAt(row, column)))) continue;
    // Such a value might say "no", so passing over it could grant what the file denies.
    const unread = row.cells.findIndex(({ text }, column) => text !== "" && !isRead(column));
    if (unread >= 0) {
      throw new InputError({
        place: `${place}, column ${unread + 1}`,
        message: `The meaning of ${quote(textAt(row, unread))} in a list of grants is not known.`,
        remedy: "Keep only the columns role, permission, action, allowed and note.",
      });
    }
    if (!textAt(row, role) || !textAt(row, object)) {
      throw new InputError({
        place,
        message: "This line lacks its role or its permission.",
        remedy: "Fill it in, or remove the line.",
      });
    }
    const parts = textAt(row, action) ? { object: textAt(row, object), action: textAt(row, action) } : undefined;
    const key = parts ? `${parts.object}:${parts.action}` : textAt(row, object);
    builder.resource({ key, ...parts }, row.line);
    const mark = verdict < 0 ? ({ type: "yes" } as const) : readMark(textAt(row, verdict));
    if (mark.type === "blank" || mark.type === "x" || mark.type === "undecided") {
      builder.warnings.push({
        place,
        message: `${quote(textAt(row, verdict))} says neither yes nor no, so it gives no access.`,
      });
    }
    builder.set(key, builder.role({ text: textAt(row, role) }, row.line), mark, row.line);
  }
  return true;
}
