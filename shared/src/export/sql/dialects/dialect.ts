import type { DataChange } from "../data-changes";
import { type SchemaObject, sqlType } from "../schema";
import type { Check, InputTable, Step, WorkTable } from "../step";
import type { Database } from "../tables";

/** The contents of one SQL file, which each dialect writes in its own way. */
export interface SqlScript extends DataChange {
  database: Database;
  hasTransaction: boolean;
  /** These run before the tables are created. The checks in `checks` run afterwards. */
  schemaChecks: Check[];
  schema: SchemaObject[];
  workTables: WorkTable[];
}

export interface Dialect {
  /** The parts of a file that changes nothing if any statement fails, even when the client carries on. */
  script(run: SqlScript): string[];
  /** The command that runs a file and stops at the first error. */
  command(file: string): string;
}

const ROWS_PER_STATEMENT = 500;

export const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export const indented = (text: string): string => text.replace(/^(?=.)/gm, "  ");

export const stepSql = ({ comment, statements }: Step): string => [`-- ${comment}`, ...statements].join("\n");

/** The statements that create the table and fill it. */
export function loadInput(
  { table, columns, types, isKeyed, rows }: InputTable,
  literal: (text: string) => string,
  database: Database,
): string[] {
  const lines = columns.map((name) => `${name} ${sqlType(types?.[name] ?? "key", database)}`);
  // A MySQL server may refuse any table without a primary key (sql_require_primary_key).
  if (isKeyed || database.dialect === "mysql") lines.push(`PRIMARY KEY (${isKeyed ? columns[0] : columns.join(", ")})`);
  const statements = [`CREATE TEMPORARY TABLE ${table} (${lines.join(", ")});`];
  for (let at = 0; at < rows.length; at += ROWS_PER_STATEMENT) {
    const values = rows.slice(at, at + ROWS_PER_STATEMENT).map((row) => `  (${row.map(literal).join(", ")})`);
    statements.push(`INSERT INTO ${table} VALUES\n${values.join(",\n")};`);
  }
  return statements;
}

/** A SQL condition that is true if every input table has all of its rows. */
export const isLoaded = (inputs: InputTable[]): string =>
  inputs.map(({ table, rows }) => `(SELECT count(*) FROM ${table}) = ${rows.length}`).join("\n  AND ");

export const createWorkTable = ({ table, columnsOf, key }: WorkTable): string =>
  `CREATE TEMPORARY TABLE ${table} AS ${columnsOf} WHERE false;\nCREATE INDEX ${table}_key ON ${table} (${key.join(", ")});`;
