import fc from "fast-check";
import { expect, it } from "vitest";
import { applyEdits } from "../edits/apply-edits";
import { addItem, setCell, updateItem } from "../edits/edit";
import { removeResources } from "../edits/remove";
import { removeScope } from "../edits/scopes";
import { InputError } from "../input-error";
import { findByKey } from "../matrix/lookup";
import { writeMatrixFile } from "../matrix/write";
import { check } from "../testing/arbitraries";
import { tenantMatrix } from "../testing/matrices";
import { mergeMatrices } from "./merge";

const base = applyEdits(tenantMatrix(), [addItem("scopes", { key: "team" }), addItem("scopes", { key: "region" })]);
const deletion = removeScope(base, "project");
const nest = (key, within) => updateItem("scopes", key, { within });
const scopeOf = (matrix, key) => findByKey(matrix.resources, key)?.scope;

/** Chooses for every conflict, including those that a choice reveals. */
function mergeChoosing(sides, choose) {
  const choices = new Map();
  for (;;) {
    const merged = mergeMatrices(...sides, choices);
    const open = merged.conflicts.find(({ id }) => !choices.has(id));
    if (!open) return merged;
    choices.set(open.id, choose(open));
  }
}

const sidesOf = (...edits) => [base, ...edits.map((some) => applyEdits(base, [some].flat()))];
const merge = (draftEdits, newestEdits, side = "newest") => mergeChoosing(sidesOf(draftEdits, newestEdits), () => side);

it.each([
  ["a new resource", addItem("resources", { key: "trace:delete", scope: "project", cells: {} })],
  ["a moved resource", updateItem("resources", "org:delete", { scope: "project" })],
  ["an inner scope", addItem("scopes", { key: "folder", within: "project" })],
  ["an edit of it", updateItem("scopes", "project", { overrides: true })],
])("shows a conflict between deleting a scope and %s, and can undo the whole deletion", (_, use) => {
  expect(merge(use, deletion).conflicts).toMatchObject([
    { subject: "Scope Project", newest: expect.stringMatching(/^deleted/) },
  ]);
  for (const { matrix } of [merge(use, deletion, "draft"), merge(deletion, use, "newest")])
    expect(writeMatrixFile(matrix)).toBe(writeMatrixFile(applyEdits(base, [use])));
});

it("leaves a resource where the deleting side has it, and says so", () => {
  const { matrix, conflicts } = merge(updateItem("resources", "org:delete", { scope: "project" }), deletion);
  expect(conflicts).toMatchObject([
    { draft: "used by org:delete", newest: "deleted, which takes org:delete out of it" },
  ]);
  expect(scopeOf(matrix, "org:delete")).toBe("org");
});

it("asks about the scope of a deleted resource that is kept", () => {
  const both = [...deletion, ...removeResources(base, ["trace:read"])];
  const { matrix, conflicts } = merge(setCell("trace:read", "blocked", "deny"), both, "draft");
  expect(conflicts.map(({ subject }) => subject)).toEqual(["Resource trace:read", "Scope Project"]);
  expect(scopeOf(matrix, "trace:read")).toBe("project");
});

it.each([
  ["a cycle", nest("team", "region"), nest("region", "team")],
  [
    "five levels",
    [nest("team", "project"), nest("region", "team")],
    [addItem("scopes", { key: "top" }), nest("org", "top")],
  ],
])("shows %s that neither side had", (_, draft, newest) => {
  const { matrix, conflicts } = merge(draft, newest);
  expect(conflicts).toMatchObject([{ subject: expect.stringContaining("these scopes") }]);
  expect(writeMatrixFile(matrix)).toBe(writeMatrixFile(applyEdits(base, [newest].flat())));
});

it("gives a valid matrix for any choices, and without a conflict every resource has the scope that a side gave it", () => {
  const scope = fc.constantFrom("org", "project", "team", "region", "new");
  const row = fc.constantFrom(...base.resources.map(({ key }) => key));
  const step = fc.oneof(
    scope.map((key) => (matrix) => removeScope(matrix, key)),
    fc.tuple(scope, fc.option(scope)).map((keys) => () => [nest(...keys)]),
    fc.tuple(scope, scope).map(([key, within]) => () => [addItem("scopes", { key, within })]),
    fc.tuple(row, fc.option(scope)).map(([key, to]) => () => [updateItem("resources", key, { scope: to })]),
    scope.map((to) => () => [addItem("resources", { key: "added", scope: to, cells: {} })]),
    row.map((key) => (matrix) => removeResources(matrix, [key])),
  );
  const ifValid = (matrix, editsFor) => {
    try {
      return applyEdits(matrix, editsFor(matrix));
    } catch (error) {
      if (error instanceof InputError) return matrix;
      throw error;
    }
  };
  const side = fc.array(step, { maxLength: 10 }).map((steps) => steps.reduce(ifValid, base));
  check(
    fc.property(side, side, fc.infiniteStream(fc.constantFrom("draft", "newest")), (draft, newest, picks) => {
      const { matrix, conflicts } = mergeChoosing([base, draft, newest], () => picks.next().value);
      for (const { key, scope: merged } of conflicts.length === 0 ? matrix.resources : []) {
        const edited = [draft, newest].filter((one) => scopeOf(one, key) !== scopeOf(base, key));
        expect(merged).toBe(scopeOf(edited[0] ?? base, key));
      }
    }),
    500,
  );
});
