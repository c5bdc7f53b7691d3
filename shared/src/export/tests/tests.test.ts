import { expect, it } from "vitest";
import { whenHolds } from "../../access/conditions";
import { PRESET_CONDITIONS } from "../../matrix/presets";
import { TEMPLATES } from "../../templates/templates";
import { matrixOf } from "../../testing/matrices";
import { sampleMatrices } from "../testing/contract";
import { projectOf, runVitest } from "../testing/project";
import { scopedSamples } from "../testing/scoped-questions";
import { SAAS } from "../testing/tenants";
import { writeTypeScript } from "../typescript/typescript";
import { findFacts } from "./find-facts";
import { exportTests } from "./tests";

// The suite for a running application is run against both applications in examples/.

const withConditions = (...whens) =>
  matrixOf({ a: {}, b: {} }, Object.fromEntries(whens.map((_, at) => [`p${at}`, { a: [`c${at}`], b: [`c${at}`] }])), {
    conditions: whens.map((when, at) => ({ key: `c${at}`, when })),
  });
const size = (op, value) => ({ attr: "record.size", op, value });

it("compiles, and passes on the module of the same matrix", () => {
  const readsRoles = withConditions({ attr: "user.roles", op: "contains", value: "a" }, undefined);
  const samples = [...sampleMatrices(18), ...scopedSamples(6), ...Object.values(TEMPLATES), readsRoles];
  const { folder, typeErrors } = projectOf(samples, exportTests);
  expect(typeErrors({ noEmit: true, module: "preserve" })).toEqual([]);
  const { failed, passed } = runVitest(folder);
  expect(failed).toEqual([]);
  expect(passed).toBe(samples.reduce((sum, { resources, scopes }) => sum + resources.length * (scopes ? 2 : 1) + 2, 0));
});

it("fails on a module that lets a role out of its organisation, or whose scopes differ", () => {
  const [org, project] = SAAS.scopes;
  const rescoped = (scope) => SAAS.resources.map((row) => (row.key === "project:delete" ? { ...row, scope } : row));
  const module = writeTypeScript(SAAS, {});
  const broken = [
    module.replace("=== ids[at]", "!== undefined"),
    module.replace("ids.every((id) => id === ids[0])", "true"),
    module.replace("if (until === undefined)", "if (true)"),
    ...[
      { scopes: [org, { ...project, overrides: undefined }] },
      { scopes: [org, { ...project, attr: "record.project.id" }] },
      { scopes: [org, { ...project, within: undefined }] },
      { resources: rescoped("org") },
      { resources: rescoped(undefined) },
    ].map((changes) => writeTypeScript({ ...SAAS, ...changes }, {})),
  ];
  const modules = broken.map((content, at) => ({ name: `${at}/permissions.ts`, content }));
  const { failed } = runVitest(projectOf(Array(broken.length).fill(SAAS), exportTests, {}, modules).folder);
  const title = "project:delete is granted only where the role is held";
  expect(failed.filter((name) => name === title)).toHaveLength(broken.length);
});

it("fails on a module in which a cell, a condition or the visitor differs", () => {
  const of = (cell, more, role = {}) => matrixOf({ user: role }, { edit: { user: cell }, read: {} }, more);
  const redefined = (when) => of(["own"], { conditions: [{ key: "own", when }] });
  const changed = [
    ...["allow", "deny", ["invited"], ["invited", "own"]].map((cell) => of(cell)),
    redefined({ ...PRESET_CONDITIONS.own.when, op: "ne" }),
    redefined({ attr: "record.ownerId", op: "ne", value: "" }),
    of(["own"], {}, { anonymous: true }),
  ];
  const modules = changed.map((matrix, at) => ({ name: `${at}/permissions.ts`, content: writeTypeScript(matrix, {}) }));
  const { folder } = projectOf(Array(changed.length).fill(of(["own"])), exportTests, {}, modules);
  expect(runVitest(folder).failed.sort()).toEqual([
    ...Array(6).fill("edit is granted as the matrix says"),
    "gives a visitor the anonymous role, if there is one",
  ]);
});

it.each([
  ...Object.values(PRESET_CONDITIONS).flatMap(({ key, when }) => (key === "allowed-countries" ? [] : when)),
  { all: [size("gt", 5), size("lt", 6)] },
  { all: [size("in", [1, 2, 3]), size("ne", 1), size("lte", 2)] },
  { all: [PRESET_CONDITIONS.own.when, PRESET_CONDITIONS.invited.when, { attr: "user.id", op: "eq", value: 7 }] },
  { all: ["a", "b"].map((value) => ({ attr: "record.meta.tags", op: "contains", value })) },
  { any: [size("eq", null), { attr: "record.size", op: "lt", ref: "user.limit" }] },
  { attr: "record.teamId", op: "in", ref: "user.teamIds" },
  { hours: { days: ["sun"], from: "23:07", to: "23:08", timeZone: "Asia/Kathmandu" } },
])("finds facts that meet and that miss %j", (when) => {
  const outcomes = [true, false]
    .map((wanted) => findFacts(when, wanted))
    .map((facts) => facts && whenHolds(when, facts));
  expect(outcomes).toEqual([true, false]);
});

it("says when nothing meets a condition", () => {
  const matrix = withConditions({ all: [size("gt", 5), size("lt", 5)] });
  expect(exportTests(matrix, {}).notes).toEqual([expect.stringContaining('"c0"')]);
});
