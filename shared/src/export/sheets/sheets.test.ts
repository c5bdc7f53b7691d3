import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { accessOf } from "../../access/resolver";
import { TEMPLATES } from "../../templates/templates";
import { check, matrices } from "../../testing/arbitraries";
import { matrixOf } from "../../testing/matrices";
import { expectToImportBack } from "../testing/round-trip";
import { TRACES } from "../testing/shop";
import { exportCsv } from "./csv";
import { exportXlsx } from "./xlsx";

const gridOf = (keys) =>
  matrixOf(
    Object.fromEntries(keys.map((key) => [key, {}])),
    Object.fromEntries(keys.map((key) => [key, { [key]: "allow" }])),
  );
const FORMULAS = ["=1+1", "+1", "-1", "@SUM(A1)", "'a", "'=1"];

describe.each([
  ["CSV", exportCsv],
  ["XLSX", exportXlsx],
])("%s", (_, target) => {
  it("imports back to the same keys and access", async () => {
    await check(
      fc.asyncProperty(matrices, async (matrix) => void (await expectToImportBack(matrix, target))),
      150,
    );
  });

  it.each([
    [FORMULAS],
    [["Scope", "Risk", "Key", "Description", "allow", "deny", "Total"]],
    [["a (b)", "(c)", "d)", "a  b", "007", "1e3", "_x0041_", "&amp;"]],
    [Array.from({ length: 60 }, (_, at) => `r${at}`)],
  ])("imports back the keys %j", async (keys) => {
    await expectToImportBack(gridOf(keys), target);
  });

  it.each(Object.keys(TEMPLATES))("imports %s back with its names, groups, kinds and risks", async (key) => {
    const { matrix } = await expectToImportBack(TEMPLATES[key], target);
    const described = ({ resources }) =>
      resources.map(({ name, group, kind = "data", risk }) => [name, group, kind, risk]);
    expect(described(matrix)).toEqual(described(TEMPLATES[key]));
  });

  it("brings presets back, and does not pass off another condition as one", async () => {
    const cells = { edit: { user: ["invited", "own"] } };
    const { matrix } = await expectToImportBack(matrixOf({ user: {} }, cells), target);
    expect(accessOf(matrix, ["user"], "edit")).toEqual(["invited", "own"]);
    for (const name of ["Own", "Own, verified", "Own, Public", "Public or paid"]) {
      const custom = matrixOf({ user: {} }, { edit: { user: ["own"] } }, { conditions: [{ key: "own", name }] });
      expect((await expectToImportBack(custom, target)).matrix.conditions.map(({ when }) => when)).toEqual([undefined]);
    }
  });
});

it("starts no CSV field as a formula", () => {
  const fields = parse(exportCsv(gridOf(FORMULAS), {}).files[0].content, { bom: true }).flat();
  expect(fields.filter((field) => /^[=+\-@]/.test(field))).toEqual([]);
  expect(fields).toContain("'=1+1");
});

it("writes a workbook of text cells, with frozen headers, a colour for each access and a legend", () => {
  const matrix = matrixOf({ "=a": {}, b: {}, c: {} }, { "=1+1": { "=a": "allow", b: ["own"] } });
  const parts = unzipSync(exportXlsx(matrix, {}).files[0].content);
  const sheet = strFromU8(parts["xl/worksheets/sheet1.xml"]);
  expect(sheet).toContain('state="frozen"');
  expect(sheet.match(/<c /g)).toHaveLength(sheet.match(/ t="s">/g).length);
  expect(new Set(sheet.match(/(?<=<c r="[GHI]2" s=")\d+/g)).size).toBe(3);
  expect(strFromU8(parts["xl/workbook.xml"]).match(/(?<=name=")\w+/g)).toEqual(["Matrix", "Legend"]);
});

it("gives a matrix with scopes a column for them, and describes them in the workbook's legend", () => {
  const rows = parse(exportCsv(TRACES, {}).files[0].content, { bom: true });
  expect(rows.map((row) => row.slice(6, 8).join())).toEqual(["Scope,admin", ",allow", "org,allow", "project,allow"]);
  const texts = strFromU8(unzipSync(exportXlsx(TRACES, {}).files[0].content)["xl/sharedStrings.xml"]);
  expect(texts).toMatch(/Overrides the scopes around it.*admin: May manage roles of its own level/s);
});
