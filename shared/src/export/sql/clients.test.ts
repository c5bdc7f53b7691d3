// The files as people run them: through psql, sqlite3 and mysql, which all can carry on after an error.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { assign, isMissing, OPEN } from "../testing/databases";
import { hasPostgres, startPostgres } from "../testing/postgres";
import { projectWith } from "../testing/project";
import { BLOG, releasedSql, SHOP } from "../testing/shop";
import { SAAS } from "../testing/tenants";
import { tablesOf } from "./scope-tables";
import { exportSeed, writeSql } from "./sql";

const hasSqlite = !spawnSync("sqlite3", ["-version"]).error;
if (!hasSqlite && process.env.ROLEGRID_NO_SKIP)
  throw new Error("sqlite3 is not installed, and no test may be skipped.");

const withScopes = (matrix) => ({ ...matrix, scopes: SAAS.scopes });

/** It starts on first use. */
const running = { postgres: undefined };
afterAll(() => running.postgres?.stop());

function clientOf([program, ...args], listTables) {
  const send = (input) => spawnSync(program, args, { input, encoding: "utf8" });
  const run = (sql) => {
    const { stdout, stderr } = send(sql);
    expect(stderr).not.toMatch(/error/i);
    return stdout.split("\n").filter(Boolean).sort();
  };
  const contents = () => {
    const tables = run(listTables);
    return [tables, run(tables.map((table) => `SELECT '${table}', ${table}.* FROM ${table};`).join("\n"))];
  };
  return { command: [program, args], run, contents, errorsOf: (sql) => send(sql).stderr };
}

async function psql(...flags) {
  running.postgres ??= await startPostgres();
  const tables = "SELECT table_name FROM information_schema.tables WHERE table_schema = 'public';";
  const client = clientOf([...running.postgres.psql, ...flags], tables);
  client.run(`DROP SCHEMA public CASCADE; CREATE SCHEMA public; GRANT USAGE ON SCHEMA public TO PUBLIC;
    DROP ROLE IF EXISTS anon, authenticated, backend;`);
  return client;
}

const sqlite3 = () =>
  clientOf(
    ["sqlite3", join(projectWith([]).folder, "app.db")],
    "SELECT name FROM sqlite_master WHERE type IN ('table', 'view');",
  );

async function mysql() {
  const { socketPath } = await OPEN.mysql();
  return clientOf(
    ["mariadb", "--no-defaults", "--force", "-N", "-uroot", `--socket=${socketPath}`, "app"],
    "SHOW TABLES;",
  );
}

for (const [name, dialect, open, isInstalled] of [
  ["psql", "postgres", psql, hasPostgres],
  ["psql with ON_ERROR_ROLLBACK", "postgres", () => psql("-v", "ON_ERROR_ROLLBACK=on"), hasPostgres],
  ["sqlite3", "sqlite", sqlite3, hasSqlite],
  ["mysql --force", "mysql", mysql, !isMissing("mysql")],
])
  describe.skipIf(!isInstalled)(name, () => {
    const sql = (matrix, options) => writeSql(matrix, { dialect, ...options });
    const seed = (matrix, options) => exportSeed(matrix, { dialect, ...options }).files[0].content;

    function expectStop(client, files, message) {
      const before = client.contents();
      for (const file of files) {
        expect(client.errorsOf(file)).toMatch(message);
        expect(client.contents()).toEqual(before);
      }
    }

    async function seeded() {
      const client = await open();
      client.run(sql(SHOP.first) + assign("'aud'", "auditor") + assign("'cy'", "clerk"));
      return client;
    }

    it.each([
      ["user_roles", "user_id VARCHAR(9) PRIMARY KEY, role_id INTEGER", "'u', 2"],
      ["role_permissions", "role_id INTEGER PRIMARY KEY, permission_id INTEGER", "1, 2"],
      ["roles", "id INTEGER PRIMARY KEY, role_key TEXT, name TEXT", "1, 'ours', 'Ours'"],
      ["user_role_history", "user_id INTEGER PRIMARY KEY", "1"],
      ["role_access", "id INTEGER PRIMARY KEY", "1"],
    ])("stops at an application's own %s, and works beside it with a prefix", async (table, columns, row) => {
      const client = await open();
      client.run(`CREATE TABLE ${table} (${columns}); INSERT INTO ${table} VALUES (${row});`);
      const files = [
        sql(SHOP.first),
        sql(SHOP.first, { transaction: false }),
        sql(SHOP.merged, { from: SHOP.first }),
        seed(SHOP.first),
      ];
      expectStop(client, files, /did not make.*--prefix/);
      expect(client.run(`${sql(SHOP.first, { prefix: "rg_" })} SELECT count(*) FROM rg_roles;`)).toEqual(["4"]);
    });

    it("tells the last release's tables from an application's table among them", async () => {
      const client = await open();
      client.run(
        `${releasedSql(dialect, "first")} DROP TABLE collaborators; CREATE TABLE collaborators (id INTEGER PRIMARY KEY);`,
      );
      expectStop(client, [sql(SHOP.merged)], /did not make/);
    });

    it("adds the tables for scopes only when the matrix has them, and stops at an application's own", async () => {
      const client = await seeded();
      expect(client.contents()[0].join()).not.toContain("scope");
      client.run(
        `${sql(withScopes(BLOG), { prefix: "x_" })} CREATE TABLE scoped_user_roles AS SELECT * FROM x_scoped_user_roles;`,
      );
      const scoped = withScopes(SHOP.first);
      expectStop(client, [sql(scoped), seed(scoped), sql(scoped, { from: SHOP.first })], /did not make/);
      client.run(sql(SHOP.merged));
    });

    it("refuses another matrix, with or without scopes, where only scoped assignments hold a role", async () => {
      const client = await open();
      client.run(`${sql(SAAS)}
        INSERT INTO scoped_user_roles (user_id, role_key, scope_key_1, scope_id_1) VALUES ('u', 'viewer', 'org', 'acme');`);
      expectStop(client, [sql(BLOG), sql(withScopes(BLOG))], /another matrix/);
    });

    it("stops a seed or a migration on an empty database", async () => {
      expectStop(await open(), [seed(SHOP.first), sql(SHOP.merged, { from: SHOP.first })], /tables are missing/);
    });

    it("refuses a database that holds another matrix", async () => {
      expectStop(
        await seeded(),
        [sql(BLOG), seed(BLOG), sql(BLOG, { transaction: false })],
        /another matrix.*--prefix/,
      );
    });

    it("changes nothing when a late step fails, or when rows did not load", async () => {
      const client = await seeded();
      expectStop(client, [sql(SHOP.merged).replace("('clerk', 'clerk')", "('clerk')")], /error/i);
      client.run(`CREATE TABLE keep (role_id INTEGER PRIMARY KEY, FOREIGN KEY (role_id) REFERENCES roles (id));
        INSERT INTO keep SELECT id FROM roles;`);
      const enforce = dialect === "sqlite" ? "PRAGMA foreign_keys = ON;\n" : "";
      expectStop(
        client,
        [enforce + sql(SHOP.merged), enforce + sql(SHOP.merged, { from: SHOP.first })],
        /foreign key/i,
      );
    });

    it("changes nothing when it is run again", async () => {
      const client = await seeded();
      client.run(sql(SHOP.merged));
      const before = client.contents();
      client.run(sql(SHOP.merged) + seed(SHOP.merged) + sql(SHOP.merged, { from: SHOP.first }));
      expect(client.contents()).toEqual(before);
    });

    it("leaves the transaction to its caller when told to", async () => {
      const options = { transaction: false };
      for (const file of [
        sql(SHOP.merged, options),
        seed(SHOP.merged, options),
        sql(SHOP.merged, { ...options, from: SHOP.first }),
      ]) {
        const client = await seeded();
        const before = client.contents();
        const check = "SELECT role_key FROM roles WHERE role_key = 'support';";
        expect(client.run(`BEGIN;\n${file}\n${check}\nROLLBACK;`)).toEqual(["support"]);
        expect(client.contents()).toEqual(before);
        client.run(`BEGIN;\n${file}\nCOMMIT;`);
        expect(client.run(check)).toEqual(["support"]);
      }
    });
  });

// MariaDB's counterpart of the sql_require_primary_key that managed MySQL servers set.
it.skipIf(isMissing("mysql"))("runs on a MySQL server that demands primary keys", async () => {
  const { run } = await OPEN.mysql();
  await run("SET GLOBAL innodb_force_primary_key = ON");
  onTestFinished(() => run("SET GLOBAL innodb_force_primary_key = OFF"));
  await expect(run(releasedSql("mysql", "first"))).rejects.toThrow(/primary key/);
  await run(writeSql(SHOP.first, { dialect: "mysql" }) + writeSql(BLOG, { dialect: "mysql", from: SHOP.first }));
});

describe.skipIf(!hasPostgres)("a PostgreSQL server", () => {
  it("runs a file again while another connection reads role_access and user_roles", async () => {
    const client = await psql();
    client.run(writeSql(SHOP.first, {}));
    const reader = spawn(...client.command);
    onTestFinished(() => void reader.kill());
    reader.stdin.write("BEGIN; SELECT count(*) FROM role_access, user_roles;\n");
    await once(reader.stdout, "data");
    const sql = `SET lock_timeout = 1000; ${writeSql(SHOP.merged, {})} SELECT count(*) FROM roles;`;
    expect(client.run(sql)).toEqual(["3"]);
  });

  const SUPABASE = `CREATE ROLE anon; CREATE ROLE authenticated; CREATE ROLE backend;
    ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON TABLES TO anon, authenticated, backend;
    ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON SEQUENCES TO anon, authenticated, backend;`;

  it.each([
    ["a new database", false, writeSql(SHOP.first, {})],
    [
      "the last release's database",
      true,
      releasedSql("postgres", "first") + writeSql(withScopes(SHOP.merged), { from: SHOP.first }),
    ],
  ])("keeps anon and authenticated from writing, and from users' rows, in %s", async (_, hasScopes, files) => {
    const client = await psql();
    client.run(SUPABASE + files + assign("'boss'", "admin"));
    const forbidden = [
      assign("'me'", "admin"),
      "SELECT setval('roles_id_seq', 1);",
      ...tablesOf({ hasScopes }).flatMap(({ name, columns: [first] }) => [
        `DELETE FROM ${name};`,
        `TRUNCATE ${name};`,
        `UPDATE ${name} SET ${first.name} = DEFAULT;`,
        `INSERT INTO ${name} DEFAULT VALUES;`,
      ]),
      ...["user_roles", "user_role_history", "collaborators", "resource_ownership"].map((name) => `TABLE ${name};`),
      ...(hasScopes ? ["TABLE scoped_user_roles;", "TABLE scoped_user_role_history;"] : []),
    ];
    for (const role of ["anon", "authenticated"]) {
      const errors = client.errorsOf(`SET ROLE ${role};\n${forbidden.join("\n")}`);
      expect(errors.match(/permission denied/g)).toHaveLength(forbidden.length);
      expect(client.run(`SET ROLE ${role}; SELECT role_key FROM role_access;`)).toEqual(["admin"]);
    }
    expect(client.run(`SET ROLE backend; ${assign("'new'", "clerk")} SELECT user_id FROM user_roles;`)).toEqual([
      "boss",
      "new",
    ]);
  });

  it("keeps an application's own policy for reading, and stops where PUBLIC may write", async () => {
    const client = await psql();
    client.run(`${SUPABASE} ${writeSql(SHOP.first, {})} ${assign("'me'", "clerk")} ${assign("'boss'", "admin")}
      ALTER TABLE user_roles ENABLE ROW LEVEL SECURITY; CREATE POLICY own ON user_roles USING (user_id = 'me');
      GRANT SELECT ON user_roles TO authenticated; ${writeSql(SHOP.merged, {})}`);
    expect(client.run("SET ROLE authenticated; SELECT user_id FROM user_roles;")).toEqual(["me"]);
    client.run("GRANT INSERT (user_id, role_id) ON user_roles TO PUBLIC;");
    expect(client.errorsOf(writeSql(SHOP.merged, {}))).toMatch(/can still use user_roles/);
  });
});
