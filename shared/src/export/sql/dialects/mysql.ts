import { bytesToHex } from "@noble/hashes/utils.js";
import { CATALOGUE } from "../checks";
import type { SchemaObject } from "../schema";
import { type Check, MYSQL_OK, type WorkTable } from "../step";
import { type Dialect, loadInput, quoted, stepSql } from "./dialect";

// Hexadecimal means the same with and without NO_BACKSLASH_ESCAPES.
const literal = (text: string): string =>
  text.includes("\\") ? `_utf8mb4 X'${bytesToHex(new TextEncoder().encode(text))}'` : quoted(text);

const OPENING = `SET NAMES utf8mb4;
-- A client may carry on after an error. ROW_COUNT() is then -1, this turns false, and later statements change nothing.
SET ${MYSQL_OK} = true;`;

const tracked = (statement: string): string => `${statement}\nSET ${MYSQL_OK} = ${MYSQL_OK} AND ROW_COUNT() >= 0;`;

/** Outside a stored program, MySQL has no IF statement. */
const runIf = (condition: string, statement: string): string =>
  `SET @rolegrid_sql = IF(${condition}, ${quoted(statement)}, 'DO 0');
PREPARE rolegrid_statement FROM @rolegrid_sql;
EXECUTE rolegrid_statement;`;

/** MySQL has no conditional SIGNAL here. Setting sql_mode to the message raises an error that quotes it. */
const checkSql = ({ query, message }: Check): string =>
  `${tracked(`SET @rolegrid_error = (SELECT CONCAT(${quoted(`${message} (`)}, REPLACE(CONVERT(culprit USING utf8mb4), ',', ' '), ')') FROM (
  ${query}
) AS culprits LIMIT 1);`)}
${tracked(`SET sql_mode = IF(${MYSQL_OK} AND @rolegrid_error IS NOT NULL, @rolegrid_error, @@sql_mode);`)}`;

// In MySQL, even a CREATE … IF NOT EXISTS that does nothing would commit the caller's transaction.
function createIfMissing({ name, comment, statements }: SchemaObject): string {
  const isMissing = `${MYSQL_OK} AND NOT EXISTS (SELECT 1 FROM (
    ${CATALOGUE.mysql}
  ) AS catalogue WHERE table_name = '${name}')`;
  return stepSql({ comment, statements: statements.map((statement) => tracked(runIf(isMissing, statement))) });
}

function createWorkTable({ table, columnsOf, key, isUnique }: WorkTable): string {
  const index = isUnique ? "PRIMARY KEY" : "work_id INTEGER AUTO_INCREMENT PRIMARY KEY, INDEX";
  return `CREATE TEMPORARY TABLE ${table} (${index} (${key.join(", ")})) ${columnsOf} WHERE false;`;
}

export const mysql: Dialect = {
  script({ database, hasTransaction, schemaChecks, schema, inputs, workTables, checks, steps }) {
    const temporary = [...inputs, ...workTables].map(({ table }) => table);
    const dropTemporary = `DROP TEMPORARY TABLE IF EXISTS ${temporary.join(", ")};`;
    return [
      OPENING,
      ...schemaChecks.map(checkSql),
      ...schema.map(createIfMissing),
      // A run that failed on this connection has left its temporary tables.
      dropTemporary,
      ...workTables.map(createWorkTable).map(tracked),
      ...inputs.map((input) => loadInput(input, literal, database).map(tracked).join("\n")),
      hasTransaction ? "START TRANSACTION;" : "",
      ...checks.map(checkSql),
      ...steps.map((step) => stepSql({ ...step, statements: step.statements.map(tracked) })),
      hasTransaction ? `${runIf(MYSQL_OK, "COMMIT")}\nROLLBACK;` : "",
      `DEALLOCATE PREPARE rolegrid_statement;\n${dropTemporary}`,
    ];
  },
  command: (file) => `mysql app < ${file}`,
};
