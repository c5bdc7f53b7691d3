import { contentHash } from "../../matrix/hash";
import { nameOf } from "../../matrix/lookup";
import type { Matrix } from "../../matrix/schema";
import { grantsOf } from "../grants";
import { headerLines, oneLine } from "../header";
import type { ExportOptions, SqlDialect } from "../options";
import { schemaSql } from "./schema";

type Tuple = string[];

const ROWS_PER_STATEMENT = 500;
const JOIN_IDS = "JOIN roles ON roles.role_key = v.column1 JOIN permissions ON permissions.permission_key = v.column2";

/** What a matrix puts in each table. */
function contentsOf(matrix: Matrix | undefined): Record<"roles" | "permissions" | "allows" | "conditionals", Tuple[]> {
  const named = (items: readonly { key: string; name?: string }[] = []): Tuple[] =>
    items.map((item) => [item.key, oneLine(nameOf(item))]);
  const grants = (matrix ? grantsOf(matrix) : []).flatMap(({ resource, grants }) =>
    grants.map((grant) => ({ ...grant, key: resource.key })),
  );
  return {
    roles: named(matrix?.roles),
    permissions: named(matrix?.resources),
    allows: grants.filter(({ access }) => access === "allow").map(({ role, key }) => [role, key]),
    conditionals: grants.flatMap(({ role, key, access }) =>
      typeof access === "string" ? [] : access.map((condition) => [role, key, condition]),
    ),
  };
}

function without(tuples: Tuple[], others: Tuple[]): Tuple[] {
  const known = new Set(others.map((tuple) => tuple.join("\n")));
  return tuples.filter((tuple) => !known.has(tuple.join("\n")));
}

function literal(text: string, dialect: SqlDialect): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  // An E string means the same whatever standard_conforming_strings is.
  return dialect === "postgres" && text.includes("\\") ? `E${quoted.replaceAll("\\", "\\\\")}` : quoted;
}

function dataSql(matrix: Matrix, from: Matrix | undefined, dialect: SqlDialect): string[] {
  const [wanted, old] = [contentsOf(matrix), contentsOf(from)];
  const values = (tuples: Tuple[]): string =>
    `VALUES\n  ${tuples.map((tuple) => `(${tuple.map((text) => literal(text, dialect)).join(", ")})`).join(",\n  ")}\n`;
  const batched = (tuples: Tuple[], statement: (rows: string) => string): string[] =>
    Array.from({ length: Math.ceil(tuples.length / ROWS_PER_STATEMENT) }, (_, batch) =>
      statement(values(tuples.slice(batch * ROWS_PER_STATEMENT, (batch + 1) * ROWS_PER_STATEMENT))),
    );
  const keysOf = (tuples: Tuple[]): Tuple[] => tuples.map((tuple) => tuple.slice(0, 1));

  const upsert = (table: "roles" | "permissions", key: string): string[] =>
    batched(
      without(wanted[table], old[table]),
      (rows) => `INSERT INTO ${table} (${key}, name) ${rows}ON CONFLICT (${key}) DO UPDATE SET name = excluded.name;`,
    );
  const remove = (table: "roles" | "permissions", key: string): string[] => {
    if (from)
      return batched(
        without(keysOf(old[table]), keysOf(wanted[table])),
        (rows) => `DELETE FROM ${table} WHERE ${key} IN (${rows});`,
      );
    return [
      `DELETE FROM ${table}${wanted[table].length > 0 ? ` WHERE ${key} NOT IN (${values(keysOf(wanted[table]))})` : ""};`,
    ];
  };
  const syncGrants = (list: "allows" | "conditionals", table: string, columns: string, selected: string): string[] => {
    const select = (rows: string): string => `SELECT ${selected} FROM (${rows}) AS v ${JOIN_IDS}`;
    return [
      ...(from
        ? batched(
            without(old[list], wanted[list]),
            (rows) => `DELETE FROM ${table} WHERE (${columns}) IN (${select(rows)});`,
          )
        : [`DELETE FROM ${table};`]),
      ...batched(
        without(wanted[list], old[list]),
        (rows) => `INSERT INTO ${table} (${columns})\n${select(rows)}\nWHERE true ON CONFLICT DO NOTHING;`,
      ),
    ];
  };
  const moveUsers = batched(
    matrix.roles.flatMap(({ key, replaces = [] }) => replaces.map((gone) => [gone, key])),
    (rows) => `-- Whoever holds a deleted role gets the role that replaces it.
INSERT INTO user_roles (user_id, role_id)
SELECT DISTINCT user_id, heir.id FROM (${rows}) AS v
JOIN roles gone ON gone.role_key = v.column1 JOIN roles heir ON heir.role_key = v.column2 JOIN user_roles ON role_id = gone.id
WHERE true ON CONFLICT DO NOTHING;`,
  );

  return [
    ...upsert("roles", "role_key"),
    ...upsert("permissions", "permission_key"),
    ...syncGrants("allows", "role_permissions", "role_id, permission_id", "roles.id, permissions.id"),
    ...syncGrants(
      "conditionals",
      "conditional_permissions",
      "role_id, permission_id, condition_key",
      "roles.id, permissions.id, v.column3",
    ),
    ...moveUsers,
    ...remove("roles", "role_key"),
    ...remove("permissions", "permission_key"),
    // SQLite cascades only when the connection asks it to.
    ...(dialect === "sqlite" ? ["DELETE FROM user_roles WHERE role_id NOT IN (SELECT id FROM roles);"] : []),
  ];
}

export function writeSql(matrix: Matrix, { version, from, dialect = "postgres" }: ExportOptions): string {
  const header = [
    ...headerLines(matrix, version),
    ...(from ? [`A migration: run it only on a database that holds ${contentHash(from)}.`] : []),
  ];
  const parts = [
    header.map((line) => `-- ${line}`).join("\n"),
    "BEGIN;",
    ...(from ? [] : [schemaSql(dialect)]),
    ...dataSql(matrix, from, dialect),
    "COMMIT;",
  ];
  return `${parts.join("\n\n")}\n`;
}
