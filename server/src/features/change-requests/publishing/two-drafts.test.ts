import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";
import { describe, expect, it } from "vitest";
import { team } from "../../../testing/review-team";

const page = (path, cells = {}) => addItem("resources", { key: path, kind: "page", path, cells });
const api = (method) => addItem("resources", { key: method, kind: "api", path: "/posts", method, cells: {} });
const policy = (key) => addItem("resources", { key, object: "db", action: "drop", cells: {} });
const role = (key, fields) => updateItem("roles", key, fields);
const grant = (resource, key = "author") => setCell(resource, key, "allow");
const removeOffice = { type: "remove", list: "resources", key: "/office" };
const site = [role("reader", { anonymous: true }), page("/office", { editor: "allow" })];

/** Both are approved on the same version. Publishes one, and tries the other as it is and after an update. */
async function secondPublish(start, first, second) {
  const { approved, publish, update, review } = await team();
  if (start.length > 0) expect((await publish(await approved(...start))).status).toBe(200);
  const [early, late] = [await approved(first), await approved(second)];
  expect((await review(late)).state).toBe("approved");
  expect((await publish(early)).status).toBe(200);
  const { state } = await review(late);
  return [state, (await publish((await update(late)).draft)).status];
}

describe.each(["first", "second"])("of two approved drafts, with the %s published first", (which) => {
  const inOrder = (one, other) => (which === "first" ? [one, other] : [other, one]);

  it.each([
    ["adds `replaces`, and one grants to that role", [], role("author", { replaces: ["intern"] }), grant("delete")],
    ["adds a level, and one grants to that role", [], role("author", { level: 5 }), grant("delete")],
    [
      "lets a role be managed, and one grants to it",
      [role("editor", { level: 9 }), role("author", { level: 5 })],
      role("reader", { level: 7 }),
      grant("delete"),
    ],
    ["adds a public /[slug], and one deletes /office", site, page("/[slug]", { reader: "allow" }), removeOffice],
    [
      "makes /[slug] public, and one deletes /office",
      [...site, page("/[slug]")],
      grant("/[slug]", "reader"),
      removeOffice,
    ],
    [
      "makes /[slug] public, and one mistypes /office",
      [...site, page("/[slug]")],
      grant("/[slug]", "reader"),
      updateItem("resources", "/office", { path: "/ofice" }),
    ],
    ["grants each of the two rows of a policy", [policy("a"), policy("b")], grant("a"), grant("b")],
    [
      "names a row's policy, and one grants that row",
      [],
      updateItem("resources", "delete", { object: "db", action: "drop" }),
      grant("delete"),
    ],
  ])("the other's approval is void if one %s", async (_, start, one, other) => {
    expect(await secondPublish(start, ...inOrder(one, other))).toEqual(["in-review", 409]);
  });

  it.each([
    ["change cells of /office and /[slug]", [...site, page("/[slug]")], grant("/office"), grant("/[slug]", "reader")],
    ["change two methods of one path", [api("GET"), api("POST")], grant("GET"), grant("POST")],
    ["add pages that do not overlap", site, page("/a", { reader: "allow" }), page("/b/[id]", { reader: "allow" })],
    ["add a role each", [role("editor", { level: 9 })], addItem("roles", { key: "a" }), addItem("roles", { key: "b" })],
    ["concern different roles", [], role("reader", { replaces: ["intern"] }), grant("delete")],
  ])("the other's approval stands if they %s", async (_, start, one, other) => {
    expect(await secondPublish(start, ...inOrder(one, other))).toEqual(["approved", 200]);
  });
});
