import { expect, it } from "vitest";
import { applyEdits } from "../edits/apply-edits";
import { addItem, updateItem } from "../edits/edit";
import { analyseChange, headlineOf } from "../report/change-analysis";
import { checkChangesOf } from "../report/check-changes";
import { failedGates, GATES } from "../report/gates";
import { matrixOf, tenantMatrix } from "../testing/matrices";
import { compareMatrices } from "./compare";

const before = tenantMatrix();
const compareWith = (matrix, ...edits) => compareMatrices(matrix, applyEdits(matrix, edits));

it.each([
  [
    updateItem("resources", "org:delete", { scope: null }),
    { resource: "org:delete", field: "scope", before: "org", after: null },
    "org:delete: Was per Organisation, now global.",
  ],
  [
    updateItem("scopes", "project", { within: null }),
    { scope: "project", field: "within", before: "org", after: null },
    "Scope Project: Was within Organisation, now outermost.",
  ],
  [
    updateItem("scopes", "org", { attr: "record.org.id" }),
    { scope: "org", field: "attr", before: "record.orgId", after: "record.org.id" },
    "read from record.orgId, now from record.org.id.",
  ],
  [
    updateItem("scopes", "project", { overrides: true }),
    { scope: "project", field: "overrides", before: false, after: true },
    "now overrides",
  ],
  [
    addItem("scopes", { key: "team" }),
    { scope: "team", field: "key", before: null, after: "team" },
    "Scope team: It is new",
  ],
])("reports %j as a loss and a gain", (edit, change, words) => {
  const analysis = analyseChange(before, applyEdits(before, [edit]), undefined);
  expect(analysis.comparison).toMatchObject({ cells: [], scopes: [change] });
  expect(failedGates(analysis, GATES)).toEqual(["loss", "gain", "any"]);
  expect(headlineOf(analysis)).toMatch(/1 (scope changes|resource gets another scope)\.$/);
  const [{ subject, sentences }] = checkChangesOf(before, analysis.after, analysis.comparison).scopes;
  expect(`${subject}: ${sentences}`).toContain(words);
});

it("reports nothing for a scope's name, or for spelling out its default attribute", () => {
  expect(compareWith(before, updateItem("scopes", "org", { name: "Firm", attr: "record.orgId" })).scopes).toEqual([]);
});

it("reports a policy that passes to a row with the same cells in another scope", () => {
  const swapped = compareWith(
    before,
    updateItem("resources", "site:configure", { object: "org", action: "delete" }),
    updateItem("resources", "org:delete", { object: "site", action: "configure" }),
  );
  const scoped = { roles: [], scoped: true };
  expect(swapped.policies).toEqual(
    expect.arrayContaining([expect.objectContaining({ object: "org", lost: expect.objectContaining(scoped) })]),
  );
});

it("reports whom a role may manage when it begins to manage its peers", () => {
  const matrix = matrixOf({
    owner: { level: 9 },
    lead: { level: 5, default: true },
    admin: { level: 5, default: true },
  });
  const { management, manageable } = compareWith(matrix, updateItem("roles", "admin", { managesPeers: true }));
  expect(management).toEqual([{ role: "admin", gained: ["lead", "admin"], lost: [] }]);
  expect(manageable.filter(({ gained }) => gained.newUser).map(({ role }) => role)).toEqual(["admin", "lead"]);
});
