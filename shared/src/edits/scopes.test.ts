import fc from "fast-check";
import { expect, it } from "vitest";
import { decide } from "../access/decide";
import { writeMatrixFile } from "../matrix/write";
import { describeEdit } from "../report/describe-edit";
import { check } from "../testing/arbitraries";
import { matrixOf, tenantMatrix } from "../testing/matrices";
import { scopedContexts, scopedMatrices, scopedMatrixPairs, scopedUsersFor } from "../testing/scoped-arbitraries";
import { applyEdits } from "./apply-edits";
import { editsBetween } from "./edits-between";
import { addScope, removeScope } from "./scopes";

const matrix = tenantMatrix();
const scopesAfter = (edits) => applyEdits(matrix, edits).resources.map(({ scope }) => scope);

it("adds a scope, for the resources without one if asked", () => {
  expect(scopesAfter(addScope(matrix, { key: "site" }))).toEqual([undefined, "org", "project"]);
  expect(scopesAfter(addScope(matrix, { key: "site" }, { forUnscoped: true }))).toEqual(["site", "org", "project"]);
  expect(() => scopesAfter(addScope(matrix, { key: "org" }))).toThrow('already a scope "org"');
});

it("makes the resources of a removed scope global, and refuses to remove one that has another within it", () => {
  expect(scopesAfter(removeScope(matrix, "project"))).toEqual([undefined, "org", undefined]);
  expect(() => removeScope(matrix, "org")).toThrow("Organisation has 1 scope within it. Remove or move Project first.");
  expect(() => scopesAfter([{ type: "remove", list: "scopes", key: "project" }])).toThrow('no scope "project"');
});

it("gives the same file as before when the only scope is removed", () => {
  const plain = matrixOf({ user: {} }, { read: { user: "allow" } });
  const scoped = applyEdits(plain, addScope(plain, { key: "team" }, { forUnscoped: true }));
  expect(writeMatrixFile(applyEdits(scoped, removeScope(scoped, "team")))).toBe(writeMatrixFile(plain));
});

it("never allows more after scopes are removed", () => {
  const cases = scopedMatrices.chain((one) => fc.tuple(fc.constant(one), scopedUsersFor(one), scopedContexts));
  check(
    fc.property(cases, ([first, user, context]) => {
      let before = first;
      for (const { key } of first.scopes.toReversed()) {
        const after = applyEdits(before, removeScope(before, key));
        const allows = (side, row) => decide(side, user, row.key, context).allowed;
        expect(first.resources.filter((row) => allows(after, row) && !allows(before, row))).toEqual([]);
        before = after;
      }
    }),
  );
});

it("finds the edits between any two matrices with scopes", () => {
  check(
    fc.property(scopedMatrixPairs, ({ before, after }) => {
      expect(writeMatrixFile(applyEdits(before, editsBetween(before, after)))).toBe(writeMatrixFile(after));
    }),
  );
});

it("describes the edits with the scopes' names", () => {
  const edits = removeScope(matrix, "project");
  expect(edits.flatMap((edit) => describeEdit(edit, matrix, applyEdits(matrix, edits)))).toEqual([
    { subject: "Resource trace:read", action: "scope", before: "Project", after: "global" },
    { subject: "Scope Project", action: "removed" },
  ]);
});
