import { expect, it } from "vitest";
import { applyEdits } from "../edits/apply-edits";
import { setCell } from "../edits/edit";
import { matrixOf } from "../testing/matrices";
import { impactOfCell } from "./cell-impact";
import { compareMatrices } from "./compare";
import { impactOf } from "./impact";

const before = matrixOf(
  { creator: {}, senior: { inherits: ["creator"] }, editor: {}, intern: {} },
  { publish: { creator: "allow", editor: "allow", intern: "allow" } },
);
const after = applyEdits(before, [setCell("publish", "creator", null), setCell("publish", "intern", null)]);

function impactOn(role, sizes) {
  const sets = Object.entries(sizes).map(([roles, size]) => ({ roles: roles.split("+"), size }));
  const report = { before, after, comparison: compareMatrices(before, after), impact: impactOf(before, after, sets) };
  return impactOfCell(report, sets, { role, resource: "publish" });
}

it("counts those who hold the role or inherit from it, and not those hit by another cell", () => {
  expect(impactOn("creator", { creator: 3, senior: 4, intern: 100, "creator+editor": 5 })).toMatchObject({
    losing: { size: 7 },
    keeping: { size: 5 },
    keptThrough: ["editor"],
    isPointless: false,
  });
});

it("calls an edit pointless only when everyone keeps the access through another role", () => {
  expect(impactOn("creator", { "creator+editor": 5, intern: 1 }).isPointless).toBe(true);
  expect(impactOn("creator", { intern: 1 }).isPointless).toBe(false);
  expect(impactOn("editor", { editor: 1 })).toBeUndefined();
});
