import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setCell } from "@rolegrid/shared/edits/edit";
import Database from "better-sqlite3";
import { describe, expect, it } from "vitest";
import { verifyHashChains } from "../../features/verification/verify-chains";
import { blogServer } from "../../testing/test-server";
import { MIGRATIONS_FOLDER } from "../paths";
import { openDatabase } from "./connection";

/** A data folder that is not in use, and the migrations of a later release that has one more. */
async function beforeUpgrade(statement) {
  const { db, dataDir } = await blogServer();
  db.$client.close();
  const migrations = join(dataDir, "later");
  cpSync(MIGRATIONS_FOLDER, migrations, { recursive: true });
  const journalPath = join(migrations, "meta/_journal.json");
  const journal = JSON.parse(readFileSync(journalPath, "utf8"));
  writeFileSync(
    journalPath,
    JSON.stringify({ entries: [...journal.entries, { tag: "later", when: journal.entries.at(-1).when + 1 }] }),
  );
  writeFileSync(join(migrations, "later.sql"), statement);
  return {
    dataDir,
    upgrade: () => openDatabase(dataDir, { create: false, migrations }).$client.close(),
    reopen: () => openDatabase(dataDir, { create: false }),
  };
}

describe("an upgrade", () => {
  it("takes one backup first, and leaves a database that the older release refuses without touching it", async () => {
    const { dataDir, upgrade, reopen } = await beforeUpgrade("alter table matrices add column later text;");
    expect(existsSync(join(dataDir, "backups"))).toBe(false);
    upgrade();
    upgrade();
    const backups = readdirSync(join(dataDir, "backups"));
    const backup = new Database(join(dataDir, "backups", backups[0]));
    expect([backups.length, Object.keys(backup.prepare("select * from matrices").get())]).toEqual([
      1,
      expect.not.arrayContaining(["later"]),
    ]);
    backup.close();

    const bytes = readFileSync(join(dataDir, "rolegrid.db"));
    expect(reopen).toThrow("newer release");
    expect(readFileSync(join(dataDir, "rolegrid.db")).equals(bytes)).toBe(true);
  });

  it.each(["delete from versions; no such statement;", "delete from matrices;"])(
    "that fails changes nothing: %s",
    async (statement) => {
      const { upgrade, reopen } = await beforeUpgrade(statement);
      expect(upgrade).toThrow("cannot be opened");
      const db = reopen();
      expect(verifyHashChains(db)).toMatchObject({ faults: [], versions: 1 });
      db.$client.close();
    },
  );
});

describe("storage that takes no more", () => {
  const MEMBERS = `id,roles\n${Array.from({ length: 5000 }, (_, at) => `m${at},author\n`).join("")}`;

  it.each([
    ["full", "max_page_count = 1", "max_page_count = 1000000"],
    ["read-only", "query_only = on", "query_only = off"],
  ])("says that it is %s, can still be read, and is whole afterwards", async (word, block, unblock) => {
    const { db, post, get, token, draft, publish } = await blogServer();
    const reader = await token(["read"]);
    db.$client.pragma(block);
    expect(await post("/matrices/blog/members/import", MEMBERS)).toMatchObject({
      status: 507,
      body: { message: expect.stringContaining(word) },
    });
    expect([
      (await reader.get("/matrices/blog")).body.memberCount,
      (await reader.post("/matrices", { name: "A" })).status,
    ]).toEqual([0, 403]);

    db.$client.pragma(unblock);
    await post("/matrices/blog/members/import", MEMBERS);
    await publish(await draft(setCell("read", "reader", "deny")));
    expect([(await get("/matrices/blog")).body.memberCount, verifyHashChains(db).faults]).toEqual([5000, []]);
  });
});
