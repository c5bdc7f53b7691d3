import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { applyEdits } from "../edits/apply-edits";
import { addItem, setCell, updateItem } from "../edits/edit";
import { removeCondition, removeResources, removeRole } from "../edits/remove";
import { cellOf, findByKey, sameCell } from "../matrix/lookup";
import { writeMatrixFile } from "../matrix/write";
import { check, matrixPairs, matrixTriples } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { mergeMatrices } from "./merge";

const base = matrixOf({ user: {}, editor: {} }, { read: { user: "allow" }, write: {} });

function merge(draftEdits, newestEdits, side) {
  const sides = [base, applyEdits(base, [draftEdits].flat()), applyEdits(base, [newestEdits].flat())];
  const { conflicts } = mergeMatrices(...sides);
  return mergeMatrices(...sides, new Map(side ? conflicts.map(({ id }) => [id, side]) : []));
}

describe("a merge", () => {
  it("takes both sides' edits to one row and to one role", () => {
    const { matrix, conflicts } = merge(
      [setCell("read", "user", null), updateItem("roles", "user", { name: "User" })],
      [setCell("read", "editor", "allow"), updateItem("roles", "user", { risk: "low" })],
    );
    expect(conflicts).toEqual([]);
    expect(matrix.resources[0].cells).toEqual({ editor: "allow" });
    expect(matrix.roles[0]).toMatchObject({ name: "User", risk: "low" });
  });

  it("reports a cell that both sides changed, and keeps the published value until the user chooses", () => {
    const edits = [setCell("read", "user", ["own"]), setCell("read", "user", "deny")];
    expect(merge(...edits).conflicts).toMatchObject([
      { subject: "user · read", draft: "allow if Own", newest: "deny" },
    ]);
    expect(merge(...edits).matrix.resources[0].cells).toEqual({ user: "deny" });
    expect(merge(...edits, "draft").matrix.resources[0].cells).toEqual({ user: ["own"] });
  });

  it.each([
    ["role", setCell("write", "editor", "allow"), removeRole(base, "editor")],
    ["parent", addItem("roles", { key: "chief", inherits: ["editor"] }), removeRole(base, "editor")],
    ["resource", updateItem("resources", "write", { name: "Write" }), removeResources(base, ["write"])],
    ["condition", setCell("write", "user", ["own"]), removeCondition(base, "own")],
  ])("shows an edit to a deleted %s, whichever side deleted it", (_, edit, deletion) => {
    expect(merge(edit, deletion).conflicts).toMatchObject([{ newest: "deleted" }]);
    expect(merge(deletion, edit).conflicts).toMatchObject([{ draft: "deleted" }]);
    expect(writeMatrixFile(merge(edit, deletion, "draft").matrix)).toBe(writeMatrixFile(applyEdits(base, [edit])));
  });

  it("shows a cycle that neither side had", () => {
    const edits = [
      updateItem("roles", "user", { inherits: ["editor"] }),
      updateItem("roles", "editor", { inherits: ["user"] }),
    ];
    const { matrix, conflicts } = merge(...edits, "draft");
    expect(conflicts).toMatchObject([{ draft: "user: editor; editor: none", newest: "user: none; editor: user" }]);
    expect(matrix.roles.map((role) => role.inherits)).toEqual([["editor"], []]);
  });
});

describe("laws", () => {
  it("if one side changed nothing, the other wins without a conflict", () => {
    check(
      fc.property(matrixPairs, ({ before, after }) => {
        for (const { matrix, conflicts } of [
          mergeMatrices(before, after, before),
          mergeMatrices(before, before, after),
        ]) {
          expect(conflicts).toEqual([]);
          expect(writeMatrixFile(matrix)).toBe(writeMatrixFile(after));
        }
      }),
    );
  });

  it("any choices give a valid matrix, in which no cell edit is invented, or lost without a conflict", () => {
    check(
      fc.property(matrixTriples, fc.infiniteStream(fc.constantFrom("draft", "newest")), (sides, picks) => {
        const choices = new Map(mergeMatrices(...sides).conflicts.map(({ id }) => [id, picks.next().value]));
        const { matrix, conflicts } = mergeMatrices(...sides, choices);
        for (const row of matrix.resources) {
          for (const { key: role } of matrix.roles) {
            const rows = sides.map((side) => findByKey(side.roles, role) && findByKey(side.resources, row.key));
            const [old, ...edited] = rows.map((found) => found && cellOf(found, role));
            const cell = cellOf(row, role);
            if (cell === "allow") expect(edited).toContain("allow");
            const changed = edited.filter((value, at) => rows[at + 1] && !sameCell(value, old));
            const contested = conflicts.some(
              ({ id }) => id === JSON.stringify(["cell", row.key, role]) || id.startsWith('["conditions"'),
            );
            if (!contested) for (const value of changed) expect(sameCell(cell, value)).toBe(true);
          }
        }
      }),
      1000,
    );
  });
});
