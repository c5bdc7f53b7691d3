// The application's queries for scoped assignments. They hold nothing of the matrix, so they suit every version.
import type { SqlDialect } from "../options";
import { PERMISSION_SCOPES, SCOPE_COLUMNS, SCOPED } from "./scope-tables";
import type { Database } from "./tables";
import { currentVersion } from "./versions";

interface Syntax {
  /** The parameter at a position, from 1. */
  parameter(position: number): string;
  /** A stored id as text. */
  idText(column: string): string;
  /** Makes text compare exactly. */
  exact(text: string): string;
  /** The id that the JSON in `asked.location` gives for `scope_key`, or NULL unless it is a string or a number. */
  askedId: string;
  isInForce: string;
  /** `valid_until` as ISO text. */
  until: string;
  /** The function that makes a JSON object. */
  object: string;
  list(item: string): string;
}

const asIs = (text: string): string => text;

// A SQLite driver may store the id 7 as 7.0.
const sqliteText = (value: string): string =>
  `CASE typeof(${value}) WHEN 'real' THEN printf('%.16g', ${value}) ELSE CAST(${value} AS TEXT) END`;

const MYSQL_VALUE = "JSON_EXTRACT(asked.location, CONCAT('$.', JSON_QUOTE(scope_key)))";

const SYNTAX: Record<SqlDialect, Syntax> = {
  postgres: {
    parameter: (position) => `$${position}`,
    idText: asIs,
    exact: asIs,
    askedId: `CASE WHEN json_typeof(asked.location::json -> scope_key) IN ('string', 'number')
    THEN asked.location::json ->> scope_key END`,
    isInForce: "valid_until > statement_timestamp()",
    until: "valid_until",
    object: "json_build_object",
    list: (item) => `COALESCE(json_agg(${item}), '[]')`,
  },
  sqlite: {
    parameter: () => "?",
    idText: sqliteText,
    exact: asIs,
    askedId: `(SELECT ${sqliteText("atom")}
    FROM json_each(asked.location) WHERE key = scope_key AND type IN ('text', 'integer', 'real'))`,
    isInForce: "julianday(valid_until) > julianday('now')",
    until: "strftime('%Y-%m-%dT%H:%M:%fZ', valid_until)",
    object: "json_object",
    list: (item) => `json_group_array(${item})`,
  },
  mysql: {
    // MySQL compares a number with text numerically, and ignores spaces at the end of text.
    parameter: () => "CAST(? AS CHAR)",
    idText: asIs,
    exact: (text) => `CAST(${text} AS BINARY)`,
    askedId: `CASE WHEN JSON_TYPE(${MYSQL_VALUE}) IN ('STRING', 'INTEGER', 'UNSIGNED INTEGER', 'DOUBLE')
    THEN JSON_UNQUOTE(${MYSQL_VALUE}) END`,
    isInForce: "valid_until > UTC_TIMESTAMP(3)",
    until: "DATE_FORMAT(valid_until, '%Y-%m-%dT%H:%i:%s.%fZ')",
    object: "JSON_OBJECT",
    list: (item) => `COALESCE(JSON_ARRAYAGG(${item}), JSON_ARRAY())`,
  },
};

/**
 * The user's assignments that are in force, each with the number of scopes that it names.
 * One whose role was dropped has no role but still overrides, as in the engine. Otherwise deleting a project's role
 * would give its users their organisation's roles there.
 */
function heldSql(userId: string, database: Database): string {
  const { prefix, dialect } = database;
  const { idText, isInForce } = SYNTAX[dialect];
  const holder = SCOPED.holder.map(({ name }) => name).join(", ");
  const depths = SCOPE_COLUMNS.map(({ key, id }, at) => `WHEN length(${key}) + length(${id}) > 0 THEN ${at + 1}`);
  return `held AS (
  SELECT role_key, valid_until,
    ${SCOPE_COLUMNS.map(({ key, id }) => `${key}, ${idText(id)}${idText(id) === id ? "" : ` AS ${id}`}`).join(",\n    ")},
    CASE ${depths.toReversed().join("\n      ")} ELSE 0 END AS depth
  FROM (
    SELECT role_key, ${holder}
    FROM ${prefix}${SCOPED.assignments.name} WHERE user_id = ${userId}
    UNION ALL
    SELECT '', ${holder}
    FROM ${prefix}${SCOPED.history.name} WHERE user_id = ${userId} AND successor_key IS NULL
  ) AS assigned
  WHERE (valid_until IS NULL OR ${isInForce})
    AND ${currentVersion("content_hash", database, SCOPED.versions)}
      = ${currentVersion("content_hash", database)}
)`;
}

/** A table of one row with the parameters, the first of which is a user id, and how to refer to that id. */
function askedSql(more: string[], { dialect }: Database): { asked: string[]; userId: string } {
  const { parameter } = SYNTAX[dialect];
  const isPostgres = dialect === "postgres";
  // PostgreSQL gives a parameter the type of the column that it is compared with, but only in a direct comparison.
  const columns = [
    ...(isPostgres ? [] : [`${parameter(1)} AS user_id`]),
    ...more.map((name, at) => `${parameter(at + 2)}${isPostgres ? "::text" : ""} AS ${name}`),
  ];
  return {
    asked: columns.length > 0 ? [`asked AS (SELECT ${columns.join(", ")})`] : [],
    userId: isPostgres ? parameter(1) : "(SELECT user_id FROM asked)",
  };
}

function checkQuery(database: Database): string {
  const { prefix } = database;
  const { askedId, exact } = SYNTAX[database.dialect];
  const { asked, userId } = askedSql(["permission_key", "location"], database);
  const isNamed = SCOPE_COLUMNS.map(({ key, id }) => `scope_key = ${key} AND scope_id = ${exact(id)}`);
  return `-- May this user do this here? Takes a user id, a permission key, and a location as JSON text such as {"org":"acme"}.
-- True for a plain allow only.
WITH ${asked.join("")},
levels AS (
  SELECT depth, scope_key, overrides, ${askedId} AS scope_id
  FROM asked JOIN ${prefix}permissions AS p USING (permission_key)
  JOIN ${prefix}${PERMISSION_SCOPES.name} ON permission_id = p.id
),
${heldSql(userId, database)},
counting AS (
  SELECT role_key, depth FROM held
  WHERE depth = 0 OR NOT EXISTS (SELECT 1 FROM levels WHERE scope_id IS NULL OR length(scope_id) = 0)
    AND depth = (SELECT count(*) FROM levels WHERE levels.depth <= held.depth AND (
      ${isNamed.join("\n      OR ")}
    ))
)
SELECT EXISTS (
  SELECT 1 FROM asked JOIN ${prefix}permissions AS p USING (permission_key)
  JOIN ${prefix}role_permissions ON permission_id = p.id JOIN ${prefix}roles AS r ON r.id = role_id
  WHERE r.id IN (SELECT role_id FROM ${prefix}user_roles WHERE user_id = ${userId})
    OR r.role_key IN (
      SELECT role_key FROM counting WHERE depth = 0
        OR depth >= (SELECT COALESCE(max(depth), 0) FROM counting JOIN levels USING (depth) WHERE overrides = 1)
    )
) AS allowed;`;
}

function loadQuery(database: Database): string {
  const { object, list, until } = SYNTAX[database.dialect];
  const { asked, userId } = askedSql([], database);
  const pairs = SCOPE_COLUMNS.map(({ key, id }) => `${key}, ${id}`);
  const scopes = pairs.map((_, at) => `WHEN ${at + 1} THEN ${object}(${pairs.slice(0, at + 1).join(", ")})`);
  const fields = `'role', role_key, 'scope', CASE depth\n    ${scopes.join("\n    ")}\n    ELSE ${object}() END`;
  const item = `CASE WHEN valid_until IS NULL
  THEN ${object}(${fields})
  ELSE ${object}('until', ${until}, ${fields})
END`;
  // In JSON, a key that is given twice would count once, and the assignment would reach further.
  const keys = SCOPE_COLUMNS.map(({ key }) => key);
  const differ = keys
    .slice(1)
    .map((key, at) => `(depth <= ${at + 1} OR ${key} NOT IN (${keys.slice(0, at + 1).join(", ")}))`);
  const mark = database.dialect === "mysql" ? "`" : '"';
  return `-- The user's scopedRoles for can(), as a JSON list. Takes a user id.
WITH ${[...asked, heldSql(userId, database)].join(",\n")}
SELECT ${list(item)} AS ${mark}scopedRoles${mark}
FROM held
WHERE ${differ.join("\n  AND ")};`;
}

export const scopedQueries = (database: Database): string[] => [checkQuery(database), loadQuery(database)];
