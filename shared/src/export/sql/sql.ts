import { contentHash } from "../../matrix/hash";
import type { Matrix } from "../../matrix/schema";
import type { ExportOptions } from "../options";
import type { Output } from "../output";
import { sourceFile } from "../source-code";
import { DIALECTS } from "./dialects";
import { readyQueries } from "./queries";
import { schemaSql, sqlType } from "./schema";
import type { Step, TemporaryTable } from "./step";
import { migrationSteps, seedSteps } from "./steps";
import { type Database, databaseOptions } from "./tables";

const ROWS_PER_STATEMENT = 500;

function temporaryTableSql({ table, columns, isKeyed, rows }: TemporaryTable, database: Database): string {
  const { literal, createTemporary } = DIALECTS[database.dialect];
  const typed = columns.map(
    (name, at) =>
      `${name} ${sqlType(name === "name" ? "text" : "key", database)}${isKeyed && !at ? " PRIMARY KEY" : ""}`,
  );
  const statements = [`${createTemporary(table)} (${typed.join(", ")});`];
  for (let at = 0; at < rows.length; at += ROWS_PER_STATEMENT) {
    const values = rows.slice(at, at + ROWS_PER_STATEMENT).map((row) => `  (${row.map(literal).join(", ")})`);
    statements.push(`INSERT INTO ${table} VALUES\n${values.join(",\n")};`);
  }
  return statements.join("\n");
}

function transaction(database: Database, schema: string, steps: Step[]): string[] {
  const { open, apply, dropTemporary } = DIALECTS[database.dialect];
  const inputs = steps.flatMap(({ input }) => input ?? []);
  return [
    ...open(schema),
    ...inputs.map((input) => temporaryTableSql(input, database)),
    apply(steps, inputs, database.prefix),
    inputs.map(({ table }) => dropTemporary(table)).join("\n"),
    "COMMIT;",
  ];
}

export function writeSql(matrix: Matrix, options: ExportOptions): string {
  const { version, from } = options;
  const database = databaseOptions(options);
  if (from) {
    const notes = [`A migration: run it only on a database that holds ${contentHash(from)}.`];
    const parts = transaction(database, "", migrationSteps(from, matrix, database));
    return sourceFile(matrix, { version, notes, comment: "--" }, parts);
  }
  // Before the statements, because some drivers refuse a file that ends in a comment.
  const queries = readyQueries(database)
    .replace(/^(?!--)/gm, "--   ")
    .replace(/ +$/gm, "");
  const parts = transaction(database, schemaSql(database), seedSteps(matrix, database));
  return sourceFile(matrix, { version, comment: "--" }, [queries, ...parts]);
}

export function exportSql(matrix: Matrix, options: ExportOptions): Output {
  const database = databaseOptions(options);
  const more = options.from
    ? "-- To roll back, export the same with the two versions swapped."
    : readyQueries(database);
  return {
    files: [{ name: "permissions.sql", content: writeSql(matrix, options) }],
    usage: `${DIALECTS[database.dialect].command("permissions.sql")}\n\n${more}`,
  };
}

export function exportSeed(matrix: Matrix, options: ExportOptions): Output {
  const database = databaseOptions(options);
  const parts = transaction(database, "", seedSteps(matrix, database));
  const name = "permissions.seed.sql";
  return {
    files: [{ name, content: sourceFile(matrix, { version: options.version, comment: "--" }, parts) }],
    usage: DIALECTS[database.dialect].command(name),
  };
}
