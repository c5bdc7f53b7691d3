import { fold } from "../../text/fold";
import { customCondition, type Mark } from "../marks";
import { placeOf, type TableRow, textAt } from "../table";
import { gridReader, permissionsReader } from "./grid-rows";
import { labelRows } from "./labelled-rows";
import { listReader, readPairList } from "./list-rows";
import type { ResourceGrants, RowContext } from "./row-reader";
import { columnsOfKind, isGrantList } from "./structure";

/** Returns a function that reads a row's "allowed" and "condition" columns, which restrict all of its grants. */
function restrictionReader({ structure, read }: RowContext): (row: TableRow) => Mark[] {
  const [effects, conditions] = [
    columnsOfKind(structure, "allowed").slice(isGrantList(structure) ? 1 : 0),
    columnsOfKind(structure, "condition"),
  ];
  const conditionIn = (text: string): Mark[] => {
    if (/^([-–—]*|none|n\/a)$/.test(fold(text))) return [];
    const mark = read(text);
    return [mark.type === "actions" ? customCondition(fold(text)) : mark];
  };
  return (row) => [
    ...effects.map(({ at }) => read(textAt(row, at))),
    ...conditions.flatMap(({ at }) => conditionIn(textAt(row, at))),
  ];
}

/** Reads the grants in every row of a table. Errors in rows are added to the builder's `problems`. */
export function readRows(context: RowContext): ResourceGrants[] {
  const pairs = readPairList(context);
  if (pairs) return pairs;
  const { structure, read, builder, actions } = context;
  const { sheet } = structure.table;
  const marked = columnsOfKind(structure, "role", "permission");
  const rowsWith = (type: Mark["type"]): number =>
    structure.body.filter(
      (row) => marked.some(({ at }) => textAt(row, at)) && marked.some(({ at }) => read(textAt(row, at)).type === type),
    ).length;
  const reader = structure.layout.includes("role") ? gridReader : marked.length > 0 ? permissionsReader : listReader;
  const [readRow, restrictionsOf] = [reader(context), restrictionReader(context)];

  return labelRows(structure, rowsWith("no") > rowsWith("blank")).flatMap((labelled) => {
    const { row, scope, hasOwnKey } = labelled;
    const location = { sheet, line: row.line };
    const extra = row.cells.findIndex(({ text }, at) => text && at >= structure.columns.length);
    const rowGrants = extra < 0 ? readRow(labelled) : undefined;
    if (extra >= 0)
      builder.problems.push({
        place: placeOf(location, extra),
        message: "This row has more cells than the header.",
        remedy: "Add the missing heading. If a label holds the separator, quote it in CSV, or write \\| in Markdown.",
      });
    else if (!rowGrants)
      builder.problems.push({
        place: placeOf(location),
        message: "This row lacks its role or its resource.",
        remedy: "Fill it in, or remove the row.",
      });
    const restrictions = restrictionsOf(row);
    return (rowGrants ?? []).map(({ resource, grants, isPartial }) => ({
      sheet,
      line: row.line,
      table: structure.id,
      resource,
      grants:
        restrictions.length > 0
          ? grants.map((grant) => ({ ...grant, restrictions: [...(grant.restrictions ?? []), ...restrictions] }))
          : grants,
      scope,
      hasOwnKey,
      actions,
      isPartial,
    }));
  });
}
