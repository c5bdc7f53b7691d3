import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setCell } from "@rolegrid/shared/edits/edit";
import Database from "better-sqlite3";
import { describe, expect, it, onTestFinished } from "vitest";
import { rolegrid } from "../../testing/processes";
import { blogServer } from "../../testing/test-server";

/** A backup of two versions and a scheduled deployment, taken while the database is open, and an empty folder. */
async function backedUp() {
  const server = await blogServer();
  await server.publish(await server.draft(setCell("read", "reader", "deny")));
  await server.post("/matrices/blog/environments/production/deploy", {
    version: 2,
    schedule: { localTime: "2099-01-01T00:00", timeZone: "UTC" },
  });
  const folder = mkdtempSync(join(tmpdir(), "rolegrid-backup-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [backup, target] = [join(folder, "backup.db"), join(folder, "data")];
  await rolegrid(`backup ${backup} --data ${server.dataDir}`);
  return { ...server, backup, target, restore: (more = "") => rolegrid(`restore ${backup} --data ${target}${more}`) };
}

function inDatabase(file, work) {
  const client = new Database(file);
  try {
    return work(client);
  } finally {
    client.close();
  }
}

describe("a backup", () => {
  it("is private, never replaces a file, and restores to the same versions with no message or deployment still pending", async () => {
    const { backup, target, restore, dataDir } = await backedUp();
    expect(statSync(backup).mode & 0o077).toBe(0);
    expect((await rolegrid(`backup ${backup} --data ${dataDir}`)).stderr).toContain("already something here");
    expect((await restore()).stdout).toContain("Restored 2 versions");
    const [original, restored] = await Promise.all(
      [dataDir, target].map((data) => rolegrid(`export blog --format json --data ${data}`)),
    );
    expect([restored.stdout, (await rolegrid(`verify --data ${target}`)).status]).toEqual([original.stdout, 0]);
    const waiting = "select (select count(*) from sessions), (select status from deployments)";
    expect(inDatabase(join(target, "rolegrid.db"), (client) => client.prepare(waiting).raw().get())).toEqual([
      0,
      "held",
    ]);
  });

  it("replaces data only when asked, never while it is in use, and keeps what it replaced, even if that is damaged", async () => {
    const { backup, target, restore, dataDir } = await backedUp();
    expect((await rolegrid(`restore ${backup} --overwrite --data ${dataDir}`)).stderr).toContain(
      "Stop the server first",
    );
    await restore();
    expect(await restore()).toMatchObject({ status: 2, stderr: expect.stringContaining("--overwrite") });
    writeFileSync(join(target, "rolegrid.db"), "damaged ".repeat(1000));
    expect((await rolegrid(`verify --data ${target}`)).stderr).toContain("rolegrid restore");
    expect((await restore(" --overwrite")).status).toBe(0);
    const [kept] = readdirSync(join(target, "backups"));
    expect(readFileSync(join(target, "backups", kept), "utf8")).toMatch(/^damaged/);
  });

  it.each([
    ["is cut short", (file) => writeFileSync(file, readFileSync(file).subarray(0, 20_000)), "damaged"],
    ["is empty", (file) => writeFileSync(file, ""), "empty"],
    ["is missing", rmSync, "missing"],
    [
      "was tampered with",
      (file) => inDatabase(file, (client) => client.exec("update versions set reason = 'x'")),
      "blog v1 was altered",
    ],
    [
      "is from a newer release",
      (file) =>
        inDatabase(file, (client) =>
          client.exec("insert into __drizzle_migrations (hash, created_at) values ('x', 9e12)"),
        ),
      "newer release",
    ],
  ])("that %s is refused, and nothing is written", async (_, spoil, message) => {
    const { backup, target, restore } = await backedUp();
    spoil(backup);
    expect(await restore()).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(readdirSync(target)).toEqual([]);
  });
});
