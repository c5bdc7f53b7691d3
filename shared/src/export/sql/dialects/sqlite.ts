import type { Check, Step } from "../step";
import {
  createWorkTable,
  type Dialect,
  indented,
  isLoaded,
  loadInput,
  quoted,
  type SqlScript,
  stepSql,
} from "./dialect";

/** Outside a trigger, only the name of a constraint can carry a message. The table gets a row if all checks pass. */
function schemaChecksSql(checks: Check[]): string {
  const columns = checks.map(({ message }, at) => `  passed_${at} CONSTRAINT "${message}" CHECK (passed_${at})`);
  return `CREATE TEMP TABLE rolegrid_checked (\n${columns.join(",\n")}\n);
INSERT INTO rolegrid_checked SELECT ${checks.map(({ query }) => `NOT EXISTS (\n  ${query}\n)`).join(", ")};`;
}

function changesSql({ database: { prefix }, inputs, checks, steps }: SqlScript): string {
  // SQLite cascades only when the connection asks it to.
  const deleteOrphans: Step = {
    comment: "Nobody keeps a deleted role.",
    statements: [`DELETE FROM ${prefix}user_roles WHERE role_id NOT IN (SELECT id FROM ${prefix}roles);`],
  };
  const parts = [
    ...checks.map(({ query, message }) => `SELECT RAISE(ABORT, ${quoted(message)}) WHERE EXISTS (\n  ${query}\n);`),
    ...[...steps, deleteOrphans].map(stepSql),
  ];
  return `-- The sqlite3 shell carries on after an error. So one statement makes every change, through this trigger,
-- and a later one rolls back unless it succeeded.
CREATE TEMP TABLE rolegrid_run (complete INTEGER CONSTRAINT "a step failed, so nothing was changed" CHECK (complete));
CREATE TEMP TRIGGER rolegrid_apply BEFORE INSERT ON rolegrid_run WHEN NEW.complete BEGIN
${indented(parts.join("\n\n"))}
END;

INSERT INTO rolegrid_run SELECT EXISTS (SELECT 1 FROM rolegrid_checked)\n  AND ${isLoaded(inputs)};
DROP TRIGGER IF EXISTS rolegrid_apply;
INSERT OR ROLLBACK INTO rolegrid_run SELECT false WHERE NOT EXISTS (SELECT 1 FROM rolegrid_run);`;
}

export const sqlite: Dialect = {
  script: (run) => [
    // A savepoint nests in the caller's transaction, and stands in for one where there is none.
    run.hasTransaction ? "BEGIN IMMEDIATE;" : "SAVEPOINT rolegrid;",
    schemaChecksSql(run.schemaChecks),
    ...run.schema.map(({ comment, statements }) => `-- ${comment}\n${statements.join(";\n")};`),
    ...run.inputs.map((input) => loadInput(input, quoted, run.database).join("\n")),
    ...run.workTables.map(createWorkTable),
    changesSql(run),
    ["rolegrid_checked", "rolegrid_run", ...[...run.inputs, ...run.workTables].map(({ table }) => table)]
      .map((table) => `DROP TABLE IF EXISTS temp.${table};`)
      .join("\n"),
    run.hasTransaction ? "COMMIT;" : "RELEASE rolegrid;",
  ],
  command: (file) => `sqlite3 -bail app.db < ${file}`,
};
