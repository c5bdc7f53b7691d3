import { contentHash } from "../../matrix/hash";
import type { Matrix } from "../../matrix/schema";
import type { ExportOptions, SqlDialect } from "../options";
import type { Output } from "../output";
import { sourceFile } from "../source-code";
import { workTables } from "./assignments";
import { schemaChecks } from "./checks";
import { type DataChange, migrationChange, seedChange } from "./data-changes";
import type { Dialect } from "./dialects/dialect";
import { mysql } from "./dialects/mysql";
import { postgres } from "./dialects/postgres";
import { sqlite } from "./dialects/sqlite";
import { exampleQueries } from "./example-queries";
import { tableSql, viewSql } from "./schema";
import { scopeTablesOf, tablesOf } from "./scope-tables";
import { type Database, databaseOptions, VERSIONS } from "./tables";

const DIALECTS: Record<SqlDialect, Dialect> = { postgres, sqlite, mysql };

function scriptOf(change: DataChange, createsTables: boolean, database: Database, options: ExportOptions): string[] {
  // A database that release 0.1.0 seeded lacks the table of versions, and one that never held scopes lacks their tables.
  const tables = createsTables ? tablesOf(database) : [VERSIONS, ...scopeTablesOf(database)];
  return DIALECTS[database.dialect].script({
    ...change,
    database,
    hasTransaction: options.transaction ?? true,
    schemaChecks: schemaChecks(createsTables, database),
    schema: [...tables.map((table) => tableSql(table, database)), ...(createsTables ? [viewSql(database)] : [])],
    workTables: workTables(database),
  });
}

export function writeSql(matrix: Matrix, options: ExportOptions): string {
  const { version, from } = options;
  const database = databaseOptions(matrix, options);
  if (from) {
    const notes = [`A migration: run it only on a database that holds ${contentHash(from)}.`];
    const parts = scriptOf(migrationChange(from, matrix, database), false, database, options);
    return sourceFile(matrix, { version, notes, comment: "--" }, parts);
  }
  // The example queries are comments. They go first, because some drivers refuse a file that ends in a comment.
  const queries = exampleQueries(database)
    .replace(/^(?!--)/gm, "--   ")
    .replace(/ +$/gm, "");
  const parts = scriptOf(seedChange(matrix, database), true, database, options);
  return sourceFile(matrix, { version, comment: "--" }, [queries, ...parts]);
}

export function exportSql(matrix: Matrix, options: ExportOptions): Output {
  const database = databaseOptions(matrix, options);
  const more = options.from
    ? "-- To roll back, export the same with the two versions swapped."
    : exampleQueries(database);
  return {
    files: [{ name: "permissions.sql", content: writeSql(matrix, options) }],
    usage: `${DIALECTS[database.dialect].command("permissions.sql")}\n\n${more}`,
  };
}

export function exportSeed(matrix: Matrix, options: ExportOptions): Output {
  const database = databaseOptions(matrix, options);
  const parts = scriptOf(seedChange(matrix, database), false, database, options);
  const name = "permissions.seed.sql";
  return {
    files: [{ name, content: sourceFile(matrix, { version: options.version, comment: "--" }, parts) }],
    usage: DIALECTS[database.dialect].command(name),
  };
}
