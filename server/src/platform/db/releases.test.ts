import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { contentHash } from "@rolegrid/shared/matrix/hash";
import { parseMatrixFile } from "@rolegrid/shared/matrix/parse";
import { afterEach, describe, expect, it, vi } from "vitest";
import { verifyHashChains } from "../../features/verification/verify-chains";
import { clientOf } from "../../testing/client";
import { serverOn } from "../../testing/test-server";

const RELEASES = join(import.meta.dirname, "releases");

afterEach(() => vi.useRealTimers());

describe.each(readdirSync(RELEASES))("the data of release %s", (release) => {
  const read = (name) => readFileSync(join(RELEASES, release, name));
  const { madeAt, cookie, signIn, token, openDraft, answers } = JSON.parse(read("facts.json"));

  function opened() {
    // Or its session, its token and its usage would have expired.
    vi.useFakeTimers({ toFake: ["Date"], now: madeAt });
    const dataDir = mkdtempSync(join(tmpdir(), "rolegrid-test-"));
    writeFileSync(join(dataDir, "rolegrid.db"), gunzipSync(read("rolegrid.db.gz")));
    const { app, db } = serverOn(dataDir);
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

  it("has a matrix file that reads as it did, with the same hash", () => {
    const { matrix, version } = answers["/matrices/shop/versions/1"];
    const parsed = parseMatrixFile(read("matrix.json").toString());
    expect(contentHash(parsed)).toBe(version.contentHash);
    expect(contentHash(matrix)).toBe(version.contentHash);
  });
});
