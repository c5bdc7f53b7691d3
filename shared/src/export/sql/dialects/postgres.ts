import { restrictApiRoles } from "../api-roles";
import type { SchemaObject } from "../schema";
import { assignmentTablesOf } from "../scope-tables";
import type { Check } from "../step";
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

// An E string means the same whatever standard_conforming_strings is.
const literal = (text: string): string =>
  text.includes("\\") ? `E${quoted(text).replaceAll("\\", "\\\\")}` : quoted(text);

const checkSql = ({ query, message }: Check): string => `FOR found_name IN
  ${query}
LOOP
  RAISE EXCEPTION ${quoted(`${message} (%)`)}, found_name;
END LOOP;`;

// In PostgreSQL, even a CREATE … IF NOT EXISTS that does nothing would wait for a lock on the existing table.
const createIfMissing = ({ name, comment, statements }: SchemaObject): string => `-- ${comment}
IF to_regclass(format('%I.${name}', current_schema())) IS NULL THEN
${indented(statements.join(";\n"))};
END IF;`;

function changesSql({ database, inputs, schemaChecks, schema, workTables, checks, steps }: SqlScript): string {
  const locked = assignmentTablesOf(database).map(({ assignments }) => database.prefix + assignments.name);
  const parts = [
    `IF NOT (${isLoaded(inputs)}) THEN\n  RAISE EXCEPTION 'Rolegrid stopped because some rows did not load.';\nEND IF;`,
    ...schemaChecks.map(checkSql),
    ...schema.map(createIfMissing),
    restrictApiRoles(database),
    `-- An assignment made during the run could be deleted without a record. Readers do not wait.
LOCK TABLE ${locked.join(", ")} IN SHARE ROW EXCLUSIVE MODE;`,
    ...checks.map(checkSql),
    ...workTables.map(createWorkTable),
    ...steps.map(stepSql),
    `DROP TABLE ${workTables.map(({ table }) => table).join(", ")};`,
  ];
  return `-- One statement makes every change, so that a client which carries on after an error changes nothing.
DO $$
DECLARE found_name text;
BEGIN
${indented(parts.join("\n\n"))}
END $$;`;
}

export const postgres: Dialect = {
  script: (run) => [
    // psql otherwise reads the file in the encoding of its terminal.
    run.hasTransaction ? "BEGIN;\nSET LOCAL client_encoding = 'UTF8';" : "SET client_encoding = 'UTF8';",
    ...run.inputs.map((input) => loadInput(input, literal, run.database).join("\n")),
    changesSql(run),
    run.inputs.map(({ table }) => `DROP TABLE IF EXISTS pg_temp.${table};`).join("\n"),
    run.hasTransaction ? "COMMIT;" : "",
  ],
  command: (file) => `psql -v ON_ERROR_STOP=1 -f ${file}`,
};
