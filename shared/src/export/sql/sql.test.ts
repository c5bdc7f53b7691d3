import { PGlite } from "@electric-sql/pglite";
import Database from "better-sqlite3";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { heldRole, visitorRoles } from "../../access/hierarchy";
import { accessOf } from "../../access/resolver";
import { emptyMatrix } from "../../matrix/schema";
import { AWKWARD_KEYS, check, matrixPairs } from "../../testing/arbitraries";
import { matrixOf } from "../../testing/matrices";
import { itKeepsTheContract, oneByOne } from "../testing/contract";
import { writeSql } from "./sql";

const postgres = new PGlite();

async function openPostgres(setting) {
  await postgres.exec(`DROP SCHEMA public CASCADE; CREATE SCHEMA public; SET ${setting}`);
  return {
    run: (sql) => postgres.exec(sql),
    rows: async (sql, ...values) => {
      let at = 0;
      return (
        await postgres.query(
          sql.replaceAll("?", () => `$${++at}`),
          values,
        )
      ).rows.map(Object.values);
    },
  };
}

function openSqlite(setting) {
  const database = new Database(":memory:");
  database.pragma(setting);
  return { run: (sql) => database.exec(sql), rows: (sql, ...values) => database.prepare(sql).raw().all(values) };
}

const ASSIGN = "INSERT INTO user_roles (user_id, role_id) SELECT ?, id FROM roles WHERE role_key = ? RETURNING user_id";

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

describe.each([
  ["postgres", "client_encoding = 'UTF8'", openPostgres, 40],
  ["sqlite", "foreign_keys = ON", openSqlite, 100],
  ["sqlite", "foreign_keys = OFF", openSqlite, 100],
])("%s with %s", (dialect, setting, open, numRuns) => {
  itKeepsTheContract({
    numRuns,
    situations: 0,
    outcomes: [false],
    async *install(samples) {
      // Users get their roles under a version that has every key, so that some are then replaced or deleted.
      const earlier = writeSql({ ...emptyMatrix("Earlier"), roles: AWKWARD_KEYS.map((key) => ({ key })) }, { dialect });
      for (const matrix of samples) {
        const { run, rows } = await open(setting);
        await run(`${earlier} INSERT INTO user_roles (user_id, role_id) SELECT role_key, id FROM roles;`);
        await run(writeSql(matrix, { dialect }));
        const granted = await rows(`SELECT user_id, permission_key, condition_key
          FROM user_roles JOIN roles ON id = role_id JOIN role_access USING (role_key)`);
        const target = {
          decides: () => false,
          answer: oneByOne((user, key) => target.accessOf(user?.roles ?? visitorRoles(matrix.roles), key) === "allow"),
          accessOf(roles, key) {
            const found = granted.filter(([user, permission]) => roles.includes(user) && permission === key);
            if (found.length === 0) return "deny";
            return found.some(([, , condition]) => condition === null) ? "allow" : "conditional";
          },
        };
        yield target;
      }
    },
  });

  it("takes an application's roles, and user ids that are numbers or text", async () => {
    const { run, rows } = await open(setting);
    await run(writeSql(emptyMatrix("Empty"), { dialect }));
    await run("INSERT INTO roles (role_key) VALUES ('user')");
    for (const id of [7, "007", "u1"]) await rows(ASSIGN, id, "user");
    expect((await rows("SELECT user_id FROM user_roles")).map(String).sort()).toEqual(["007", "7", "u1"]);
  });

  it("holds the engine's grants, runs twice, and converges on another version by seed or by migration", async () => {
    await check(
      fc.asyncProperty(matrixPairs, fc.boolean(), async ({ before, after }, migrates) => {
        const database = await open(setting);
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
      numRuns,
    );
  });
});

// PGlite cannot turn that setting off, so this one looks at the text.
it("writes a backslash for PostgreSQL in the form that does not depend on standard_conforming_strings", () => {
  expect(writeSql(matrixOf({ "a\\'": { name: "A" } }), {})).toContain(String.raw`(E'a\\''', 'A')`);
});

describe("a SQLite file that is run on past its errors, as the shell does", () => {
  const before = matrixOf({ user: {}, editor: {} }, { read: { user: "allow" }, delete: { editor: "allow" } });
  const after = matrixOf({ user: {} }, { delete: { user: "allow" } });

  function runPastErrors(database, sql) {
    // A trigger's own statements are indented, so a statement ends before a line that is not.
    for (const statement of sql.split(/(?<=;)\n+(?=\S)(?!END;)/)) {
      try {
        database.run(statement);
      } catch {}
    }
  }

  it.each([
    ["seed", "ABORT", undefined],
    ["seed", "FAIL", undefined],
    ["seed", "ROLLBACK", undefined],
    ["migration", "ABORT", before],
  ])("changes nothing when a %s meets %s, and works once the obstacle is gone", async (_, how, from) => {
    const database = openSqlite("foreign_keys = OFF");
    database.run(writeSql(before, { dialect: "sqlite" }));
    database.run(`CREATE TRIGGER keep BEFORE DELETE ON roles BEGIN SELECT RAISE(${how}, 'in use'); END`);
    runPastErrors(database, writeSql(after, { dialect: "sqlite", from }));
    await expectToHold(database, before);
    database.run("DROP TRIGGER keep");
    runPastErrors(database, writeSql(after, { dialect: "sqlite", from }));
    await expectToHold(database, after);
  });

  it("changes nothing when some of its rows did not load", async () => {
    const database = openSqlite("foreign_keys = OFF");
    database.run(writeSql(before, { dialect: "sqlite" }));
    runPastErrors(database, writeSql(after, { dialect: "sqlite" }).replace("('user', 'user')", "('user')"));
    await expectToHold(database, before);
  });

  it("leaves an application's own table of roles alone, and adds none beside it", () => {
    const database = openSqlite("foreign_keys = OFF");
    database.run("CREATE TABLE roles (id, title); INSERT INTO roles VALUES (1, 'Ours')");
    runPastErrors(database, writeSql(after, { dialect: "sqlite" }));
    expect(database.rows("SELECT name, title FROM sqlite_schema, roles")).toEqual([["roles", "Ours"]]);
  });
});
