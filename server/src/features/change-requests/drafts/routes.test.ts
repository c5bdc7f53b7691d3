import { addItem, setCell } from "@rolegrid/shared/edits/edit";
import { describe, expect, it } from "vitest";
import { blogServer } from "../../../testing/test-server";

const denyReading = setCell("read", "reader", "deny");

describe("a draft", () => {
  it("stores a step only once when it is sent twice", async () => {
    const { draft, post } = await blogServer();
    const { id } = await draft();
    const step = { id: "step-1", edits: [addItem("roles", { key: "guest" })] };
    await post(`/matrices/blog/drafts/${id}/steps`, step);
    const again = await post(`/matrices/blog/drafts/${id}/steps`, step);
    expect(again.body).toMatchObject({ draft: { revision: 1 }, steps: [step] });
  });

  it("stores nothing of a step with one bad edit", async () => {
    const { draft, post, get } = await blogServer();
    const { id } = await draft();
    const reply = await post(`/matrices/blog/drafts/${id}/steps`, {
      id: "step-1",
      edits: [denyReading, setCell("read", "ghost", "allow")],
    });
    expect(reply.status).toBe(400);
    expect((await get(`/matrices/blog/drafts/${id}`)).body.steps).toEqual([]);
  });

  it("takes no edits while discarded, and comes back whole", async () => {
    const { draft, send, post, publish } = await blogServer();
    const opened = await draft(denyReading);
    const path = `/matrices/blog/drafts/${opened.id}`;
    await send("PATCH", path, { status: "discarded" });
    expect((await post(`${path}/steps`, { id: "step-2", edits: [denyReading] })).status).toBe(409);
    expect((await publish(opened)).status).toBe(409);
    await send("PATCH", path, { status: "open" });
    expect((await publish(opened)).body.number).toBe(2);
  });

  it("is not found through another matrix", async () => {
    const { draft, post, get } = await blogServer();
    await post("/matrices", { name: "Other" });
    expect((await get(`/matrices/other/drafts/${(await draft()).id}`)).status).toBe(404);
  });
});

describe("publishing", () => {
  it("chains the version to the one before, and counts who was affected", async () => {
    const { draft, publish, version, post } = await blogServer();
    await post("/matrices/blog/members/import", "id,roles\nm1,author\nm2,author;editor\n");
    const { body } = await publish(await draft(setCell("delete", "author", null)));
    expect(body).toMatchObject({
      number: 2,
      reason: "Because",
      cellsChanged: 1,
      membersLosing: 1,
      previousHash: (await version(1)).version.hash,
    });
  });

  it("takes effect once when sent twice", async () => {
    const { draft, publish } = await blogServer();
    const opened = await draft(denyReading);
    expect((await Promise.all([publish(opened), publish(opened)])).map(({ body }) => body.number)).toEqual([2, 2]);
  });

  it("refuses what was edited after the review, and a draft that changes nothing", async () => {
    const { draft, publish, post } = await blogServer();
    const reviewed = await draft(denyReading);
    await post(`/matrices/blog/drafts/${reviewed.id}/steps`, {
      id: "step-2",
      edits: [setCell("delete", "reader", "allow")],
    });
    expect((await publish(reviewed)).body.message).toContain("edited after");
    expect((await publish(await draft())).body.message).toContain("changes nothing");
  });

  it("merges with what was published meanwhile, when that leaves its effect the same", async () => {
    const { draft, publish, version } = await blogServer();
    const late = await draft(setCell("delete", "reader", ["own"]));
    await publish(await draft(denyReading));
    await publish(late);
    expect((await version(3)).matrix.resources.map(({ cells }) => cells.reader)).toEqual(["deny", ["own"]]);
  });

  it("stops when what was published meanwhile widens its effect", async () => {
    const { draft, publish, post, version } = await blogServer();
    const late = await draft(setCell("delete", "reader", "allow"));
    await publish(await draft(addItem("roles", { key: "intern", inherits: ["reader"] })));
    expect((await publish(late)).body.message).toContain("changes what it would do");
    await publish((await post(`/matrices/blog/drafts/${late.id}/update`, {})).body.draft);
    expect((await version(3)).matrix.roles).toHaveLength(4);
  });

  it("asks about a cell that both changed, and again if the newest version changes it once more", async () => {
    const { draft, publish, post, version } = await blogServer();
    const late = await draft(setCell("read", "reader", ["own"]));
    const update = async (conflicts = []) =>
      (
        await post(`/matrices/blog/drafts/${late.id}/update`, {
          choices: conflicts.map((conflict) => ({ ...conflict, keep: "draft" })),
        })
      ).body;
    await publish(await draft(denyReading));
    const first = await update();
    expect(first).toMatchObject({ draft: { baseVersion: 1 }, conflicts: [{ newest: "deny" }] });
    await publish(await draft(setCell("read", "reader", null)));
    const second = await update(first.conflicts);
    expect(second.conflicts).toMatchObject([{ newest: "not set" }]);
    await publish((await update(second.conflicts)).draft);
    expect((await version(4)).matrix.resources[0].cells).toEqual({ reader: ["own"] });
  });
});

describe("reverting a version", () => {
  it("undoes it and keeps those after it", async () => {
    const { draft, publish, post, version } = await blogServer();
    await publish(await draft(denyReading));
    await publish(await draft(setCell("delete", "editor", "deny")));
    await publish((await post("/matrices/blog/versions/2/revert")).body);
    expect((await version(4)).matrix.resources.map(({ cells }) => cells)).toEqual([
      { reader: "allow" },
      { author: ["own"], editor: "deny" },
    ]);
  });

  it("waits for a choice where a later version set the same cell", async () => {
    const { draft, publish, post } = await blogServer();
    await publish(await draft(denyReading));
    await publish(await draft(setCell("read", "reader", ["own"])));
    const revert = (await post("/matrices/blog/versions/2/revert")).body;
    expect((await publish(revert)).body.message).toContain("conflicts");
    expect((await post(`/matrices/blog/drafts/${revert.id}/update`, {})).body.conflicts).toMatchObject([
      { draft: "allow" },
    ]);
  });
});
