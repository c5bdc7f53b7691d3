import * as kit from "drizzle-kit/api";
import { describe, expect, it } from "vitest";
import { matrixOf } from "../../testing/matrices";
import { USER_ID_TYPES } from "../options";
import { writeSql } from "../sql/sql";
import { itKeepsAssignments } from "../testing/assignments";
import { itKeepsTheContract } from "../testing/contract";
import { adopt, answersOf, EARLIER, expectToHold, isMissing, ONE_USER_A_ROLE, OPEN } from "../testing/databases";
import { peer, projectOf, projectWith } from "../testing/project";
import { exportDrizzle } from "./drizzle";

for (const [dialect, driver, snapshotOf, migrationOf] of [
  ["postgres", "pglite", kit.generateDrizzleJson, kit.generateMigration],
  ["sqlite", "better-sqlite3", kit.generateSQLiteDrizzleJson, kit.generateSQLiteMigration],
  ["mysql", "mysql2", kit.generateMySQLDrizzleJson, kit.generateMySQLMigration],
]) {
  describe.skipIf(isMissing(dialect))(dialect, () => {
    async function open(schema) {
      const database = await OPEN[dialect]();
      for (const statement of schema ? await migrationOf(await snapshotOf({}), await snapshotOf(schema)) : [])
        await database.run(statement);
      return { ...database, db: peer(`drizzle-orm/${driver}`).drizzle(database.client) };
    }

    itKeepsTheContract({
      numRuns: 8,
      situations: 0,
      outcomes: [false],
      async *install(samples) {
        const load = projectOf([...samples, EARLIER], exportDrizzle, { dialect }).compile();
        for (const [at, matrix] of samples.entries()) {
          const database = await open(load(`${at}/drizzle-schema`));
          await load(`${samples.length}/drizzle-seed`).seed(database.db);
          await database.run(ONE_USER_A_ROLE);
          await adopt(database, matrix);
          await load(`${at}/drizzle-seed`).seed(database.db);
          await load(`${at}/drizzle-seed`).seed(database.db);
          yield answersOf(database, matrix);
        }
      },
    });

    itKeepsAssignments({
      dialect,
      numRuns: dialect === "sqlite" ? 25 : 4,
      prepare(matrices) {
        // The contract's test checks the types.
        const project = projectOf(matrices, exportDrizzle, { dialect });
        const load = project.compile({ noCheck: true });
        return { open, runners: { drizzle: ({ db }, to) => load(`${matrices.indexOf(to)}/drizzle-seed`).seed(db) } };
      },
    });

    it("takes each type of id and the longest prefix, and seeds the tables of the SQL export too", async () => {
      const prefix = "twenty_letters_long_";
      const before = matrixOf({ a: { name: "Old" }, b: {} }, { read: { a: "allow" }, gone: { b: "allow" } });
      const after = matrixOf({ a: { name: "New" } }, { read: { a: ["own"] } });
      const files = USER_ID_TYPES.flatMap((userIdType) =>
        exportDrizzle(after, { dialect, prefix, userIdType }).files.map((file) => ({
          ...file,
          name: `${userIdType}/${file.name}`,
        })),
      );
      const content = `import { drizzle } from "drizzle-orm/${driver}";
        import * as schema from "./text/drizzle-schema.js";
        import { seed } from "./text/drizzle-seed.js";
        export const uses = () => [seed(drizzle("")), seed(drizzle("", { schema${dialect === "mysql" ? ', mode: "default"' : ""} }))];`;
      const load = projectWith([...files, { name: "use.ts", content }]).compile();
      for (const userIdType of USER_ID_TYPES) {
        const { seed } = load(`${userIdType}/drizzle-seed`);
        const own = await open(load(`${userIdType}/drizzle-schema`));
        await seed(own.db);
        expect(await own.rows(`SELECT condition_key FROM ${prefix}conditional_permissions`)).toEqual([["own"]]);

        const database = await open();
        await database.run(writeSql(before, { dialect, prefix, userIdType }));
        await seed(database.db);
        await expectToHold(database, after, prefix);
      }
    });
  });
}
