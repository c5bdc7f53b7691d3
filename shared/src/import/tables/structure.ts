import type { ColumnKind } from "../mapping";
import { readMark } from "../marks";
import type { Table, TableRow } from "../table";
import { isLabelHeading, mentionsAccess } from "../vocabulary/headings";
import { looksLikeRole } from "../vocabulary/names";
import { verbOf } from "../vocabulary/verbs";
import { type Column, columnsOf, type Layout } from "./columns";
import type { Corrections } from "./corrections";
import { EXPORT_COLUMN_KINDS } from "./header";
import { guessLayout, guessRolesIn, type RolesIn } from "./layout";
import { definedMark, type MarkDefinitions } from "./table-marks";

/** A table with its inferred structure: where the roles are, and what each column holds. */
export interface TableStructure {
  /** The name by which a correction refers to the table. */
  id: string;
  table: Table;
  header: TableRow;
  body: TableRow[];
  columns: Column[];
  layout: Layout;
  rolesIn: RolesIn;
  /** If the table names no role, the role named by the heading above it. */
  headingRole?: string;
  definitions: MarkDefinitions;
  /** Set by a correction, to read the table (true) or skip it (false) whatever was guessed. */
  use?: boolean;
  /** True if a correction set `rolesIn`. */
  isOrientationCorrected: boolean;
}

export const columnsOfKind = ({ columns, layout }: TableStructure, ...kinds: ColumnKind[]): Column[] =>
  columns.filter(({ at }) => kinds.some((kind) => kind === layout[at]));

/** Whether the table lists grants row by row, as opposed to a grid with a column for each role or permission. */
export const isGrantList = (structure: TableStructure): boolean =>
  columnsOfKind(structure, "role", "permission").length === 0;

/**
 * Whether the headings are actions instead of roles. Some products have roles named Read and Write, but none has Create
 * or Delete.
 */
function areActions(headings: readonly Column[]): boolean {
  const verbs = headings.map(({ text, above, key }) =>
    above === undefined && key === undefined ? verbOf(text) : undefined,
  );
  return verbs.every(Boolean) && verbs.some((verb) => verb === "create" || verb === "delete" || verb === "update");
}

export function inferStructure(
  id: string,
  table: Table,
  definitions: MarkDefinitions,
  corrections: Corrections,
): TableStructure {
  const [header = { line: 1, cells: [] }, ...body] = table.rows;
  const columns = columnsOf(header, body, (text) => definedMark(text, definitions) ?? readMark(text));
  const chosen = corrections.table(id);
  const corrected = columns.map(
    (column) =>
      corrections.column(id, column) ?? (definitions.isExportedSheet ? EXPORT_COLUMN_KINDS[column.at] : undefined),
  );
  const rolesIn = chosen?.rolesIn ?? guessRolesIn(columns);
  const layout = guessLayout(columns, body, rolesIn, corrected);
  const structure = {
    id,
    table,
    header,
    body,
    columns,
    layout,
    rolesIn,
    definitions,
    use: chosen?.use,
    isOrientationCorrected: Boolean(chosen?.rolesIn),
  };

  if (structure.isOrientationCorrected || corrected.includes("role") || !areActions(columnsOfKind(structure, "role")))
    return structure;
  const heading = table.headings?.at(-1) ?? "";
  const name = heading.replace(/^role:? |:? (role|permissions|access)$/gi, "").trim();
  const isOfObjects = isLabelHeading(columns[0]?.text ?? "");
  if (!looksLikeRole(name) && !isOfObjects)
    return { ...structure, rolesIn: "rows", layout: guessLayout(columns, body, "rows", corrected) };
  const headingRole = looksLikeRole(name) || (name && !mentionsAccess(name)) ? name : undefined;
  return { ...structure, layout: layout.map((kind) => (kind === "role" ? "permission" : kind)), headingRole };
}
