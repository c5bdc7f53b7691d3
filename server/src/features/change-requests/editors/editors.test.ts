import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";
import { describe, expect, it } from "vitest";
import { team } from "../../../testing/review-team";

const own = (cell) => [setCell("delete", "reader", cell)];
const reading = (cell) => [setCell("read", "reader", cell)];
const named = (name) => [updateItem("roles", "reader", { name })];
const remove = (list, key) => ({ type: "remove", list, key });
const order = (...keys) => ({ type: "order", list: "resources", keys });
const addRow = (key, cells = {}) => addItem("resources", { key, cells });
const addTeam = addItem("conditions", { key: "team" });

describe("an approver who edited a draft that lets readers delete their own", () => {
  /** Each step is the approver's or the admin's, or else the admin publishes it and updates the draft. */
  async function verdictAfter(steps) {
    const { draft, request, edit, judge, update, publish, approved, approver, review } = await team();
    let change = await request(await draft(...own(["own"])));
    for (const { mine, theirs, published, settle } of steps) {
      if (published) await publish(await approved(...published));
      if (settle) {
        const path = `/matrices/blog/drafts/${change.id}/update`;
        const choices = (await update(change)).conflicts.map((conflict) => ({ ...conflict, keep: settle }));
        change = (await approver.post(path, { choices })).body.draft;
      } else if (published) change = (await update(change)).draft;
      else change = await (mine ? edit(change, mine, approver) : edit(change, theirs));
    }
    return { status: (await judge(change)).status, editors: (await review(change)).editors.map(({ name }) => name) };
  }
  const unrelated = { published: [addRow("archive")] };

  it.each([
    ["undid their edit", { mine: reading("deny") }, { mine: reading("allow") }],
    [
      "changed the author's cell and put it back",
      { mine: own("allow") },
      { theirs: named("R") },
      { mine: own(["own"]) },
    ],
    ["had their edit undone by another", { mine: reading("deny") }, { theirs: reading("allow") }],
    ["had their cell overwritten", { mine: reading("deny") }, { theirs: reading(["own"]) }],
    ["undid it after an update", { mine: own("allow") }, unrelated, { mine: own(["own"]) }],
    ["undid a new name before another gave one", { mine: named("A") }, { mine: named(null) }, { theirs: named("B") }],
    ["made an edit that a version has since brought in", { mine: reading("deny") }, { published: reading("deny") }],
    [
      "deleted the row and brought it back",
      { mine: [remove("resources", "delete")] },
      { mine: [addRow("delete", { reader: ["own"], author: ["own"], editor: "allow" })] },
    ],
  ])("may approve if they %s", async (_, ...steps) => {
    expect(await verdictAfter(steps)).toEqual({ status: 200, editors: ["Test Admin"] });
  });

  it.each([
    ["is still there", { mine: reading("deny") }],
    ["is still there after two updates", { mine: reading("deny") }, unrelated, { published: named("R") }],
    ["was made after an update", unrelated, { mine: [setCell("archive", "reader", "allow")] }],
    [
      "was undone and redone by another",
      { mine: reading("deny") },
      { theirs: reading("allow") },
      { theirs: reading("deny") },
    ],
    [
      "was undone, and redone by another after an update",
      { mine: reading("deny") },
      { mine: reading("allow") },
      unrelated,
      { theirs: reading("deny") },
    ],
    ["redoes what the author took back", { theirs: own(null) }, { mine: own(["own"]) }],
    ["takes back what a version brought in", { published: named("R") }, { mine: named(null) }],
    ["was added to", { mine: reading(["own"]) }, { theirs: [addTeam, ...reading(["own", "team"])] }],
    ["was reworded", { mine: named("Gest") }, { theirs: named("Guest") }],
    ["is a removal", { mine: [remove("resources", "read")] }],
    ["is an order", { mine: [order("delete", "read")] }],
    ["is the matrix's description", { mine: [{ type: "describe", name: "Blog", description: "Ours" }] }],
    ["is a cell of another's new row", { theirs: [addRow("new")] }, { mine: [setCell("new", "reader", "allow")] }],
    [
      "moved with its row to a new key",
      { mine: [setCell("read", "author", "deny")] },
      { theirs: [remove("resources", "read"), addRow("view", { reader: "allow", author: "deny" })] },
    ],
    [
      "was merged with a version's edit of the same list",
      { mine: [updateItem("roles", "reader", { useCases: ["a"] })] },
      { published: [updateItem("roles", "reader", { useCases: ["b"] })] },
    ],
    ["settled a conflict", { published: own("allow"), settle: "draft" }],
  ])("may not approve if their edit %s", async (_, ...steps) => {
    expect(await verdictAfter(steps)).toEqual({ status: 403, editors: ["Test Admin", "approver"] });
  });
});

it("names in the version only those whose edits remain", async () => {
  const { draft, request, edit, judge, publish, approver } = await team();
  const change = await request(await draft(...own("allow")));
  await edit(change, reading("deny"), approver);
  const undone = await edit(change, reading("allow"), approver);
  await judge(undone);
  expect((await publish(undone)).body.provenance).toMatchObject({
    editors: [{ name: "Test Admin" }],
    approvals: [{ authorName: "approver" }],
  });
});
