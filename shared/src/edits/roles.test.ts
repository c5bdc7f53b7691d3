import fc from "fast-check";
import { expect, it } from "vitest";
import { coversRoles } from "../access/holdings";
import { loses } from "../compare/change";
import { check, matrices, matrixPairs } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { cellChanges, personChanges } from "../testing/reference";
import { applyEdits } from "./apply-edits";
import { cloneRole, suggestHierarchy } from "./roles";

it("suggests the nearest parent, and unsets what is then inherited", () => {
  const flat = matrixOf(
    { a: {}, b: {}, c: {} },
    { read: { a: "allow", b: "allow", c: "allow" }, edit: { b: ["own"], c: "allow" } },
  );
  const { roles, resources } = applyEdits(flat, suggestHierarchy(flat));
  expect(roles.map(({ inherits }) => inherits)).toEqual([undefined, ["a"], ["b"]]);
  expect(resources.map(({ cells }) => cells)).toEqual([{ a: "allow" }, { b: ["own"], c: "allow" }]);
});

it("a suggested hierarchy changes nobody's access", () => {
  check(
    fc.property(matrices, (matrix) => {
      const flat = { ...matrix, roles: matrix.roles.map((role) => ({ ...role, inherits: [] })) };
      expect(cellChanges(flat, applyEdits(flat, suggestHierarchy(flat)))).toEqual([]);
    }),
    1000,
  );
});

it("a clone has the access of its original", () => {
  check(
    fc.property(matrices, (matrix) => {
      const cloned = applyEdits(matrix, cloneRole(matrix, matrix.roles[0], { key: "copy", name: "Copy" }));
      expect(personChanges(cloned, cloned, [matrix.roles[0].key], ["copy"])).toEqual([]);
    }),
  );
});

it("one set of roles covers another exactly when moving to it loses nothing", () => {
  check(
    fc.property(matrixPairs, ({ before, members: [a, b] }) => {
      const [from, to] = [a?.roles ?? [], b?.roles ?? []];
      expect(coversRoles(before, to, from)).toBe(
        !personChanges(before, before, from, to).some(({ change }) => loses(change)),
      );
    }),
  );
});
