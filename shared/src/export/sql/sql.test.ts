import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { heldRole } from "../../access/hierarchy";
import { unique } from "../../collections";
import { emptyMatrix } from "../../matrix/schema";
import { check, matrixPairs } from "../../testing/arbitraries";
import { matrixOf } from "../../testing/matrices";
import { itKeepsTheContract } from "../testing/contract";
import {
  adopt,
  answersOf,
  assign,
  assignmentsIn,
  EARLIER,
  expectToHold,
  isMissing,
  ONE_USER_A_ROLE,
  OPEN,
  sorted,
} from "../testing/databases";
import { exportSeed, exportSql, writeSql } from "./sql";

for (const [dialect, setting, numRuns] of [
  ["postgres", undefined, 12],
  ["sqlite", "foreign_keys = ON", 100],
  ["sqlite", "foreign_keys = OFF", 100],
  ["mysql", undefined, 20],
  ["mysql", "sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI,STRICT_ALL_TABLES'", 10],
]) {
  describe.skipIf(isMissing(dialect))(`${dialect} with ${setting ?? "its defaults"}`, () => {
    async function seeded(matrix, options = {}, before = "") {
      const database = await OPEN[dialect](setting);
      await database.run(before + writeSql(matrix, { dialect, ...options }));
      return { ...database, migrate: (from, to) => database.run(writeSql(to, { dialect, ...options, from })) };
    }

    itKeepsTheContract({
      numRuns,
      situations: 0,
      outcomes: [false],
      async *install(samples) {
        for (const matrix of samples) {
          const database = await seeded(EARLIER);
          await database.run(ONE_USER_A_ROLE);
          await adopt(database, matrix);
          await database.run(writeSql(matrix, { dialect }));
          yield answersOf(database, matrix);
        }
      },
    });

    it("converges on another version by seed or by migration, runs twice, and rolls back to what it was", async () => {
      const runners = fc.constantFrom("schema and seed", "seed", "migration", "migration");
      await check(
        fc.asyncProperty(
          matrixPairs,
          runners,
          fc.constantFrom("", "rolegrid_"),
          async ({ before, after }, runner, prefix) => {
            const database = await seeded(before, { prefix });
            await expectToHold(database, before, prefix);
            await database.run(`INSERT INTO ${prefix}user_roles (user_id, role_id)
            SELECT role_key, id FROM ${prefix}roles UNION SELECT 'everyone', id FROM ${prefix}roles`);
            const original = await assignmentsIn(database, prefix);
            const moved = before.roles
              .flatMap(({ key }) => [key, "everyone"].map((user) => [user, heldRole(after.roles, key)?.key]))
              .filter(([, role]) => role);
            const reach = async (from, to, assignments) => {
              const options = { dialect, prefix, from: runner === "migration" ? from : undefined };
              const [{ content }] = (runner === "seed" ? exportSeed : exportSql)(to, options).files;
              if (runner !== "migration") await adopt(database, to, prefix);
              await database.run(content);
              await database.run(content);
              await expectToHold(database, to, prefix);
              expect(await assignmentsIn(database, prefix)).toEqual(assignments);
            };

            await reach(before, after, unique(sorted(moved)));
            await reach(after, before, original);
            await reach(before, after, unique(sorted(moved)));
            await reach(after, emptyMatrix("Empty"), []);
          },
        ),
        numRuns,
      );
    });

    it("answers its ready queries: true for plain allows only, and a record's owner and guests", async () => {
      const matrix = matrixOf({ user: {} }, { read: { user: "allow" }, Read: {}, edit: { user: ["own"] } });
      const { run, rows } = await seeded(matrix, { prefix: "app_" });
      await run(`${assign("'u1'", "user", "app_")}
        INSERT INTO app_resource_ownership VALUES ('u1', 'world', 'w1');
        INSERT INTO app_collaborators VALUES ('管理者', 'world', 'w1'), ('u3', 'post', 'w1');`);
      const [, may, record] = exportSql(matrix, { dialect, prefix: "app_" })
        .usage.split("\n\n")
        .map((query) => query.replace(/^--.*/, ""));
      const answers = [];
      for (const question of [
        ["u1", "read"],
        ["u1", "Read"],
        ["u1", "edit"],
        ["U1", "read"],
        [0, "read"],
      ])
        answers.push(Boolean((await rows(may, ...question))[0][0]));
      expect(answers).toEqual([true, false, false, false, false]);
      const read = async (id) =>
        (await rows(record, "world", id)).map(([owner, list]) => [
          owner,
          Array.isArray(list) ? list : JSON.parse(list),
        ]);
      expect([await read("w1"), await read("W1")]).toEqual([[["u1", ["管理者"]]], [[null, []]]]);
    });

    it("takes an application's roles, and user ids that are numbers or text", async () => {
      const { run, rows } = await seeded(emptyMatrix("Empty"));
      await run("INSERT INTO roles (role_key) VALUES ('user')");
      for (const id of [7, "007", "u1"])
        await rows("INSERT INTO user_roles (user_id, role_id) SELECT ?, id FROM roles RETURNING user_id", id);
      expect((await rows("SELECT user_id FROM user_roles")).map(String).sort()).toEqual(["007", "7", "u1"]);
    });

    if (setting !== "foreign_keys = OFF")
      it.each([
        ["text", "VARCHAR(36)", "'u1'"],
        ["integer", "INTEGER", "7"],
        ["bigint", "BIGINT", "7"],
        ["uuid", dialect === "postgres" ? "UUID" : "CHAR(36)", "'00000000-0000-4000-8000-000000000001'"],
      ])("ties assignments to a table of users with %s ids", async (userIdType, type, id) => {
        const table = dialect === "mysql" ? "`User`" : '"User"';
        const users = `CREATE TABLE ${table} (id ${type} PRIMARY KEY); INSERT INTO ${table} VALUES (${id});\n`;
        const [first, second] = [matrixOf({ a: {} }), matrixOf({ b: { replaces: ["a"] } })];
        const database = await seeded(first, { usersTable: "User", userIdType }, users);
        await database.run(assign(id, "a"));
        await database.migrate(first, second);
        await database.migrate(second, first);
        expect(await assignmentsIn(database)).toEqual([expect.stringContaining('"a"')]);
        await database.run(`DELETE FROM ${table}`);
        expect(await assignmentsIn(database)).toEqual([]);
      });

    if (dialect !== "sqlite")
      it("changes nothing when its last step fails, and can then be run again", async () => {
        const [before, after] = [
          matrixOf({ a: {}, b: {} }, { read: { a: "allow" } }),
          matrixOf({ b: {} }, { read: { b: "allow" } }),
        ];
        const database = await seeded(before);
        await database.run(`CREATE TABLE keep (role_id INTEGER PRIMARY KEY, FOREIGN KEY (role_id) REFERENCES roles (id));
        INSERT INTO keep SELECT id FROM roles`);
        await expect(database.migrate(undefined, after)).rejects.toThrow(/foreign key/);
        await database.run("ROLLBACK");
        await expectToHold(database, before);
        await database.run("DROP TABLE keep");
        await database.migrate(undefined, after);
        await expectToHold(database, after);
      });
  });
}

it.each([
  { prefix: "a; DROP" },
  { prefix: "1a" },
  { usersTable: 'users" --' },
  { dialect: "sqlite", usersTable: "a.b" },
])("refuses the name in %j", (options) => expect(() => writeSql(emptyMatrix("Empty"), options)).toThrow(/cannot be/));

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
    const database = OPEN.sqlite("foreign_keys = OFF");
    database.run(writeSql(before, { dialect: "sqlite" }));
    database.run(`CREATE TRIGGER keep BEFORE DELETE ON roles BEGIN SELECT RAISE(${how}, 'in use'); END`);
    runPastErrors(database, writeSql(after, { dialect: "sqlite", from }));
    await expectToHold(database, before);
    database.run("DROP TRIGGER keep");
    runPastErrors(database, writeSql(after, { dialect: "sqlite", from }));
    await expectToHold(database, after);
  });

  it("changes nothing when some of its rows did not load", async () => {
    const database = OPEN.sqlite("foreign_keys = OFF");
    database.run(writeSql(before, { dialect: "sqlite" }));
    runPastErrors(database, writeSql(after, { dialect: "sqlite" }).replace("('user', 'user')", "('user')"));
    await expectToHold(database, before);
  });
});
