import { setCell } from "@rolegrid/shared/edits/edit";
import { describe, expect, it } from "vitest";
import { hashOfEntry } from "../../features/activity/write";
import { verifyHashChains } from "../../features/verification/verify-chains";
import { pack } from "../../platform/db/packed";
import { activity } from "../../platform/db/schema";
import { blogServer } from "../../testing/test-server";

/** Nine entries and three versions. */
async function withHistory() {
  const server = await blogServer();
  await server.publish(await server.draft(setCell("delete", "author", null)), {
    reason: "Half a pair: \ud83d, and \0 too",
  });
  await server.publish(await server.draft(setCell("read", "reader", "deny")));
  return server;
}

describe("verifying the hash chains", () => {
  it("finds no fault in untouched data", async () => {
    const { db, get } = await withHistory();
    expect(verifyHashChains(db)).toEqual({
      faults: [],
      erasures: [],
      entries: 9,
      versions: 3,
      newestHash: (await get("/activity")).body.entries[0].hash,
    });
  });

  it.each([
    ["update activity set actor_name = 'Someone else' where id in (4, 6)", "Activity entry 4 was altered."],
    ["update activity set details = 'not json' where id = 5", "Activity entry 5 was altered."],
    ["update activity set at = at - 1 where id = 1", "Activity entry 1 was altered."],
    ["delete from activity where id = 5", "Activity entry 5 was removed."],
    ["delete from activity where id >= 8", "Activity entry 8 was removed."],
    ["update versions set reason = 'Other' where number = 2", "blog v2 was altered."],
    ["update versions set members_losing = 7 where number = 3", "blog v3 was altered."],
    [
      "update versions set provenance = json_set(provenance, '$.approvalsNeeded', 2) where number = 2",
      "blog v2 was altered.",
    ],
    ["delete from versions where number = 2", "blog v2 was removed."],
    ["delete from versions where number = 3; update matrices set newest_version = 2", "blog v3 was removed."],
    [
      `update versions set edits = x'${pack([setCell("delete", "reader", "allow")]).toString("hex")}' where number = 2`,
      "The content of blog v2 was altered.",
    ],
    [
      "update versions set snapshot = (select snapshot from versions where number = 1) where number = 3",
      "The content of blog v3 was altered.",
    ],
    ["update versions set snapshot = x'00' where number = 1", "The content of blog v1 was altered."],
  ])("reports the tampering of `%s`", async (statement, fault) => {
    const { db } = await withHistory();
    db.$client.exec(statement);
    expect(verifyHashChains(db).faults).toEqual([fault]);
  });

  it("reports that the newest entries were deleted, even after more are written", async () => {
    const { db, post } = await withHistory();
    db.$client.exec("delete from activity where id = 9");
    await post("/auth/sign-out");
    expect(verifyHashChains(db).faults).toEqual(["Activity entry 9 was removed."]);
  });

  it("shows a rewrite of every hash only against one that was kept elsewhere", async () => {
    const { db } = await withHistory();
    const kept = verifyHashChains(db).newestHash;
    expect(verifyHashChains(db, kept).faults).toEqual([]);
    let previousHash = null;
    for (const entry of db.delete(activity).returning().all()) {
      const forged = { ...entry, actorName: "Someone else", previousHash };
      previousHash = hashOfEntry(forged);
      db.insert(activity)
        .values({ ...forged, hash: previousHash })
        .run();
    }
    expect([verifyHashChains(db).faults, verifyHashChains(db, kept).faults]).toEqual([
      [],
      [expect.stringContaining("rewritten")],
    ]);
  });
});

describe("the activity log", () => {
  it("is filtered by kind, text and time", async () => {
    const { get, join, put } = await withHistory();
    await (await join("viewer")).put("/matrices/blog/approvals", { approvalsNeeded: 0 });
    await put("/matrices/blog/approvals", { approvalsNeeded: 2 });
    const find = async (query) => (await get(`/activity?${query}`)).body.entries;
    const [setting] = await find("action=settings");
    expect(setting).toMatchObject({ matrix: "blog", details: { before: 0, after: 2 } });
    expect(await find("matrix=blog&text=VIEWER")).toMatchObject([
      { action: "refusal.request", details: { request: "PUT /api/matrices/blog/approvals" } },
    ]);
    expect(await find(`since=${setting.at}&until=${setting.at}`)).toEqual([setting]);
  });

  it("downloads as CSV with formulas escaped, and as JSON Lines whose hashes can be checked", async () => {
    const { get, join } = await withHistory();
    const editor = await join("editor", { name: "+1" });
    await editor.post("/matrices/blog/drafts", { title: "Mine" });
    expect((await get("/activity/export?format=csv&action=draft.open")).text).toContain(",'+1,,draft.open,blog,");
    const entries = (await get("/activity/export?format=jsonl")).text
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(entries.map(hashOfEntry)).toEqual(entries.map(({ hash }) => hash));
    expect(entries).toHaveLength(entries[0].id);
  });
});
