import { contentHash } from "../../matrix/hash";
import type { Matrix } from "../../matrix/schema";
import { headerLines } from "../header";
import type { ExportOptions, SqlDialect } from "../options";
import type { Output } from "../output";
import { schemaSql } from "./schema";
import { migrationSteps, type Step, seedSteps, type TemporaryTable } from "./steps";

const ROWS_PER_STATEMENT = 500;

interface Dialect {
  begin: string;
  literal(text: string): string;
  apply(steps: Step[], inputs: TemporaryTable[]): string;
}

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

function stepsSql(steps: Step[]): string {
  return steps.map(({ comment, statements }) => [`-- ${comment}`, ...statements].join("\n")).join("\n\n");
}

// SQLite cascades only when the connection asks it to.
const DELETE_ORPHANS: Step = {
  comment: "Nobody keeps a deleted role.",
  statements: ["DELETE FROM user_roles WHERE role_id NOT IN (SELECT id FROM roles);"],
};

function asOneStatement(steps: Step[], inputs: TemporaryTable[]): string {
  const loaded = inputs.map(({ table, rows }) => `(SELECT count(*) FROM ${table}) = ${rows.length}`);
  return `-- The sqlite3 shell carries on after an error. So one statement makes every change, through this trigger,
-- and a later one rolls back unless it succeeded.
CREATE TEMP TABLE rolegrid_run (complete INTEGER CONSTRAINT "a step failed, so nothing was changed" CHECK (complete));
CREATE TEMP TRIGGER rolegrid_apply BEFORE INSERT ON rolegrid_run WHEN NEW.complete BEGIN
${stepsSql([...steps, DELETE_ORPHANS]).replace(/^(?=.)/gm, "  ")}
END;

INSERT INTO rolegrid_run SELECT\n  ${loaded.join("\n  AND ") || "true"};
DROP TRIGGER IF EXISTS rolegrid_apply;
INSERT OR ROLLBACK INTO rolegrid_run SELECT false WHERE NOT EXISTS (SELECT 1 FROM rolegrid_run);
DROP TABLE IF EXISTS rolegrid_run;`;
}

const DIALECTS: Record<SqlDialect, Dialect> = {
  postgres: {
    // psql otherwise reads the file in the encoding of its terminal.
    begin: "BEGIN;\nSET LOCAL client_encoding = 'UTF8';",
    // An E string means the same whatever standard_conforming_strings is.
    literal: (text) => (text.includes("\\") ? `E${quoted(text).replaceAll("\\", "\\\\")}` : quoted(text)),
    apply: stepsSql,
  },
  sqlite: { begin: "BEGIN IMMEDIATE;", literal: quoted, apply: asOneStatement },
};

function temporaryTableSql({ table, columns, rows }: TemporaryTable, { literal }: Dialect): string {
  const statements = [`CREATE TEMP TABLE ${table} (${columns});`];
  for (let at = 0; at < rows.length; at += ROWS_PER_STATEMENT) {
    const values = rows.slice(at, at + ROWS_PER_STATEMENT).map((row) => `  (${row.map(literal).join(", ")})`);
    statements.push(`INSERT INTO ${table} VALUES\n${values.join(",\n")};`);
  }
  return statements.join("\n");
}

export function writeSql(matrix: Matrix, { version, from, dialect = "postgres" }: ExportOptions): string {
  const header = [
    ...headerLines(matrix, version),
    ...(from ? [`A migration: run it only on a database that holds ${contentHash(from)}.`] : []),
  ];
  const steps = from ? migrationSteps(from, matrix) : seedSteps(matrix);
  const inputs = steps.flatMap(({ input }) => input ?? []);
  const parts = [
    header.map((line) => `-- ${line}`).join("\n"),
    DIALECTS[dialect].begin,
    from ? "" : schemaSql(dialect),
    ...inputs.map((input) => temporaryTableSql(input, DIALECTS[dialect])),
    DIALECTS[dialect].apply(steps, inputs),
    inputs.map(({ table }) => `DROP TABLE IF EXISTS ${table};`).join("\n"),
    "COMMIT;",
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

export function exportSql(matrix: Matrix, options: ExportOptions): Output {
  const usage = "psql -v ON_ERROR_STOP=1 -f permissions.sql\n\nsqlite3 -bail app.db < permissions.sql";
  return { files: [{ name: "permissions.sql", content: writeSql(matrix, options) }], usage };
}
