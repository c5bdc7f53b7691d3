import { PGlite } from "@electric-sql/pglite";
import Database from "better-sqlite3";
import { afterAll, expect } from "vitest";
import { visitorRoles } from "../../access/hierarchy";
import { accessOf } from "../../access/resolver";
import { emptyMatrix } from "../../matrix/schema";
import { AWKWARD_KEYS } from "../../testing/arbitraries";
import { oneLine } from "../../text/words";
import { oneByOne } from "./contract";
import { hasMariaDb, startMariaDb } from "./mariadb";

/** Each starts on first use. */
const running = { postgres: undefined, mariadb: undefined };
afterAll(async () => {
  await running.postgres?.close();
  await running.mariadb?.stop();
});

/** Each gives an empty database: `run` takes a script, and `rows` a query with its values. */
export const OPEN = {
  async postgres() {
    running.postgres ??= new PGlite();
    const { postgres } = running;
    await postgres.exec("ROLLBACK; DISCARD TEMP; DROP SCHEMA public CASCADE; CREATE SCHEMA public");
    const rows = async (sql, ...values) => {
      let at = 0;
      const numbered = sql.replaceAll("?", () => `$${++at}`);
      return (await postgres.query(numbered, values, { rowMode: "array" })).rows;
    };
    return { client: postgres, run: (sql) => postgres.exec(sql), rows };
  },

  sqlite(setting = "foreign_keys = ON", file = ":memory:") {
    const client = new Database(file);
    client.pragma(setting);
    const rows = (sql, ...values) => {
      const statement = client.prepare(sql);
      return statement.reader ? statement.raw().all(values) : statement.run(values);
    };
    return { client, run: (sql) => client.exec(sql), rows };
  },

  async mysql(setting = "sql_mode = DEFAULT") {
    running.mariadb ??= await startMariaDb();
    const client = running.mariadb.connection;
    await client.query(`DROP DATABASE IF EXISTS app; CREATE DATABASE app; USE app; SET ${setting}`);
    const rows = async (sql, ...values) => (await client.execute({ sql, rowsAsArray: true }, values))[0];
    return { client, run: (sql) => client.query(sql), rows, socketPath: running.mariadb.socketPath };
  },
};

export const isMissing = (dialect) => dialect === "mysql" && !hasMariaDb;

export const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

export const assignmentsIn = async ({ rows }, prefix = "") =>
  sorted(await rows(`SELECT user_id, role_key FROM ${prefix}user_roles LEFT JOIN ${prefix}roles ON id = role_id`));

/** A version that has every key, so that a later one replaces or deletes some of them. */
export const EARLIER = { ...emptyMatrix("Earlier"), roles: AWKWARD_KEYS.map((key) => ({ key })) };
/** Makes the database accept the matrix as its next version, whatever the matrix is called. */
export const adopt = ({ rows }, matrix, prefix = "") =>
  rows(`UPDATE ${prefix}rolegrid_versions SET matrix_name = ?`, oneLine(matrix.name));

export const assign = (user, role, prefix = "") =>
  `INSERT INTO ${prefix}user_roles (user_id, role_id) SELECT ${user}, id FROM ${prefix}roles WHERE role_key = '${role}';`;

export const ONE_USER_A_ROLE = "INSERT INTO user_roles (user_id, role_id) SELECT role_key, id FROM roles";

/** Answers the questions of itKeepsTheContract from the tables. Each user's id is the key of their role. */
export async function answersOf({ rows }, matrix) {
  const granted = (table, level) => `SELECT user_id, permission_key, '${level}'
    FROM user_roles JOIN ${table} USING (role_id) JOIN permissions ON id = permission_id`;
  const found = [
    ...(await rows(granted("role_permissions", "allow"))),
    ...(await rows(granted("conditional_permissions", "conditional"))),
  ];
  const levelOf = (roles, key) =>
    found.find(([user, permission]) => roles.includes(user) && permission === key)?.[2] ?? "deny";
  return {
    accessOf: levelOf,
    answer: oneByOne((user, key) => levelOf(user?.roles ?? visitorRoles(matrix.roles), key) === "allow"),
    decides: () => false,
  };
}

export async function expectToHold({ rows }, matrix, prefix = "") {
  const expected = matrix.roles.flatMap((role) =>
    matrix.resources.flatMap(({ key }) => {
      const access = accessOf(matrix, [role.key], key);
      const conditions = access === "allow" ? [null] : access === "deny" ? [] : access;
      return conditions.map((condition) => [role.key, key, condition]);
    }),
  );
  expect(sorted(await rows(`SELECT role_key, permission_key, condition_key FROM ${prefix}role_access`))).toEqual(
    sorted(expected),
  );
  expect(await rows(`SELECT 1 FROM ${prefix}role_permissions`)).toHaveLength(
    expected.filter(([, , condition]) => condition === null).length,
  );
  const named = (items) => sorted(items.map(({ key, name = key }) => [key, name.replace("\n", " ")]));
  expect(sorted(await rows(`SELECT role_key, name FROM ${prefix}roles`))).toEqual(named(matrix.roles));
  expect(sorted(await rows(`SELECT permission_key, name FROM ${prefix}permissions`))).toEqual(named(matrix.resources));
}
