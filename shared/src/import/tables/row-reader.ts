import type { Role } from "../../matrix/schema";
import type { Mark } from "../marks";
import type { MatrixBuilder } from "../matrix-builder";
import type { SourceLocation } from "../table";
import type { LabelledRow } from "./labelled-rows";
import type { TableStructure } from "./structure";

export interface Grant {
  /** Undefined means every role in the file. */
  role?: Role;
  mark: Mark;
  column: number;
  /** Marks from the row's other columns, such as a condition column. They can only reduce the access. */
  restrictions?: Mark[];
}

/** The grants that a table makes on one resource. */
export interface ResourceGrants extends Required<Omit<LabelledRow, "row">>, SourceLocation {
  /** The id of its table. */
  table: string;
  grants: Grant[];
  /** The actions that the resource is split into if any of its marks names an action. */
  actions: string[];
  /** True for a row of a list of grants. An action that it does not name is left unset, not denied. */
  isPartial?: boolean;
}

/** Everything that is needed to read the rows of one table. */
export interface RowContext {
  structure: TableStructure;
  builder: MatrixBuilder;
  read(text: string): Mark;
  actions: string[];
}

export type RowGrants = Pick<ResourceGrants, "resource" | "grants" | "isPartial">;
/** Reads the grants in one row. Returns undefined if the row lacks its role or its resource. */
export type RowReader = (labelled: LabelledRow) => RowGrants[] | undefined;
