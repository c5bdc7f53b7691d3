import { ensure } from "../collections";
import { InputError } from "../input-error";
import { quote } from "../text/words";
import type { MatrixBuilder } from "./builder";
import { type Mark, readMark } from "./marks";
import { fold, type Table, textAt } from "./table";
import {
  isActionHeading,
  isNoteHeading,
  isResourceHeading,
  isRoleHeading,
  isVerdictHeading,
  speaksOfDenial,
} from "./vocabulary";

function verdictIn(text: string): Mark {
  const mark = readMark(text);
  return mark.type === "blank" || mark.type === "x" ? { type: "undecided", text } : mark;
}

/** Reads `role,permission` lines, perhaps with an action and an allowed column. False if the table is no such list. */
export function readGrantList(
  { headings: above = [], rows: [header, ...rows] }: Table,
  builder: MatrixBuilder,
): boolean {
  const headings = header?.cells.map(({ text }) => text) ?? [];
  const [role = -1, object = -1, action = -1, verdict = -1] = [
    isRoleHeading,
    isResourceHeading,
    isActionHeading,
    isVerdictHeading,
  ].map((test) => headings.findIndex(test));
  if (!header || role < 0 || object < 0 || header.cells.some(({ key }) => key !== undefined)) return false;
  if (verdict < 0 && speaksOfDenial(above.at(-1) ?? "")) {
    throw new InputError({
      place: `line ${header.line}`,
      message: `Under the heading ${quote(above.at(-1) ?? "")}, these lines may be denials rather than grants.`,
      remedy: "Add a column headed allowed, with yes or no on each line.",
    });
  }
  const isRead = headings.map(
    (text, column) => [role, object, action, verdict].includes(column) || isNoteHeading(text),
  );
  const plurals = [role, object, action].filter((column) => /s$/i.test(headings[column] ?? ""));
  const lowered = headings.map((text) => text.toLowerCase());
  const spellings = new Map<string, string>();
  const roleKeys = new Map<string, string>();
  // Two columns come from a program, whose keys are exact. Wider sheets are typed, and their case drifts.
  const roleKeyFor = (written: string, place: string): string => {
    const first = ensure(spellings, fold(written), () => written);
    const key = headings.length > 2 ? first : written;
    if (first !== written)
      builder.warnings.push({
        place,
        message: `${quote(written)} is spelt much like ${quote(first)}, and was taken for ${key === first ? "the same" : "another"} role.`,
      });
    return key;
  };

  for (const row of rows) {
    const place = `line ${row.line}`;
    if (lowered.every((heading, column) => heading === textAt(row, column).toLowerCase())) continue;
    // Such a value might say "no", so passing over it could grant what the file denies.
    const unread = row.cells.findIndex(({ text }, column) => text !== "" && !isRead[column]);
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
    const several = plurals.find((column) => /[;,]/.test(textAt(row, column)));
    if (several !== undefined) {
      throw new InputError({
        place: `${place}, column ${several + 1}`,
        message: `${quote(textAt(row, several))} looks like a list.`,
        remedy: "Give each grant a line of its own, under the header role,permission.",
      });
    }
    const parts = textAt(row, action) ? { object: textAt(row, object), action: textAt(row, action) } : undefined;
    const key = parts ? `${parts.object}:${parts.action}` : textAt(row, object);
    builder.resource({ key, ...parts }, row.line);
    const written = textAt(row, role);
    const holder = builder.role({ text: ensure(roleKeys, written, () => roleKeyFor(written, place)) }, row.line);
    builder.set(key, holder, verdict < 0 ? { type: "yes" } : verdictIn(textAt(row, verdict)), row.line);
  }
  return true;
}
