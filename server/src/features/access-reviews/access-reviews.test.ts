import { accessOf } from "@rolegrid/shared/access/resolver";
import { setCell } from "@rolegrid/shared/edits/edit";
import { dayOf } from "@rolegrid/shared/text/day";
import { describe, expect, it } from "vitest";
import { DAY } from "../../platform/durations";
import { blogServer } from "../../testing/test-server";
import { runDueAccessReviews } from "./scheduler";
import { aQuarterAfter } from "./start";

const REVIEWS = "/matrices/blog/access-reviews";
const REVIEW = `${REVIEWS}/1`;

/** A review of the role author. The viewer, who is one of its reviewers, is also the member m2. */
async function underReview(plan = {}) {
  const server = await blogServer();
  await server.post(
    "/matrices/blog/members/import",
    "id,name,email,roles\nm1,=One | 1,,author\nm2,Two,VIEWER@example.com,author\nm3,Three,,editor\n",
  );
  const viewer = await server.join("viewer");
  const due = dayOf(Date.now() + 14 * DAY);
  const started = await server.post(REVIEWS, {
    title: "Authors",
    roles: ["author"],
    reviewers: [server.id, viewer.id],
    due,
    ...plan,
  });
  const items = async (client = server) => (await client.get(`${REVIEW}/items`)).body.items;
  return {
    ...server,
    viewer,
    started,
    items,
    reviews: async () => (await server.get(REVIEWS)).body.reviews,
    decide: (filter, decision, client = server, more = {}) =>
      client.post(`${REVIEW}/decisions`, { items: filter, decision, ...more }),
    evidence: async (format) => (await server.get(`${REVIEW}/evidence?format=${format}`)).text,
  };
}

describe("an access review", () => {
  it("has an item, with its last use, for each permission and holder of its roles and each role of its members", async () => {
    const { items, post } = await underReview({ members: ["m3"] });
    expect((await items()).map(({ role, subject, lastUse }) => `${role} ${subject} ${lastUse}`)).toEqual(
      ["author read", "author delete", "author m1", "editor m3", "author m2"].map((item) => `${item} unknown`),
    );
    const now = Date.now();
    await post("/matrices/blog/usage", `user,permission,time\nm1,read,${now}\n`);
    expect((await items()).map(({ lastUse }) => lastUse)).toEqual([now, "unused", now, "unused", "unused"]);
  });

  it("lets only its reviewers decide, and never on their own roles or those roles' permissions", async () => {
    const { decide, viewer, join, items } = await underReview();
    expect((await decide({}, "keep", await join("approver"))).status).toBe(403);
    expect((await decide({ kind: "cell" }, "keep", viewer)).body.message).toContain("their own access");
    expect((await decide({}, "keep", viewer)).body).toEqual({ decided: 1, ownSkipped: 3, revokedSkipped: 0 });
    expect((await items(viewer)).filter(({ isOwn }) => !isOwn)).toMatchObject([
      { subject: "m1", decision: "keep", deciderName: "viewer" },
    ]);
  });

  it("goes by the last decision about an item, and counts it once", async () => {
    const { decide, items, reviews, get } = await underReview();
    await decide({}, "keep");
    await decide({ kind: "cell" }, "revoke");
    await decide({ text: "delete", decision: "revoke" }, "keep");
    expect((await decide({ decision: "none" }, "keep")).body).toEqual({ decided: 0, ownSkipped: 0, revokedSkipped: 0 });
    expect((await items()).map(({ decision }) => decision)).toEqual(["revoke", "keep", "keep", "keep"]);
    expect(await reviews()).toMatchObject([{ items: 4, decided: 4, revoked: 1 }]);
    expect((await get(`${REVIEW}/items?decision=revoke`)).body).toMatchObject({
      total: 1,
      items: [{ subject: "read" }],
    });
  });

  it("closes into a draft that leaves other roles as they were, a list of removals, and evidence", async () => {
    const { decide, post, evidence, reviews, publish, version } = await underReview();
    await decide({ text: "read" }, "revoke");
    await decide({ text: "m1" }, "revoke");
    expect((await post(`${REVIEW}/close`, {})).body.message).toContain("2 items have no decision");
    await decide({ decision: "none" }, "keep");
    await post(`${REVIEW}/close`, {});
    expect((await decide({}, "keep")).status).toBe(409);

    const [review] = await reviews();
    expect(review).toMatchObject({ items: 4, decided: 4, revoked: 2, closerName: "Test Admin" });
    await publish({ id: review.draftId, revision: 1 });
    const { matrix } = await version(2);
    expect(["reader", "author", "editor"].map((role) => accessOf(matrix, [role], "read"))).toEqual([
      "allow",
      "deny",
      "allow",
    ]);
    expect(await evidence("removals")).toBe("id,name,email,role to remove\r\nm1,'=One | 1,,author\r\n");
    expect(await evidence("markdown")).toMatch(
      /version 1, content hash.*2 kept, 2 revoked.*\| author \| read \| allowed \| +\| revoke \| Test Admin \| 20.*One &#124; 1/s,
    );
  });

  it("is announced once when overdue, and starts again after a quarter with the same number of days", async () => {
    const { db, activity, reviews } = await underReview({ quarterly: true });
    await runDueAccessReviews(db, Date.now() + 13 * DAY);
    expect(await activity("access-review.overdue")).toEqual([]);
    const later = Date.now() + 93 * DAY;
    for (const now of [Date.now() + 16 * DAY, later, later]) await runDueAccessReviews(db, now);
    expect(await activity("access-review.overdue")).toHaveLength(1);
    expect(await reviews()).toMatchObject([
      { items: 4, due: dayOf(later + 14 * DAY), repeatsAt: aQuarterAfter(later) },
      { repeatsAt: null },
    ]);
    expect(dayOf(aQuarterAfter(Date.UTC(2026, 10, 30)))).toBe("2027-02-28");
  });

  it.each([
    [{ roles: ["auhtor"] }, "Did you mean"],
    [{ members: ["m9"] }, "no member"],
    [{ roles: [] }, "nothing to review"],
    [{ reviewers: ["nobody"] }, "no role in this matrix"],
    [{ due: "2020-01-01" }, "has passed"],
  ])("does not start with %j", async (plan, message) => {
    const { started, reviews } = await underReview(plan);
    expect([started.body.message, await reviews()]).toEqual([expect.stringContaining(message), []]);
  });
});

describe("another reviewer's revoke", () => {
  async function disputed() {
    const review = await underReview();
    await review.decide({ text: "m1" }, "revoke", review.viewer, { note: "Left the team" });
    const item = async () => (await review.items()).find(({ subject }) => subject === "m1");
    return { ...review, item, one: { ids: [(await item()).id] } };
  }

  it("stands through a bulk keep, also after the keeper has revoked the item too", async () => {
    const { decide, item, viewer } = await disputed();
    expect((await decide({}, "keep")).body).toEqual({ decided: 3, ownSkipped: 0, revokedSkipped: 1 });
    expect(await item()).toMatchObject({ decision: "revoke", deciderName: "viewer", revokedByOthers: ["viewer"] });
    await decide({}, "revoke");
    expect((await decide({}, "keep")).body.revokedSkipped).toBe(1);
    expect((await decide({ text: "m1" }, "keep", viewer)).body.message).toContain("Test Admin revoked this item");
  });

  it("is overruled only on purpose, for one item, with a reason", async () => {
    const { decide, item, one } = await disputed();
    expect((await decide(one, "keep")).status).toBe(409);
    expect((await decide(one, "keep", undefined, { overrule: true, note: " " })).status).toBe(400);
    expect((await decide({}, "keep", undefined, { overrule: true, note: "All fine" })).status).toBe(400);
    expect((await item()).decision).toBe("revoke");
  });

  it("stays in the evidence once it is overruled, until its reviewer agrees", async () => {
    const { decide, item, one, evidence, activity, viewer } = await disputed();
    await decide(one, "keep", undefined, { overrule: true, note: "Came back" });
    expect((await activity("access-review.decide"))[0].details.overruled).toEqual(["viewer"]);
    await decide({}, "keep");
    expect(await item()).toMatchObject({ decision: "keep", overruled: [{ revokerName: "viewer" }] });
    expect(await evidence("markdown")).toMatch(
      /overruled.*\| viewer \| 20\S+ \| Left the team \| Test Admin \| Came back/s,
    );
    expect(await evidence("csv")).toMatch(/m1,.*,keep,Test Admin,.*,viewer,\r/);
    await decide(one, "keep", viewer);
    expect((await item()).overruled).toEqual([]);
  });
});

describe("the outcome of a closed review", () => {
  async function closed() {
    const review = await underReview();
    await review.decide({ kind: "cell" }, "revoke");
    await review.post(`${REVIEW}/close`, { leaveUndecided: true });
    const [{ draftId }] = await review.reviews();
    return { ...review, draftId, outcome: async () => (await review.reviews())[0].outcome };
  }

  it("says that its draft was discarded, and follows the permissions when another draft removes them", async () => {
    const { send, draftId, outcome, evidence, publish, draft } = await closed();
    expect(await evidence("markdown")).toContain("which **has not been published**");
    await send("PATCH", `/matrices/blog/drafts/${draftId}`, { status: "discarded" });
    expect(await outcome()).toMatchObject({ draftStatus: "discarded", revoked: 2, stillGranted: 2 });
    expect(await evidence("markdown")).toMatch(
      /was discarded.*still grants 2 of the 2.*still granted.*author \| read/s,
    );

    await publish(await draft(setCell("read", "author", "deny"), setCell("delete", "author", null)));
    expect(await evidence("markdown")).toMatch(/was discarded.*Carried out: version 2/s);
  });

  it("names a revoke that was taken out of the draft before it was published", async () => {
    const { post, draftId, outcome, evidence, publish } = await closed();
    await post(`/matrices/blog/drafts/${draftId}/steps`, {
      id: "taken-back",
      edits: [setCell("read", "author", null)],
    });
    await publish({ id: draftId, revision: 2 });
    expect(await outcome()).toEqual({
      draftStatus: "published",
      publishedVersion: 2,
      newestVersion: 2,
      revoked: 2,
      stillGranted: 1,
    });
    expect(await evidence("csv")).toMatch(/read,.*still granted in version 2\r\n.*delete,.*not granted in version 2/);
  });
});
