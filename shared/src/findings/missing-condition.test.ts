import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { decide } from "../access/decide";
import { accessOf } from "../access/resolver";
import { applyEdits } from "../edits/apply-edits";
import { read } from "../import/testing/read";
import { parseMatrixFile } from "../matrix/parse";
import { PRESET_CONDITIONS } from "../matrix/presets";
import { matrixOf } from "../testing/matrices";
import { missingCondition } from "./missing-condition";
import { restrictionsOf } from "./name-restrictions";
import { unrestrictedAllows } from "./unrestricted-allows";

const allow = (...roles) => Object.fromEntries(roles.map((role) => [role, "allow"]));
const reported = (matrix) => unrestrictedAllows(matrix).flatMap(({ roles }) => roles.map(({ key }) => key));

it.each([
  ["Delete own recipe", "own"],
  ["recipe:update:own", "own"],
  ["EDIT_OWN_RECIPE", "own"],
  ["deleteOwnRecipe", "own"],
  ["Edit or delete their own notes", "own"],
  ["Edit and delete all own notes", "own"],
  ["Edit recipe (own)", "own"],
  ["Withdraw own application", "own"],
  ["Make own recipe public", "own"],
  ["View own private notes", "own"],
  ["Edit own public recipes", "own"],
  ["View own or public recipes", "own public"],
  ["View invited boards", "invited"],
  ["Read public recipes", "public"],
  ["recipes.readPublic", "public"],
  ["Fork public recipes", "public"],
  ...[
    ...["Make public", "Make recipe public", "Change visibility to public", "Publish public notices", "Public"],
    ...["Transfer ownership", "Download known issues", "Own a project", "View recipes owned by the team"],
    ...["Edit own and others' recipes", "View public and private recipes", "View non-public recipes"],
    ...[
      "Change own password",
      "net.publicAddressRanges.get",
      "Upload public key",
      "View public profiles",
      "Bring your own model",
    ],
    ...["List invited users", "Be invited", "Create own recipe", "Create public channel", "/public/[file]"],
  ].map((name) => [name, ""]),
])("reads %j as limited to %j", (key, expected) => {
  expect(restrictionsOf({ key, cells: {} }).join(" ")).toBe(expected);
});

it("goes by the name before the key, and skips an address that names no record", () => {
  const rows = [
    { key: "a", name: "Delete own recipe", kind: "api", path: "/api/recipes/:id" },
    { key: "b", name: "Delete own account", kind: "api", path: "/api/me" },
    { key: "PublicRecipeCard", kind: "component" },
  ];
  expect(rows.map(restrictionsOf)).toEqual([["own"], [], []]);
});

it.each(["Delete any recipe", "Delete recipes", "Remove other people's recipes", "Manage all recipes"])(
  "leaves out a role that may %s, and reports an admin who may not",
  (broader) => {
    const rows = { "Delete own recipe": allow("cook", "chef", "admin"), [broader]: allow("chef") };
    expect(reported(matrixOf({ cook: {}, chef: {}, admin: {} }, rows))).toEqual(["cook", "admin"]);
  },
);

it("leaves out only administrators where no row covers any record", () => {
  const roles = { cook: {}, Administrator: {}, boss: { grantsAll: true }, deputy: { inherits: ["boss"] } };
  const others = ["Read any recipe", "Delete any menu", "Delete recipe photos"].map((key) => [key, allow("cook")]);
  const rows = { "Delete own recipe": allow("cook", "Administrator"), ...Object.fromEntries(others) };
  expect(reported(matrixOf(roles, rows))).toEqual(["cook"]);
});

it("does not take a list or a page for access to every record", () => {
  const matrix = (...rows) =>
    matrixOf({ cook: {} }, {}, { resources: [{ key: "Read public recipes", cells: allow("cook") }, ...rows] });
  expect(reported(matrix({ key: "RecipeList", kind: "component", cells: allow("cook") }))).toEqual(["cook"]);
  expect(reported(matrix({ key: "List recipes", cells: allow("cook") }, { key: "Read private recipes" }))).toEqual([
    "cook",
  ]);
});

it("is absent from the matrices of the examples and of the dashboard", () => {
  const folders = ["examples/express-api", "examples/next-worldbuilding", "server/src/features/permissions"];
  const matrices = folders.map((folder) => parseMatrixFile(readFileSync(`${folder}/matrix.json`, "utf8")));
  expect(matrices.flatMap(reported)).toEqual([]);
});

it("compares a name without a noun with the one row of its group that has its verb", () => {
  const rows = { "edit:own": allow("cook", "chef"), "edit:recipes": allow("chef") };
  expect(reported(matrixOf({ cook: {}, chef: {} }, rows))).toEqual(["cook"]);
  expect(reported(matrixOf({ cook: {}, chef: {} }, { ...rows, "edit:menus": {} }))).toEqual(["cook", "chef"]);
});

it("has a fix that adds the preset, and keeps the access of whoever may have any record", () => {
  const roles = { cook: {}, senior: { inherits: ["cook"] }, chef: { inherits: ["senior"] } };
  const rows = { "Delete own recipe": allow("cook"), "Delete any recipe": allow("chef") };
  const matrix = matrixOf(roles, rows, { conditions: [] });
  const fixed = applyEdits(matrix, missingCondition.run(matrix)[0].fix.edits());
  const may = (role, ownerId) =>
    decide(fixed, { id: 1, roles: [role] }, "Delete own recipe", { record: { ownerId } }).allowed;
  expect(Object.keys(roles).map((role) => [may(role, 1), may(role, 2)])).toEqual([
    [true, false],
    [true, false],
    [true, true],
  ]);
  expect(missingCondition.run(fixed)).toEqual([]);
});

it("fixes with a condition that the matrix already has", () => {
  const conditions = [{ key: "mine", when: PRESET_CONDITIONS.own.when }];
  const matrix = matrixOf({ cook: {} }, { "Delete own recipe": allow("cook") }, { conditions });
  const fixed = applyEdits(matrix, missingCondition.run(matrix)[0].fix.edits());
  expect([fixed.conditions, accessOf(fixed, ["cook"], "Delete own recipe")]).toEqual([conditions, ["mine"]]);
});

it("warns at import, also under strict, and not where the cell has the condition", async () => {
  const table = (cell) => `Permission,Cook,Guest\nDelete own recipe,${cell},no\n`;
  for (const strict of [false, true]) {
    const { warnings } = await read(table("yes"), { strict });
    expect(warnings).toEqual([{ message: expect.stringContaining('"Delete own recipe" is a plain allow for Cook') }]);
  }
  expect((await read(table("own"))).warnings).toEqual([]);
});
