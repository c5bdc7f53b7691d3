import fc from "fast-check";
import { expect, it } from "vitest";
import { levelOf } from "../access/access";
import { accessOf } from "../access/resolver";
import { gains } from "../compare/change";
import { compareMatrices } from "../compare/compare";
import { writeMarkdown } from "../export/markdown/markdown";
import { check, matrices } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { mergeImport } from "./merge-import";
import { holdersIn, read } from "./testing/read";

const overlay = async (current, text, mapping) => mergeImport(current, await read(text, { mapping }));

it("changes nothing when a matrix's own Markdown is imported into it", async () => {
  await check(
    fc.asyncProperty(matrices, async (matrix) => {
      expect((await overlay(matrix, writeMarkdown(matrix, {}))).matrix).toEqual(matrix);
    }),
  );
});

it("sets every covered cell, and lets no other gain", async () => {
  await check(
    fc.asyncProperty(matrices, fc.infiniteStream(fc.nat(2)), async (current, picks) => {
      const roles = current.roles.filter((_, at) => at === 0 || picks.next().value > 0).map(({ key }) => ({ key }));
      const resources = [...current.resources, { key: "brand new" }].map(({ key }) => ({
        key,
        cells: Object.fromEntries(roles.filter(() => picks.next().value > 0).map((role) => [role.key, "allow"])),
      }));
      const source = matrixOf({}, {}, { roles, resources });
      const { matrix } = mergeImport(current, { matrix: source, complete: false });
      const levels = (of) => roles.map((role) => resources.map(({ key }) => levelOf(accessOf(of, [role.key], key))));
      expect(levels(matrix)).toEqual(levels(source));
      const others = compareMatrices(current, matrix).cells.filter(
        ({ role }) => !roles.some(({ key }) => key === role),
      );
      expect(others.filter(({ change }) => gains(change))).toEqual([]);
    }),
  );
});

it("matches a resource by its name or address, but never by its key in another case", async () => {
  const resources = [
    { key: "a.Get", name: "Fetch" },
    { key: "b", name: "Browse" },
    { key: "home", kind: "page", path: "/" },
  ];
  const { matrix } = await overlay(matrixOf({ A: {} }, {}, { resources }), "Page,A\na.get,yes\nbrowse,yes\n/,yes");
  expect(matrix.resources.map(({ key }) => [key, accessOf(matrix, ["A"], key)])).toEqual([
    ["a.Get", "deny"],
    ["b", "allow"],
    ["home", "allow"],
    ["a.get", "allow"],
  ]);
});

it("does not apply a deleted role's column to the role that replaced it", async () => {
  const { matrix, warnings } = await overlay(
    matrixOf({ A: { replaces: ["old"] } }, { read: {} }),
    "Task,old\nread,yes",
  );
  expect(accessOf(matrix, ["A"], "read")).toBe("deny");
  expect(warnings.at(-1).message).toContain('"old"');
});

const twins = matrixOf({ A: {} }, {}, { resources: ["bill:x", "note:x"].map((key) => ({ key, name: "Delete" })) });

it("asks when a name fits several items, grants none of them, and follows the answer", async () => {
  const unsure = await overlay(twins, "Task,A\nDelete,yes");
  expect(unsure.questions).toMatchObject([{ list: "resources", key: "Delete", candidates: ["bill:x", "note:x"] }]);
  expect(holdersIn(unsure.matrix)).toEqual({ "bill:x": "", "note:x": "", Delete: "A" });
  const matches = [{ list: "resources", from: "Delete", to: "note:x" }];
  expect(holdersIn((await overlay(twins, "Task,A\nDelete,yes", { matches })).matrix)).toEqual({
    "bill:x": "",
    "note:x": "A",
  });
});

it("keeps an item apart when the user says that it is new", async () => {
  const matches = [{ list: "roles", from: "a", to: null }];
  expect(holdersIn((await overlay(matrixOf({ A: {} }, { read: {} }), "Task,a\nread,yes", { matches })).matrix)).toEqual(
    { read: "a" },
  );
});

it("still covers rows that were split into read and write once the level word is gone", async () => {
  const { matrix: first } = await read("Area,A,B\nBills,read,yes");
  expect(holdersIn((await overlay(first, "Area,A,B\nBills,no,yes")).matrix)).toEqual({
    "Bills:read": "B",
    "Bills:write": "B",
  });
});

it("applies a policy's inheritance, but a new role does not inherit an existing role's other access", async () => {
  const current = matrixOf({ A: {}, B: {} }, { secret: { A: "allow" } });
  const { matrix } = await overlay(current, "p, A, bill, read\ng, B, A\ng, C, A");
  expect(holdersIn(matrix)).toEqual({ secret: "A", "bill:read": "A, B, C" });
});

it("keeps the conditions that one of our own sheets lists by name", async () => {
  const conditions = [{ key: "own" }, { key: "paid", name: "Paid, in full" }];
  const current = matrixOf({ A: {} }, { edit: { A: ["own", "paid"] } }, { conditions });
  const sheet = 'Key,Name,Group,Kind,Risk,Description,A\nedit,,,data,,,"if own (custom), Paid, in full"';
  expect((await overlay(current, sheet)).matrix).toEqual(current);
});
