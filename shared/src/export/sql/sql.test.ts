import { PGlite } from "@electric-sql/pglite";
import Database from "better-sqlite3";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { heldRole } from "../../access/hierarchy";
import { accessOf } from "../../access/resolver";
import { emptyMatrix } from "../../matrix/schema";
import { check, matrixPairs } from "../../testing/arbitraries";
import { writeSql } from "./sql";

const postgres = new PGlite();

const OPENERS = {
  async postgres() {
    await postgres.exec("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
    return {
      run: (sql) => postgres.exec(sql),
      rows: async (sql) => (await postgres.query(sql)).rows.map(Object.values),
    };
  },
  sqlite() {
    const database = new Database(":memory:");
    database.pragma("foreign_keys = OFF");
    return { run: (sql) => database.exec(sql), rows: (sql) => database.prepare(sql).raw().all() };
  },
};

const sorted = (rows) => [...new Set(rows.map((row) => JSON.stringify(row)))].sort();

async function expectToHold({ rows }, matrix) {
  const expected = matrix.roles.flatMap((role) =>
    matrix.resources.flatMap(({ key }) => {
      const access = accessOf(matrix, [role.key], key);
      return (access === "allow" ? [null] : access === "deny" ? [] : access).map((condition) => [
        role.key,
        key,
        condition,
      ]);
    }),
  );
  expect(sorted(await rows("SELECT role_key, permission_key, condition_key FROM role_access"))).toEqual(
    sorted(expected),
  );
  expect(await rows("SELECT 1 FROM role_permissions")).toHaveLength(
    expected.filter(([, , condition]) => condition === null).length,
  );
  expect(sorted(await rows("SELECT permission_key FROM permissions"))).toEqual(
    sorted(matrix.resources.map(({ key }) => [key])),
  );
}

describe.each(["postgres", "sqlite"])("%s", (dialect) => {
  it("agrees with the engine, runs twice, and converges on another version by seed or by migration", async () => {
    await check(
      fc.asyncProperty(matrixPairs, fc.boolean(), async ({ before, after }, migrates) => {
        const database = await OPENERS[dialect]();
        await database.run(writeSql(before, { dialect }));
        await expectToHold(database, before);
        await database.run(
          "INSERT INTO user_roles (user_id, role_id) SELECT role_key, id FROM roles UNION SELECT 'everyone', id FROM roles",
        );

        const next = writeSql(after, { dialect, from: migrates ? before : undefined });
        await database.run(next);
        await database.run(next);
        await expectToHold(database, after);
        const held = before.roles
          .flatMap(({ key }) => [key, "everyone"].map((user) => [user, heldRole(after.roles, key)?.key]))
          .filter(([, role]) => role);
        expect(
          sorted(await database.rows("SELECT user_id, role_key FROM user_roles LEFT JOIN roles ON id = role_id")),
        ).toEqual(sorted(held));

        await database.run(writeSql(emptyMatrix("Empty"), { dialect }));
        await expectToHold(database, emptyMatrix("Empty"));
      }),
      dialect === "postgres" ? 40 : 200,
    );
  });
});
