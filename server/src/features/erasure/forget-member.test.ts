import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { setCell } from "@rolegrid/shared/edits/edit";
import { dayOf } from "@rolegrid/shared/text/day";
import Database from "better-sqlite3";
import { afterEach, describe, expect, it, vi } from "vitest";
import { databaseIn } from "../../platform/db/copy";
import { DAY } from "../../platform/durations";
import { startBuiltServer } from "../../testing/built-server";
import { bodyOf, clientOf } from "../../testing/client";
import { fillShop, SHOP, shopWith, TRACES, tracesIn, ZOE } from "../../testing/erasure";
import { rolegrid } from "../../testing/processes";
import { serverOn, signedInServer } from "../../testing/test-server";
import { backUp } from "../backups/backups";
import { verifyDatabase } from "../verification/verify-database";

const forget = (client, id, also) => bodyOf(client.post(`${SHOP}/member/forget`, { id, also }));
const column = (db, query) => db.$client.prepare(query).pluck().all();

async function fullServer() {
  const server = await signedInServer({ allowedAddresses: ["127.0.0.1"] });
  return { ...server, waiting: await fillShop(server, await server.join("approver")) };
}

/** A shop with these members, and a draft for each title. */
async function smallServer(members, titles, matrix = shopWith("7", "Small team")) {
  const server = await signedInServer();
  await bodyOf(server.post("/import", JSON.stringify(matrix)));
  await bodyOf(server.post(`${SHOP}/members/import`, ["id,name,email,roles", ...members].join("\n")));
  for (const title of titles) await bodyOf(server.post(`${SHOP}/drafts`, { title }));
  return { ...server, titles: () => column(server.db, "select title from drafts order by rowid") };
}

afterEach(() => vi.useRealTimers());

describe("erasing a person", () => {
  it("leaves no trace in the file, and keeps the hashes, the past counts and the approval", async () => {
    const server = await fullServer();
    const { db, dataDir, get, post, waiting } = server;
    const { newestHash } = verifyDatabase(db);
    const { membersChangedAt } = (await get(SHOP)).body;
    const counts = async () => [
      (await get(`${SHOP}/role-sets?at=${membersChangedAt}`)).body,
      column(db, "select sum(total) from usage group by allowed"),
      column(db, "select count(*) from review_items"),
      column(db, "select hash || members_losing from versions"),
    ];
    const before = await counts();
    expect(tracesIn(dataDir)).toEqual(TRACES);

    const { pseudonym, changed, ...result } = await forget(server, ZOE.id);
    expect(tracesIn(dataDir)).toEqual([]);
    expect(result).toMatchObject({ wasMember: true, isPurged: true });
    expect(result.remaining).toHaveLength(2);
    expect(await counts()).toEqual(before);
    expect((await post(`${SHOP}/members/search`, {})).body.total).toBe(200);
    expect(column(db, "select count(*) from outbox where message_id like 'notice%'")).toEqual([200]);
    expect(verifyDatabase(db, newestHash)).toMatchObject({
      faults: [],
      erasures: [{ actorName: "Test Admin", entries: changed.entries, versions: 3 }],
    });
    expect((await get("/activity?limit=1")).body.entries).toMatchObject([
      { action: "member.forget", details: { pseudonym } },
    ]);

    const membersAt = (await get(SHOP)).body.membersChangedAt;
    const published = await bodyOf(post(`${waiting}/publish`, { reason: "Later", revision: 1, membersAt }));
    expect(published.provenance).toMatchObject({ approvals: [{ authorName: "approver" }], emergency: false });
    expect(tracesIn(dataDir)).toEqual([]);
    expect(verifyDatabase(db, newestHash).faults).toEqual([]);
  });

  it("does not bring back an approval that was void", async () => {
    const server = await fullServer();
    await bodyOf(server.post(`${server.waiting}/steps`, { id: "step1234", edits: [setCell("pay", "buyer", "deny")] }));
    await forget(server, ZOE.id);
    expect((await server.post(`${server.waiting}/publish`, { reason: "Later", revision: 2 })).body.message).toContain(
      "0 of the 1 approval",
    );
  });

  it("works on the data of release 0.1.0", async () => {
    const read = (name) => readFileSync(join(import.meta.dirname, "../../platform/db/releases/0.1.0", name));
    const { madeAt, cookie, openDraft } = JSON.parse(read("facts.json"));
    vi.useFakeTimers({ toFake: ["Date"], now: madeAt });
    const dataDir = mkdtempSync(join(tmpdir(), "rolegrid-test-"));
    writeFileSync(databaseIn(dataDir), gunzipSync(read("rolegrid.db.gz")));
    const { app, db } = serverOn(dataDir);
    const admin = clientOf(app, { cookie });
    const { newestHash } = verifyDatabase(db);
    // "m1" and "One" alone also occur in hashes and in other words.
    const traces = ["one@example.com", '"m1"', '"One"', "m1One", "one\nm1", "order:readm1"];
    expect(tracesIn(dataDir, traces)).toEqual(traces);

    await forget(admin, "m1");
    expect(tracesIn(dataDir, traces)).toEqual([]);
    expect(verifyDatabase(db, newestHash).faults).toEqual([]);
    const membersAt = (await admin.get(SHOP)).body.membersChangedAt;
    await bodyOf(admin.post(`${openDraft}/publish`, { reason: "Later", revision: 1, membersAt }));
  });

  it("refuses an id that was never there, and changes nothing", async () => {
    const { post, db, titles } = await smallServer(["7,,,buyer"], ["Quarterly cleanup"]);
    const { entries } = verifyDatabase(db);
    expect((await post(`${SHOP}/member/forget`, { id: "cleanup" })).status).toBe(404);
    expect([titles(), verifyDatabase(db).entries]).toEqual([["Quarterly cleanup"], entries]);
  });

  it("finds someone who was removed, or is only in a decision log or an exception", async () => {
    const server = await smallServer(["gone-1234,,,buyer"], [], shopWith("excepted-1234", "Small team"));
    await server.send("DELETE", `${SHOP}/member?id=gone-1234`);
    const decision = { time: new Date(), user: "stranger-1234", permission: "buy", allowed: false };
    await bodyOf(server.post(`${SHOP}/usage`, JSON.stringify(decision)));
    const ids = ["gone-1234", "stranger-1234", "excepted-1234"];
    for (const id of ids) expect(await forget(server, id)).toMatchObject({ wasMember: false });
    expect(tracesIn(server.dataDir, ids)).toEqual([]);
    expect(verifyDatabase(server.db).faults).toEqual([]);
  });

  it("says where else they are, but not to the admin of one matrix", async () => {
    const server = await smallServer(["one-1234,,admin@example.com,buyer", "two-1234,,,buyer"], []);
    await server.post("/matrices", { name: "Other" });
    for (const id of ["one-1234", "two-1234"]) await server.put("/matrices/other/member", { id, roles: [] });
    backUp(server.dataDir);
    expect((await forget(server, "one-1234")).remaining.join()).toMatch(/matrix other.*dashboard account.*1 file in/);
    const local = await server.join("admin", { name: "local", matrix: "shop" });
    expect((await forget(local, "two-1234")).remaining.join()).not.toContain("matrix other");
    expect((await server.post("/matrices/other/members/search", {})).body.total).toBe(2);
  });

  it("says when a reader kept the old bytes in the file, and finishes when given the pseudonym", async () => {
    const server = await smallServer([`${ZOE.id},,,buyer`], []);
    server.db.$client.pragma("busy_timeout = 0");
    const reader = new Database(databaseIn(server.dataDir));
    reader.exec("begin; select * from members");
    const { pseudonym, isPurged, remaining } = await forget(server, ZOE.id);
    reader.close();
    expect([isPurged, remaining[0]]).toEqual([false, expect.stringContaining(`Erase ${pseudonym} to try again`)]);
    expect(await forget(server, pseudonym)).toMatchObject({ pseudonym, isPurged: true });
    expect(tracesIn(server.dataDir)).toEqual([]);
  });

  it("does not replay a cached response that named them", async () => {
    const server = await smallServer([`${ZOE.id},,,buyer`], []);
    const search = () => server.send("POST", `${SHOP}/members/search`, {}, { "idempotency-key": "a" });
    expect((await search()).text).toContain(ZOE.id);
    await forget(server, ZOE.id);
    expect((await search()).status).toBe(409);
  });
});

describe("other people and other text", () => {
  it("stay as they are when the id is short and the name is common", async () => {
    const titles = ["Will 7 days do?", "Drop member 7", "Drop member 17"];
    const server = await smallServer(["7,Will,,buyer", "17,Will,,buyer"], titles);
    const plan = { title: "Buyers", members: ["7", "17"], reviewers: [server.id], due: dayOf(Date.now() + DAY) };
    await bodyOf(server.post(`${SHOP}/access-reviews`, plan));
    await bodyOf(server.post(`${SHOP}/access-reviews/1/decisions`, { items: {}, decision: "keep" }));

    const { pseudonym, remaining } = await forget(server, "7");
    expect(server.titles()).toEqual(["Will 7 days do?", `Drop member ${pseudonym}`, "Drop member 17"]);
    expect(remaining[0]).toContain('"Will" and "7"');
    const changesOf = async (action) =>
      (await server.get(`/activity?action=${action}`)).body.entries[0].details.changes;
    expect((await changesOf("members.load")).map(({ after }) => after)).toEqual([
      { id: pseudonym, roles: ["buyer"] },
      { id: "17", name: "Will", roles: ["buyer"] },
    ]);
    expect((await changesOf("access-review.decide")).map(({ subject }) => subject)).toEqual([
      "buyer · Will",
      `buyer · ${pseudonym}`,
    ]);
    expect((await server.get(`${SHOP}/versions/1`)).body.matrix.rules[0].exceptions[0].member).toBe(pseudonym);
    expect(verifyDatabase(server.db).faults).toEqual([]);
  });

  it.each([
    ["alee,Ann Lee,ann@example.org", "Mary Ann Lee, Ann Leeds and ANN LEE's", "Mary Ann Lee, Ann Leeds and X's"],
    [
      "alee,Ann Lee,ann@example.org",
      "jo.ann@example.org ann@example.org.uk (ann@example.org).",
      "jo.ann@example.org ann@example.org.uk (X).",
    ],
    ["u-100,,", "u-1000, u-100-b, u-100.", "u-1000, u-100-b, X."],
    ["20261,,", "120261, 1.20261, 20261", "120261, 1.20261, X"],
    ["payer,Grant,", "Grant it to payer", "Grant it to payer"],
    ["id-99,山田太郎,", "山田太郎さんの依頼", "Xさんの依頼"],
    ["id-99,İpek Işık,", "İpek Işık asked", "X asked"],
    ["a+b(c)$,,", "For a+b(c)$ and aab", "For X and aab"],
  ])("for %s, %s", async (member, title, expected) => {
    const server = await smallServer([`${member},buyer`, "u-100-b,Mary Ann Lee,,buyer"], [title]);
    const { pseudonym } = await forget(server, member.split(",")[0]);
    expect(server.titles()).toEqual([expected.replaceAll("X", pseudonym)]);
  });

  it("loses another spelling that the admin names afterwards", async () => {
    const server = await smallServer(["7,Bob,,buyer"], ["For Bob, or Bobby"]);
    const { pseudonym } = await forget(server, "7");
    await forget(server, pseudonym, ["Bob", "Bobby"]);
    expect(server.titles()).toEqual([`For ${pseudonym}, or ${pseudonym}`]);
    expect(verifyDatabase(server.db).faults).toEqual([]);
  });

  it("keeps a condition that shuts the person out, and says so", async () => {
    const conditions = [{ key: "others", when: { attr: "user.id", op: "ne", value: ZOE.id } }];
    const server = await smallServer([`${ZOE.id},,,buyer`], [], shopWith("7", "Small team", { conditions }));
    expect((await forget(server, ZOE.id)).remaining[0]).toContain("A key, path or condition");
    expect((await server.get(`${SHOP}/versions/1`)).body.matrix.conditions).toEqual(conditions);
  });
});

describe("verify", () => {
  const TAMPERINGS = [
    ["update activity set actor_name = 'Someone' where action = 'members.load'", /entry \d+ was altered/],
    ["update versions set author_name = 'Someone' where number = 1", /shop v1 was altered/],
  ];

  it.each(TAMPERINGS)("catches, after an erasure: %s", async (statement, fault) => {
    const server = await smallServer(["7,,,buyer"], []);
    await forget(server, "7");
    server.db.$client.exec(statement);
    expect(verifyDatabase(server.db).faults.join()).toMatch(fault);
  });

  it.each(TAMPERINGS)("still catches, from before an erasure: %s", async (statement, fault) => {
    const server = await smallServer(["7,,,buyer"], []);
    const { id } = await bodyOf(
      server.post(`${SHOP}/drafts`, { title: "Next", edits: [setCell("pay", "buyer", "deny")] }),
    );
    await bodyOf(server.post(`${SHOP}/drafts/${id}/publish`, { reason: "Because", revision: 1 }));
    server.db.$client.exec(statement);
    await forget(server, "7");
    expect(verifyDatabase(server.db).faults.join()).toMatch(fault);
  });
});

it("members forget works beside a running server and through it, which then serves nothing of the person", async () => {
  const { dataDir, db, cookies, token, waiting } = await fullServer();
  db.$client.exec("update outbox set status = 'delivered'");
  const [editing, erasing] = [await token(["edit"]), await token(["erase"])];
  const running = await startBuiltServer(dataDir);
  const { get } = clientOf(running, { cookie: [...cookies.values()].join("; ") });
  async function served() {
    const paths = ["", "/versions/1", "/versions/3", "/versions/3/export?format=json", "/access-reviews/1/items"];
    const replies = await Promise.all([...paths.map((path) => SHOP + path), waiting, `${waiting}/review`].map(get));
    expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200]));
    return TRACES.filter((term) => replies.some(({ text }) => text.toLowerCase().includes(term.toLowerCase())));
  }
  expect(await served()).toContain(ZOE.id);

  const onServer = (id, { secret }) =>
    rolegrid(`members forget shop ${id} --server ${running.origin}`, { ROLEGRID_TOKEN: secret });
  expect(await onServer("u-199", editing)).toMatchObject({ status: 2, stderr: expect.stringContaining("erase scope") });
  expect(await onServer("u-199", erasing)).toMatchObject({ status: 0 });
  expect(await rolegrid(`members forget shop ${ZOE.id} --data ${dataDir}`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("What remains:"),
  });
  expect(await served()).toEqual([]);
  expect((await get(`${waiting}/review`)).text).toContain('"approved"');
  expect((await rolegrid(`verify --data ${dataDir}`)).stdout).toMatch(/erasure in entry .* entries and 3 versions\./);
  expect(tracesIn(dataDir, [...TRACES, "p199@example.org"])).toEqual([]);
});
