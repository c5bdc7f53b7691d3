import type { Problem, Warning } from "../../input-error";
import { quote } from "../../text/words";
import { placeOf, textAt } from "../table";
import { isMetadataHeading, isRoleMetadataHeading, mentionsDenial } from "../vocabulary/headings";
import { columnName } from "./corrections";
import { columnsOfKind, isGrantList, type TableStructure } from "./structure";

export const headerPlace = ({ table, header }: TableStructure, column?: number): string =>
  placeOf({ sheet: table.sheet, line: header.line }, column);

/** Returns an error for a heading or an unrecognised column that might mean that the rows are denials. */
export function layoutProblems(structure: TableStructure): Problem[] {
  const heading = structure.table.headings?.at(-1) ?? "";
  if (isGrantList(structure) && !structure.layout.includes("allowed") && !structure.use && mentionsDenial(heading)) {
    return [
      {
        place: headerPlace(structure),
        message: `Under the heading ${quote(heading)}, these lines may be denials rather than grants.`,
        remedy: "Add a column headed allowed, with yes or no on each line.",
      },
    ];
  }
  return structure.columns.flatMap((column) => {
    const isHarmless = isGrantList(structure)
      ? /^(type|rank|level|version|since|inherits( from)?)$/i.test(column.text) && !column.isMarkColumn
      : !(mentionsDenial(column.text) && column.isMarkColumn && structure.rolesIn === "rows");
    const row =
      structure.layout[column.at] || isHarmless ? undefined : structure.body.find((other) => textAt(other, column.at));
    if (!row) return [];
    return {
      place: placeOf({ sheet: structure.table.sheet, line: row.line }, column.at),
      message: `The meaning of ${quote(textAt(row, column.at))} in this column is not known, and it might say no.`,
      remedy: `Remove the column ${quote(columnName(column))}, or say in a correction what it is.`,
    };
  });
}

/** Returns a warning for each guess about the table's layout. */
export function layoutWarnings(structure: TableStructure): Warning[] {
  const guesses: string[] = [];
  const isTransposed = structure.layout.includes("permission") && !structure.layout.includes("resource");
  if (isTransposed && !structure.isOrientationCorrected)
    guesses.push("The roles were taken to run down the side of this table.");
  if (structure.headingRole)
    guesses.push(`This table names no role, so its heading was taken for one: ${quote(structure.headingRole)}.`);
  if (columnsOfKind(structure, "role-names").some(({ text }) => /^min/i.test(text)))
    guesses.push("Only the role that is named gets each permission, not those above it.");
  const noun = structure.rolesIn === "columns" ? "a role" : "a permission";
  const leftOut = structure.columns.filter(({ at, texts }) => !structure.layout[at] && texts.length > 0);
  return [
    ...guesses.map((message) => ({ place: headerPlace(structure), message })),
    ...leftOut.map((column) => ({
      place: headerPlace(structure, column.at),
      message: `${quote(columnName(column))} was ${isMetadataHeading(column.text) || isRoleMetadataHeading(column.text) ? "taken for a fact, not" : "not taken"} for ${noun}, and was left out.`,
    })),
  ];
}
