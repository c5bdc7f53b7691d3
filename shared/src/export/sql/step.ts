import type { Tuple } from "./contents";
import type { ColumnType, Database } from "./tables";

/** A temporary table that holds rows of the matrix. Users' text reaches the database only through these. */
export interface InputTable {
  table: string;
  columns: string[];
  /** The columns that do not have the type of a key. */
  types?: Record<string, ColumnType>;
  /** Whether the first column alone is the primary key. */
  isKeyed?: boolean;
  rows: Tuple[];
}

/** An empty temporary table that takes its columns from a query, because only the database knows a user id's type. */
export interface WorkTable {
  table: string;
  columnsOf: string;
  key: string[];
  /** Whether no two rows share the key. Otherwise it is only an index. */
  isUnique: boolean;
}

export interface Step {
  comment: string;
  /** The rows that the statements read. */
  input?: InputTable;
  statements: string[];
}

/** Stops the run if `query` gives a row. Its one column, `culprit`, names what was found. */
export interface Check {
  query: string;
  /** Keep it short and free of commas: MySQL cuts the error at 200 characters or at the first comma. */
  message: string;
}

/** The name of a temporary input table. The suffix keeps it from clashing with a real table under any prefix. */
export const inputTable = (name: string): string => `rolegrid_${name}_input`;

/** On MySQL, true until a statement of the run fails. */
export const MYSQL_OK = "@rolegrid_ok";

/** Every statement that changes a table of the schema uses this, so that MySQL skips it after an error. */
export function where({ dialect }: Database, condition = "true"): string {
  if (dialect !== "mysql") return `WHERE ${condition}`;
  return condition === "true" ? `WHERE ${MYSQL_OK}` : `WHERE ${MYSQL_OK} AND (${condition})`;
}

/** The end of an INSERT … SELECT that skips rows which exist. `column` is any of the table's. */
export function unlessPresent(table: string, column: string, { dialect }: Database): string {
  return dialect === "mysql"
    ? `ON DUPLICATE KEY UPDATE ${table}.${column} = ${table}.${column}`
    : "ON CONFLICT DO NOTHING";
}

/** The end of an INSERT … SELECT … FROM wanted that overwrites one column of a row which exists. */
export function orUpdate(table: string, key: string, column: string, { dialect }: Database): string {
  return dialect === "mysql"
    ? `ON DUPLICATE KEY UPDATE ${table}.${column} = wanted.${column}`
    : `ON CONFLICT (${key}) DO UPDATE SET ${column} = excluded.${column}`;
}

/** Deletes the rows whose columns are among what `select` gives under the same names. */
export function deleteListed(table: string, columns: string, select: string, database: Database): string {
  // MariaDB would run the subquery of an IN again for each row.
  return database.dialect === "mysql"
    ? `DELETE ${table} FROM ${table} JOIN (\n  ${select}\n) AS listed USING (${columns}) ${where(database)};`
    : `DELETE FROM ${table} WHERE (${columns}) IN (\n  ${select}\n);`;
}
