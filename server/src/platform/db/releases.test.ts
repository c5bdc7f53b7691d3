import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { contentHash } from "@rolegrid/shared/matrix/hash";
import { parseMatrixFile } from "@rolegrid/shared/matrix/parse";
import Database from "better-sqlite3";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { verifyHashChains } from "../../features/verification/verify-chains";
import { clientOf } from "../../testing/client";
import { serverOn } from "../../testing/test-server";

const RELEASES = join(import.meta.dirname, "releases");

afterEach(() => vi.useRealTimers());

describe.each(readdirSync(RELEASES))("the data of release %s", (release) => {
  const read = (name) => readFileSync(join(RELEASES, release, name));
  const { madeAt, cookie, signIn, token, openDraft, answers } = JSON.parse(read("facts.json"));

  function unpacked() {
    const dataDir = mkdtempSync(join(tmpdir(), "rolegrid-test-"));
    writeFileSync(join(dataDir, "rolegrid.db"), gunzipSync(read("rolegrid.db.gz")));
    return dataDir;
  }

  function opened() {
    // Or its session, its token and its usage would have expired.
    vi.useFakeTimers({ toFake: ["Date"], now: madeAt });
    const { app, db } = serverOn(unpacked());
    return { app, db, admin: clientOf(app, { cookie }) };
  }

  it("gives every answer that it gave then", async () => {
    const { admin, db } = opened();
    for (const [path, answer] of Object.entries(answers))
      expect((await admin.get(path)).body, path).toMatchObject(answer);
    expect(verifyHashChains(db)).toMatchObject({ faults: [], versions: 3 });
  });

  it("still takes its password, recovery code, token and approval", async () => {
    const { app, admin, db } = opened();
    expect((await clientOf(app).post("/auth/sign-in/email", signIn)).body.account.email).toBe(signIn.email);
    expect((await clientOf(app, { authorization: `Bearer ${token}` }).get("/matrices/shop")).status).toBe(200);
    expect((await admin.post(`${openDraft}/publish`, { reason: "Later", revision: 1 })).body).toMatchObject({
      number: 4,
      provenance: { approvals: [{ authorName: "approver" }], emergency: false },
    });
    expect(verifyHashChains(db).faults).toEqual([]);
  });

  it("keeps every row and value through the migrations", () => {
    const released = new Database(join(unpacked(), "rolegrid.db"));
    onTestFinished(() => {
      released.close();
      rmSync(dirname(released.name), { recursive: true });
    });
    const { $client: upgraded } = opened().db;
    const tables = released.prepare("select name from sqlite_master where type = 'table'").pluck().all();
    for (const table of tables.filter((name) => !/^(__drizzle|sqlite_|settings)/.test(name))) {
      const rowsIn = (client) => client.prepare(`select * from ${table}`).all();
      expect(rowsIn(upgraded), table).toMatchObject(rowsIn(released));
    }
    expect(upgraded.prepare("select distinct scope from usage").pluck().all()).toEqual([""]);
  });

  it("reuses a stored role set for a new member", async () => {
    const { admin } = opened();
    const roleSets = async () => (await admin.get("/matrices/shop/role-sets")).body.roleSets;
    const [first, ...rest] = await roleSets();
    await admin.put("/matrices/shop/member", { id: "new", roles: first.roles });
    expect(await roleSets()).toEqual([{ ...first, size: first.size + 1 }, ...rest]);
  });

  it("has a matrix file that reads as it did, with the same hash", () => {
    const { matrix, version } = answers["/matrices/shop/versions/1"];
    const parsed = parseMatrixFile(read("matrix.json").toString());
    expect(contentHash(parsed)).toBe(version.contentHash);
    expect(contentHash(matrix)).toBe(version.contentHash);
  });
});
