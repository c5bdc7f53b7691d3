import type { SqlDialect } from "../options";
import { REPLACED } from "./assignments";
import { SCOPED, scopeTablesOf, tablesOf } from "./scope-tables";
import { type Check, inputTable } from "./step";
import { ACCESS_VIEW, type Database, VERSIONS } from "./tables";
import { currentVersion, VERSIONS_INPUT, versionsTable } from "./versions";

export const FOREIGN_TABLE =
  "Rolegrid stopped at a table or view that it did not make. Export again with --prefix so that its tables get other names.";
const NO_TABLES = "Rolegrid stopped because its tables are missing. Run the whole SQL export with the same --prefix.";
export const OTHER_MATRIX =
  "Rolegrid stopped: this database holds another matrix and users would lose a role. Use --prefix to keep both. If the matrix was renamed then migrate with --from.";

/** The `table_name` and `column_name` of everything in the schema where tables are created. */
export const CATALOGUE: Record<SqlDialect, string> = {
  postgres: `SELECT relname AS table_name, attname AS column_name
    FROM pg_class JOIN pg_namespace AS n ON n.oid = relnamespace LEFT JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE nspname = current_schema()`,
  sqlite: `SELECT lower(t.name) AS table_name, c.name AS column_name
    FROM sqlite_master AS t, pragma_table_info(t.name) AS c WHERE t.type IN ('table', 'view')`,
  mysql: `SELECT CAST(IF(@@lower_case_table_names, lower(table_name), table_name) AS BINARY) AS table_name,
      column_name AS column_name
    FROM information_schema.columns WHERE table_schema = DATABASE()`,
};

const listOf = (names: string[]): string => names.map((name) => `'${name}'`).join(", ");

/**
 * Existing tables count as Rolegrid's if the versions or history table is among them, and none lacks a column.
 * Release 0.1.0 made the history but no table of versions. An application may have added columns.
 * The tables for scopes come later than the others, so their own table of versions marks them.
 */
export function schemaChecks(createsTables: boolean, database: Database): Check[] {
  const { dialect, prefix } = database;
  const shapes = [
    ...tablesOf(database).map(({ name, columns }) => ({ name, columns: columns.map(({ name }) => name) })),
    ACCESS_VIEW,
  ];
  const found = `WITH found AS (SELECT * FROM (
    ${CATALOGUE[dialect]}
  ) AS catalogue WHERE table_name IN (${listOf(shapes.map(({ name }) => prefix + name))}))`;
  const isUnmarked = `NOT EXISTS (
    SELECT 1 FROM found WHERE table_name IN (${listOf([prefix + VERSIONS.name, `${prefix}user_role_history`])})
  )`;
  const forScopes = scopeTablesOf(database).map(
    ({ name }) =>
      `table_name = '${prefix}${name}' AND NOT EXISTS (SELECT 1 FROM found WHERE table_name = '${prefix}${SCOPED.versions.name}')`,
  );
  const lacksColumns = shapes.map(
    ({ name, columns }) =>
      `table_name = '${prefix}${name}' AND count(CASE WHEN column_name IN (${listOf(columns)}) THEN 1 END) < ${columns.length}`,
  );
  const foreign = `${found}
  SELECT table_name AS culprit FROM found GROUP BY table_name
  HAVING ${[isUnmarked, ...forScopes, ...lacksColumns].join("\n  OR ")}`;
  const missing = `SELECT '${prefix}roles' AS culprit WHERE NOT EXISTS (SELECT 1 FROM (
    ${CATALOGUE[dialect]}
  ) AS catalogue WHERE table_name = '${prefix}roles')`;
  return [
    { query: foreign, message: FOREIGN_TABLE },
    ...(createsTables ? [] : [{ query: missing, message: NO_TABLES }]),
  ];
}

function droppedRoles(isLeaving: string, { dialect, prefix, hasScopes }: Database): string {
  // A file without scopes cannot read the scoped assignments. If the database has any such tables, every role counts as held.
  const scopedHolders = hasScopes
    ? `SELECT 1 FROM ${prefix}${SCOPED.assignments.name} WHERE role_key = r.role_key`
    : `SELECT 1 FROM (\n    ${CATALOGUE[dialect]}\n  ) AS catalogue WHERE table_name = '${prefix}${SCOPED.versions.name}'`;
  return `SELECT role_key AS culprit FROM ${prefix}roles AS r
  WHERE ${isLeaving} AND role_key NOT IN (SELECT old_key FROM ${REPLACED})
    AND (EXISTS (SELECT 1 FROM ${prefix}user_roles WHERE role_id = r.id) OR EXISTS (${scopedHolders}))`;
}

/**
 * Stops the run if the database holds a matrix of another name and users would lose a role.
 * A migration accepts both of its names.
 */
export function nameCheck(isLeaving: string, database: Database): Check {
  const query = `${droppedRoles(isLeaving, database)}
    AND ${currentVersion("matrix_name", database)} NOT IN (SELECT name FROM ${VERSIONS_INPUT})`;
  return { query, message: OTHER_MATRIX };
}

/** The same check for databases from release 0.1.0, which stored no name. It looks for a permission in common. */
export function unnamedCheck(isLeaving: string, database: Database): Check {
  const permissions = `${database.prefix}permissions`;
  const query = `${droppedRoles(isLeaving, database)}
    AND NOT EXISTS (SELECT 1 FROM ${versionsTable(database)}) AND EXISTS (SELECT 1 FROM ${permissions})
    AND NOT EXISTS (SELECT 1 FROM ${permissions} JOIN ${inputTable("permissions")} USING (permission_key))`;
  return { query, message: OTHER_MATRIX };
}
