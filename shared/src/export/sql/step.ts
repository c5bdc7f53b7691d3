import type { Tuple } from "./contents";
import type { Database } from "./tables";

export interface TemporaryTable {
  table: string;
  /** Each holds a key, except `name`. */
  columns: string[];
  /** Whether the first column is the primary key. */
  isKeyed?: boolean;
  rows: Tuple[];
}

export interface Step {
  comment: string;
  /** The rows that the statements read. */
  input?: TemporaryTable;
  statements: string[];
}

/** No table of the schema ends like this, whatever its prefix. */
export const inputTable = (name: string): string => `rolegrid_${name}_input`;

/** The end of an INSERT … SELECT into a table with a `role_id`. SQLite needs a WHERE before it. */
export function unlessPresent(table: string, { dialect }: Database): string {
  return dialect === "mysql" ? `ON DUPLICATE KEY UPDATE ${table}.role_id = ${table}.role_id` : "ON CONFLICT DO NOTHING";
}

/** Deletes the rows whose columns are among what `select` gives under the same names. */
export function deleteListed(table: string, columns: string, select: string, { dialect }: Database): string {
  // MariaDB would run the subquery of an IN again for each row.
  return dialect === "mysql"
    ? `DELETE ${table} FROM ${table} JOIN (\n  ${select}\n) AS listed USING (${columns});`
    : `DELETE FROM ${table} WHERE (${columns}) IN (\n  ${select}\n);`;
}
