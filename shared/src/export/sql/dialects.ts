import { bytesToHex } from "@noble/hashes/utils.js";
import type { SqlDialect } from "../options";
import type { Step, TemporaryTable } from "./step";

export interface Dialect {
  /** Puts the schema's statements and the start of the transaction in order. */
  open(schema: string): string[];
  literal(text: string): string;
  createTemporary(table: string): string;
  dropTemporary(table: string): string;
  apply(steps: Step[], inputs: TemporaryTable[], prefix: string): string;
  /** The command that runs a file and stops at the first error. */
  command(file: string): string;
}

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

function stepsSql(steps: Step[]): string {
  return steps.map(({ comment, statements }) => [`-- ${comment}`, ...statements].join("\n")).join("\n\n");
}

function asOneStatement(steps: Step[], inputs: TemporaryTable[], prefix: string): string {
  // SQLite cascades only when the connection asks it to.
  const deleteOrphans: Step = {
    comment: "Nobody keeps a deleted role.",
    statements: [`DELETE FROM ${prefix}user_roles WHERE role_id NOT IN (SELECT id FROM ${prefix}roles);`],
  };
  const loaded = inputs.map(({ table, rows }) => `(SELECT count(*) FROM ${table}) = ${rows.length}`);
  return `-- The sqlite3 shell carries on after an error. So one statement makes every change, through this trigger,
-- and a later one rolls back unless it succeeded.
CREATE TEMP TABLE rolegrid_run (complete INTEGER CONSTRAINT "a step failed, so nothing was changed" CHECK (complete));
CREATE TEMP TRIGGER rolegrid_apply BEFORE INSERT ON rolegrid_run WHEN NEW.complete BEGIN
${stepsSql([...steps, deleteOrphans]).replace(/^(?=.)/gm, "  ")}
END;

INSERT INTO rolegrid_run SELECT\n  ${loaded.join("\n  AND ") || "true"};
DROP TRIGGER IF EXISTS rolegrid_apply;
INSERT OR ROLLBACK INTO rolegrid_run SELECT false WHERE NOT EXISTS (SELECT 1 FROM rolegrid_run);
DROP TABLE IF EXISTS rolegrid_run;`;
}

const TEMPORARY: Pick<Dialect, "createTemporary" | "dropTemporary"> = {
  createTemporary: (table) => `CREATE TEMP TABLE ${table}`,
  dropTemporary: (table) => `DROP TABLE IF EXISTS ${table};`,
};

export const DIALECTS: Record<SqlDialect, Dialect> = {
  postgres: {
    ...TEMPORARY,
    // psql otherwise reads the file in the encoding of its terminal.
    open: (schema) => ["BEGIN;\nSET LOCAL client_encoding = 'UTF8';", schema],
    // An E string means the same whatever standard_conforming_strings is.
    literal: (text) => (text.includes("\\") ? `E${quoted(text).replaceAll("\\", "\\\\")}` : quoted(text)),
    apply: stepsSql,
    command: (file) => `psql -v ON_ERROR_STOP=1 -f ${file}`,
  },
  sqlite: {
    ...TEMPORARY,
    open: (schema) => ["BEGIN IMMEDIATE;", schema],
    literal: quoted,
    apply: asOneStatement,
    command: (file) => `sqlite3 -bail app.db < ${file}`,
  },
  mysql: {
    // A change to the schema would end the transaction.
    open: (schema) => ["SET NAMES utf8mb4;", schema, "START TRANSACTION;"],
    // Hexadecimal means the same with and without NO_BACKSLASH_ESCAPES.
    literal: (text) =>
      text.includes("\\") ? `_utf8mb4 X'${bytesToHex(new TextEncoder().encode(text))}'` : quoted(text),
    // A rollback leaves temporary tables in place.
    createTemporary: (table) => `DROP TEMPORARY TABLE IF EXISTS ${table};\nCREATE TEMPORARY TABLE ${table}`,
    dropTemporary: (table) => `DROP TEMPORARY TABLE ${table};`,
    apply: stepsSql,
    command: (file) => `mysql app < ${file}`,
  },
};
