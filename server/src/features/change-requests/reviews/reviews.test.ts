import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";
import { randomId } from "@rolegrid/shared/random-id";
import { describe, expect, it } from "vitest";
import { pathOf, team } from "../../../testing/review-team";
import { DATA_FOLDER_ACTOR } from "../../activity/actor";
import { requireMatrix } from "../../matrices/store";
import { addStep } from "../drafts/drafts";

const noDeleting = setCell("delete", "author", null);
const noReading = setCell("read", "reader", "deny");

describe("a change that needs an approval", () => {
  it("waits for the approver, then for its editor, and keeps who approved what impact", async () => {
    const { draft, request, judge, publish, approver, get, version } = await team();
    const waiting = () =>
      Promise.all([approver.get, get].map(async (ask) => (await ask("/matrices/blog")).body.drafts[0].waitingForMe));
    const change = await draft(noDeleting);
    expect((await judge(change)).body.message).toContain("not in review");
    await request(change);
    expect(await waiting()).toEqual([true, false]);
    expect((await publish(change)).body.message).toContain("0 of the 1 approval");
    await judge(change);
    expect(await waiting()).toEqual([false, true]);
    await publish(change);
    expect((await version(2)).version.provenance).toMatchObject({
      emergency: false,
      approvals: [{ authorName: "approver", membersLosing: 1 }],
    });
  });

  it("needs it however the draft was opened: import, restore, revert and a token", async () => {
    const { approved, publish, post, get, token } = await team();
    await publish(await approved(noDeleting));
    const imported = (await post("/matrices/blog/import", "Permission,reader\ndelete,yes\n")).body.draftId;
    const drafts = [
      (await get(pathOf({ id: imported }))).body.draft,
      (await post("/matrices/blog/versions/1/restore")).body,
      (await post("/matrices/blog/versions/2/revert")).body,
    ];
    const pipeline = await token(["publish"]);
    for (const draft of drafts)
      for (const client of [undefined, pipeline])
        expect((await publish(draft, {}, client)).body.message).toContain("0 of the 1");
  });

  it("needs the highest count in force since it was opened, even if it was discarded meanwhile", async () => {
    const { approved, request, draft, need, publish, send, judge, join } = await team();
    const change = await approved(noDeleting);
    await send("PATCH", pathOf(change), { status: "discarded" });
    await need(2);
    await need(0);
    await send("PATCH", pathOf(change), { status: "open" });
    expect((await publish(change)).body.message).toContain("0 of the 2");
    await judge(await request(change));
    expect((await publish(change)).body.message).toContain("1 of the 2");
    await judge(change, await join("approver", { name: "second" }));
    expect((await publish(change)).status).toBe(200);
    expect((await publish(await draft(noReading))).status).toBe(200);
  });

  it("is not approved by anyone who edited it, in person or through a token", async () => {
    const server = await team();
    const { draft, request, edit, judge, approver } = server;
    const change = await edit(await request(await draft(noDeleting)), [noReading], await approver.token(["edit"]));
    expect([(await judge(change, server)).status, (await judge(change)).status]).toEqual([403, 403]);
  });

  it("is not approved by whoever opened it, even if another made every edit", async () => {
    const { request, edit, judge, approver } = await team();
    const opened = (await approver.post("/matrices/blog/drafts", { title: "Test" })).body;
    expect((await judge(await request(await edit(opened, [noDeleting])))).status).toBe(403);
  });

  it("counts each approver once, by their latest verdict", async () => {
    const { need, approved, judge, publish, approver, review } = await team();
    await need(2);
    const change = await approved(noDeleting);
    await judge(change);
    expect((await publish(change)).body.message).toContain("1 of the 2");
    await judge(change, approver, { verdict: "request-changes", text: "On second thoughts" });
    expect(await review(change)).toMatchObject({ approvals: [], objectors: ["approver"] });
  });

  it("is not affected by another matrix's setting", async () => {
    const { approved, post, put, publish } = await team();
    const change = await approved(noDeleting);
    await post("/matrices", { name: "Other" });
    await put("/matrices/other/approvals", { approvalsNeeded: 2 });
    expect((await publish(change)).status).toBe(200);
  });

  it("marks an edit that was made straight on the data folder", async () => {
    const { approved, db, review } = await team();
    const change = await approved(noDeleting);
    addStep(db, DATA_FOLDER_ACTOR, requireMatrix(db, "blog"), change.id, { id: randomId(), edits: [noReading] });
    expect(await review(change)).toMatchObject({
      approvals: [],
      editors: [{ name: "Test Admin" }, { id: null, name: "Command line (data folder)" }],
    });
  });

  it("is held back by a request for changes until it does something else, however many approve", async () => {
    const { approved, judge, join, publish, edit, review } = await team();
    const change = await approved(noDeleting);
    await judge(change, await join("approver", { name: "second" }), { verdict: "request-changes", text: "Too soon" });
    expect((await publish(change)).body.message).toContain("second requested changes");
    expect((await review(await edit(change, [noReading]))).state).toBe("in-review");
  });

  it("takes comments on itself and on cells that exist", async () => {
    const { draft, approver, review } = await team();
    const change = await draft(noDeleting);
    const say = (cell) => approver.post(`${pathOf(change)}/comments`, { text: "Why?", cell });
    await say();
    await say({ role: "author", resource: "delete" });
    expect((await say({ role: "ghost", resource: "delete" })).status).toBe(400);
    expect((await review(change)).remarks.map(({ cell }) => cell)).toEqual([
      null,
      { role: "author", resource: "delete" },
    ]);
  });
});

describe("an approval", () => {
  it("is void after any edit, even one that is undone, and cannot be given to an old revision", async () => {
    const { approved, edit, publish, judge, review } = await team();
    const change = await approved(noDeleting);
    const undone = await edit(await edit(change, [noReading]), [setCell("read", "reader", "allow")]);
    expect((await publish(undone)).status).toBe(409);
    expect((await judge(change)).body.message).toContain("edited after");
    expect((await review(change)).remarks.at(-1)).toMatchObject({ kind: "approve", isVoid: true });
  });

  it("is void under another title, and keeps the reason that it was given for", async () => {
    const { approved, send, publish } = await team();
    const [retitled, reworded] = [await approved(noReading), await approved(noDeleting)];
    await send("PATCH", pathOf(retitled), { title: "Fix a typo" });
    expect((await publish(retitled)).status).toBe(409);
    expect((await publish(reworded, { reason: "Cosmetic" })).body.provenance.approvals).toMatchObject([
      { reason: "Please" },
    ]);
  });

  it("is void once the request is withdrawn, or its approver is disabled", async () => {
    const { approved, request, send, publish, approver } = await team();
    const [withdrawn, orphaned] = [await approved(noDeleting), await approved(noReading)];
    await send("DELETE", `${pathOf(withdrawn)}/review`);
    expect((await publish(await request(withdrawn))).status).toBe(409);
    await send("PATCH", `/accounts/${approver.id}`, { disabled: true });
    expect((await publish(orphaned)).status).toBe(409);
  });

  it("is void once its approver may no longer approve", async () => {
    const { approved, send, publish, approver } = await team();
    const change = await approved(noDeleting);
    await send("PATCH", `/accounts/${approver.id}`, { roles: { role: "editor", matrices: [] } });
    expect((await publish(change)).body.message).toContain("0 of the 1");
  });

  it("cannot be given to what the review does not show: other members, or another effect", async () => {
    const { approved, request, draft, judge, publish, post, get, approver } = await team();
    const change = await request(await draft(noDeleting));
    const membersAt = (await get("/matrices/blog")).body.membersChangedAt;
    await post("/matrices/blog/members/import", "id,roles\nm1,author\nm2,author;editor\nm3,author\n");
    expect((await judge(change, approver, { membersAt })).body.message).toContain("The members have changed");
    await publish(await approved(setCell("delete", "editor", "deny")));
    expect((await judge(change)).body.message).toContain("changes what it would do");
  });

  it("stays valid through a version that leaves the effect the same, with or without an update", async () => {
    const { approved, publish, update } = await team();
    const [first, second] = [await approved(noDeleting), await approved(noReading)];
    await publish(await approved(addItem("resources", { key: "archive", cells: { editor: "allow" } })));
    expect((await publish(first)).status).toBe(200);
    expect((await publish((await update(second)).draft)).status).toBe(200);
  });

  it.each([
    [
      "a new role inherits the cell",
      setCell("delete", "reader", "allow"),
      addItem("roles", { key: "intern", inherits: ["reader"] }),
    ],
    [
      "the condition is redefined",
      setCell("delete", "reader", ["own"]),
      updateItem("conditions", "own", { when: { attr: "user.id", op: "ne", value: "x" } }),
    ],
    [
      "the row becomes a page",
      setCell("delete", "reader", "allow"),
      updateItem("resources", "delete", { kind: "page", path: "/admin" }),
    ],
    [
      "the row turns out to be critical",
      setCell("delete", "reader", "allow"),
      updateItem("resources", "delete", { risk: "critical" }),
    ],
    [
      "the role becomes the visitor's",
      setCell("delete", "reader", "allow"),
      updateItem("roles", "reader", { anonymous: true }),
    ],
    [
      "the rules change",
      noDeleting,
      addItem("rules", { key: "r", severity: "warning", type: "always", roles: ["author"], resources: ["delete"] }),
    ],
    ["people no longer keep access through another role", noDeleting, setCell("delete", "editor", "deny")],
    [
      "makes one of its edits, though that changes no access",
      updateItem("roles", "reader", { name: "Guest", risk: "low" }),
      updateItem("roles", "reader", { risk: "low" }),
    ],
  ])("is void when another version is published and %s", async (_, edit, meanwhile) => {
    const { approved, publish, update } = await team();
    const change = await approved(edit);
    expect((await publish(await approved(meanwhile))).status).toBe(200);
    expect((await publish(change)).status).toBe(409);
    expect((await publish((await update(change)).draft)).body.message).toContain("0 of the 1");
  });

  it("stays valid when only the members change, but the publisher sees the new impact first", async () => {
    const { approved, publish, post, get, version } = await team();
    const change = await approved(noDeleting);
    await post("/matrices/blog/members/import", "id,roles\nm1,author\nm2,author\nm3,author\n");
    expect((await publish(change)).body.message).toContain("Now 3 people lose access");
    await publish(change, { membersAt: (await get("/matrices/blog")).body.membersChangedAt });
    await post("/matrices/blog/members/import", "id,roles\nm1,reader\n");
    const kept = (await version(2)).version;
    expect(kept).toMatchObject({ membersLosing: 3, provenance: { approvals: [{ membersLosing: 1 }] } });
    const report = await get(
      `/matrices/blog/report?format=markdown&from=1&to=2&at=${kept.provenance.approvals[0].membersAt}`,
    );
    expect(report.text).toContain("1 person loses access");
  });
});

describe("an emergency publish", () => {
  it("is for an admin in person, is marked, and waits for someone else's review", async () => {
    const server = await team();
    const { draft, publish, approver, token, get, activity } = server;
    const change = await draft(noDeleting);
    for (const client of [approver, await token(["publish"])])
      expect((await publish(change, { emergency: true }, client)).status).toBe(403);
    expect((await publish(change, { emergency: true })).body.provenance.emergency).toBe(true);

    const [followUp] = (await approver.get("/matrices/blog")).body.followUps;
    expect(followUp).toMatchObject({ kind: "emergency", toVersion: 2, review: null, waitingForMe: true });
    const reviewAs = async (client) =>
      (await client.post(`/matrices/blog/follow-ups/${followUp.id}/review`, { text: "Fine" })).status;
    expect([await reviewAs(server), await reviewAs(approver)]).toEqual([403, 200]);
    expect((await get("/matrices/blog")).body.followUps[0].review).toMatchObject({
      authorName: "approver",
      text: "Fine",
    });
    expect(await activity("refusal")).toHaveLength(3);
  });
});

describe("a rollback", () => {
  it("is reviewed neither by whoever made it, nor through another matrix", async () => {
    const { approved, publish, post, get, approver } = await team();
    await publish(await approved(noDeleting));
    for (const version of [2, 1]) await post("/matrices/blog/environments/production/deploy", { version });
    await post("/matrices", { name: "Other" });
    const [{ id }] = (await get("/matrices/blog")).body.followUps;
    const review = async (send, slug) => (await send(`/matrices/${slug}/follow-ups/${id}/review`, {})).status;
    expect(await review(post, "blog")).toBe(403);
    expect([await review(approver.post, "other"), await review(approver.post, "blog")]).toEqual([404, 200]);
  });
});
