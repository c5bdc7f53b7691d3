import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";
import { describe, expect, it } from "vitest";
import { pathOf, team } from "../../../testing/review-team";
import { verifyHashChains } from "../../verification/verify-chains";

const grant = setCell("delete", "reader", "allow");
const narrower = setCell("delete", "reader", ["own"]);
const rule = { key: "r", severity: "warning", type: "always", roles: ["reader"], resources: ["read"] };

/** A draft that the approver has sent back, on a matrix that needs no approvals. */
async function sentBack(...edits) {
  const server = await team();
  await server.need(0);
  const change = await server.request(await server.draft(...edits));
  await server.judge(change, server.approver, { verdict: "request-changes", text: "Too wide" });
  return { ...server, change };
}

describe("a request for changes", () => {
  it.each([
    ["an edit that is undone", [narrower], [grant]],
    ["a cell that is set to what it was", [grant]],
    ["a cell that repeats what is inherited", [setCell("read", "editor", "allow")]],
    ["a new description", [updateItem("resources", "delete", { description: "Harmless" })]],
    ["a new order", [{ type: "order", list: "resources", keys: ["delete", "read"] }]],
  ])("stands after %s", async (_, ...steps) => {
    const { change, edit, review, publish } = await sentBack(grant);
    let edited = change;
    for (const edits of steps) edited = await edit(change, edits);
    expect(await review(change)).toMatchObject({ state: "changes-requested", objectors: ["approver"] });
    expect((await publish(edited)).body.message).toContain("approver requested changes");
  });

  it("is not answered by what others publish, nor by keeping the draft's side of a conflict", async () => {
    const { change, draft, edit, update, publish, review, send } = await sentBack(grant);
    await publish(await draft(narrower, addItem("roles", { key: "intern", inherits: ["reader"] })));
    await update(
      change,
      (await update(change)).conflicts.map((conflict) => ({ ...conflict, keep: "draft" })),
    );
    await edit(change, [grant]);
    await send("PATCH", pathOf(change), { title: "Something else" });
    await send("DELETE", `${pathOf(change)}/review`);
    expect(await review(change)).toMatchObject({ fit: "current", objectors: ["approver"] });
  });

  it.each([
    ["other access", narrower],
    ["a new rule", addItem("rules", rule)],
    ["another risk", updateItem("resources", "delete", { risk: "critical" })],
  ])("is outdated by %s, and the version that is published over it records it", async (_, answer) => {
    const { change, edit, review, publish, version, activity, db } = await sentBack(grant);
    const edited = await edit(change, [answer]);
    const changeRequests = [{ authorName: "approver", text: "Too wide", outdated: true }];
    const shown = { objectors: [], changeRequests, remarks: [{ isOutdated: false }, { isOutdated: true }] };
    expect(await review(change)).toMatchObject({ ...shown, state: "in-review" });
    await publish(edited);
    expect((await version(2)).version.provenance).toMatchObject({ emergency: false, changeRequests });
    expect((await activity("version.publish"))[0].details.changesRequestedBy).toEqual(["approver"]);
    expect(await review(change)).toMatchObject(shown);
    expect(verifyHashChains(db).faults).toEqual([]);
  });

  it("about a draft that only rewords becomes outdated when the wording changes", async () => {
    const { change, edit, review } = await sentBack(updateItem("roles", "reader", { name: "Gest" }));
    await edit(change, [updateItem("roles", "reader", { name: "Guest" })]);
    expect((await review(change)).changeRequests).toMatchObject([{ outdated: true }]);
  });

  it("ends with its author's approval, and blocks again if the draft goes back", async () => {
    const { change, edit, judge, review } = await sentBack(grant);
    await judge(await edit(change, [narrower]));
    expect(await review(change)).toMatchObject({ state: "approved", changeRequests: [] });
    const back = await edit(change, [grant]);
    expect((await review(change)).objectors).toEqual(["approver"]);
    await judge(back);
    expect(await review(change)).toMatchObject({ state: "approved", changeRequests: [] });
  });

  it("is recorded as still open by an emergency publish", async () => {
    const { change, publish } = await sentBack(grant);
    expect((await publish(change, { emergency: true })).body.provenance).toMatchObject({
      emergency: true,
      changeRequests: [{ authorName: "approver", outdated: false }],
    });
  });

  it("stops blocking, and is still recorded, once its author is disabled", async () => {
    const { change, publish, send, approver } = await sentBack(grant);
    await send("PATCH", `/accounts/${approver.id}`, { disabled: true });
    expect((await publish(change)).body.provenance.changeRequests).toMatchObject([{ outdated: true }]);
  });
});
