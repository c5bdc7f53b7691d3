import { gzipSync } from "node:zlib";
import { setCell } from "@rolegrid/shared/edits/edit";
import { unusedGrants } from "@rolegrid/shared/usage/unused-grants";
import { afterEach, describe, expect, it, vi } from "vitest";
import { usage } from "../../platform/db/schema";
import { DAY, HOUR } from "../../platform/durations";
import { blogServer } from "../../testing/test-server";
import { dropOldUsage } from "./retention";

afterEach(() => vi.useRealTimers());

const line = (user, permission, allowed, at = Date.now(), roles = undefined) =>
  JSON.stringify({ time: new Date(at), user, roles, permission, allowed });
const ago = (days) => Date.now() - days * DAY;

async function watched() {
  const server = await blogServer();
  await server.post(
    "/matrices/blog/members/import",
    "id,email,roles\nm1,,author\nm2,Two@example.com,author\nm3,,author\nm4,,editor\n",
  );
  const ask = async (path) => (await server.get(`/matrices/blog/usage/${path}`)).body;
  const change = await server.draft(setCell("delete", "author", null));
  return {
    ...server,
    ask,
    change,
    losses: async () => (await ask(`losses?draft=${change.id}`)).losses,
    load: (...lines) => server.post("/matrices/blog/usage", lines.join("\n")),
  };
}

describe("loading usage", () => {
  it("stores totals, counts the same decisions once however they are saved, and adds others to them", async () => {
    const { load, db, token } = await watched();
    const noon = Math.floor(ago(2) / DAY) * DAY + 12 * HOUR;
    const lines = [line("m1", "read", true, noon), line("m1", "read", true, noon + 1), "not JSON"];
    expect((await load(...lines)).body).toMatchObject({ counted: 2, bad: 1, isRepeat: false });
    const again = await (await token(["usage"])).post("/matrices/blog/usage", gzipSync(lines.join("\r\n")));
    expect(again.body).toMatchObject({ counted: 0, isRepeat: true });
    await load(line("m1", "read", true, noon + 2));
    expect(db.select().from(usage).all()).toMatchObject([{ total: 3, firstAt: noon, lastAt: noon + 2 }]);
  });

  it("stores nothing of a log that is refused half-way", async () => {
    const { post, db } = await watched();
    const log = `user,permission,time\n${`m1,read,${new Date().toISOString()}\n`.repeat(5000)}m1,read,01/02/2026\n`;
    expect((await post("/matrices/blog/usage", log)).body.problems).toMatchObject([
      { place: "line 5002", asks: "dateOrder" },
    ]);
    expect([db.select().from(usage).all(), db.$client.prepare("select name from temp.sqlite_master").all()]).toEqual([
      [],
      [],
    ]);
  });

  it("keeps totals only for the retention", async () => {
    const { load, put, db } = await watched();
    expect((await load(...[200, 40, 5].map((days) => line("m1", "read", true, ago(days))))).body).toMatchObject({
      counted: 2,
      tooOld: 1,
    });
    await put("/matrices/blog/usage/retention", { days: 30 });
    expect(db.select().from(usage).all()).toHaveLength(1);
    await dropOldUsage(db, Date.now() + 30 * DAY);
    expect(db.select().from(usage).all()).toEqual([]);
  });
});

describe("before a change", () => {
  it("names those who lose something and were allowed it lately, by id or email", async () => {
    const { load, losses } = await watched();
    await load(
      line("m1", "delete", true, ago(9)),
      line("two@example.com", "delete", true, ago(1)),
      line("m3", "delete", false),
      line("m3", "delete", true, ago(100)),
      line("m4", "delete", true),
      line("someone", "delete", true),
    );
    expect(await losses()).toMatchObject([
      { resource: "delete", losing: 3, used: 2, strangers: 1, users: [{ id: "m2" }, { id: "m1" }] },
    ]);
  });

  it("says unknown, not unused, while the log has only denials, old uses, non-members or other permissions", async () => {
    const { load, losses, ask } = await watched();
    await load(line("m1", "read", false), line("m1", "read", true, ago(100)), line("someone", "read", true));
    expect((await load(line("m1", "READ", true))).body.warnings).toMatchObject([
      { message: expect.stringContaining('"READ"') },
    ]);
    expect([(await losses())[0].used, (await ask("grants")).used]).toEqual([null, null]);
    await load(line("m1", "read", true));
    expect((await losses())[0].used).toBe(0);
  });

  it("finds the grants that nobody used, following inheritance, and none that a non-member may have used", async () => {
    const { load, ask, version } = await watched();
    const unused = async () => unusedGrants((await version(1)).matrix, (await ask("grants")).used);
    await load(line("m4", "read", true), line("m4", "delete", true));
    expect(await unused()).toEqual([{ role: "author", resource: "delete" }]);
    await load(line("someone", "delete", true));
    expect(await unused()).toEqual([]);
  });
});

describe("after a deployment", () => {
  it("explains the denials that it caused, and tells drift by the version of each decision's time", async () => {
    const { load, ask, post, publish, change } = await watched();
    const start = Math.ceil(Date.now() / DAY) * DAY;
    const at = (hour) => start + hour * HOUR;
    const deploy = (version, hour) => {
      vi.useFakeTimers({ toFake: ["Date"], now: at(hour) });
      return post("/matrices/blog/environments/production/deploy", { version });
    };
    await publish(change);
    await deploy(1, 2);
    await deploy(2, 10);
    await load(
      line("early", "delete", true, at(1), ["reader"]),
      line("m1", "delete", true, at(3)),
      line("m1", "delete", false, at(4)),
      line("m1", "delete", false, at(11)),
      line("m2", "delete", false, at(12), ["author"]),
      line("m2", "delete", false, at(13), ["author"]),
      line("m9", "delete", false, at(12), ["reader"]),
      line("m3", "delete", true, at(14)),
      line("m4", "read", false, at(5)),
    );
    expect(await ask("denials")).toMatchObject({
      days: [{ denials: 6 }],
      deployments: [{ version: 1 }, { version: 2 }],
      explained: [{ permission: "delete", total: 3, names: ["m1", "m2"] }],
    });
    expect((await ask("drift")).drift).toMatchObject([
      { permission: "delete", allowed: true, version: 2, names: ["m3"] },
      { permission: "read", allowed: false, version: 1, names: ["m4"] },
    ]);
  });

  it("judges a decision without roles by the roles that its member held at the time", async () => {
    const { load, ask, post, put } = await watched();
    const start = (await post("/matrices/blog/environments/production/deploy", { version: 1 })).body.settledAt;
    vi.useFakeTimers({ toFake: ["Date"], now: start + 2 * DAY });
    await put("/matrices/blog/member", { id: "m4", roles: ["reader"] });
    await put("/matrices/blog/member", { id: "m5", roles: ["reader"] });
    vi.setSystemTime(start + 4 * DAY);
    const deletes = (user) => [1, 3].map((days) => line(user, "delete", true, start + days * DAY));
    await load(...deletes("m4"), ...deletes("m5"));
    expect((await ask("drift")).drift).toMatchObject([{ permission: "delete", total: 2, names: ["m4", "m5"] }]);
  });
});
