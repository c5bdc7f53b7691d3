import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { accessOf } from "../access/resolver";
import { loses } from "../compare/change";
import { compareMatrices } from "../compare/compare";
import { writeMatrixFile } from "../matrix/write";
import { check, matrices, matrixPairs } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { applyEdits } from "./apply-edits";
import { addItem, setCell, updateItem } from "./edit";
import { editSchema } from "./edit-schema";
import { editsBetween } from "./edits-between";
import { removeCondition, removeResources, removeRole } from "./remove";
import { grant, revoke, setAccess } from "./set-access";

const roles = { user: {}, editor: { inherits: ["user"] }, chief: { inherits: ["editor"] } };

describe("applying edits", () => {
  const matrix = matrixOf(roles, { read: { user: "allow" } });

  it.each([
    [setCell("read", "usr", "allow"), 'There is no role "usr". Did you mean "user"?'],
    [setCell("read", "user", ["mine"]), 'There is no condition "mine"'],
    [addItem("roles", { key: "user" }), 'already a role "user"'],
    [updateItem("roles", "user", { inherits: ["chief"] }), '"user" → "chief" → "editor" → "user"'],
    [updateItem("roles", "user", { key: "other" }), "cannot change its key"],
    [updateItem("roles", "user", { risk: "huge" }), "This value is not known"],
    [{ type: "remove", list: "roles", key: "user" }, 'There is no role "user"'],
  ])("refuses %j", (edit, message) => {
    expect(() => applyEdits(matrix, [edit])).toThrow(message);
  });

  it("does not hand old cells to a role that is removed and added again", () => {
    const edits = [...removeRole(matrix, "user"), addItem("roles", { key: "user" })];
    expect(applyEdits(matrix, edits).resources[0].cells).toEqual({});
  });
});

describe("setting access", () => {
  it("leaves a cell unset where it would inherit the same, also within one step", () => {
    const matrix = matrixOf(roles, { read: { chief: "deny" } });
    const wanted = ["chief", "editor", "user"].map((role) => ({ resource: "read", role, access: "allow" }));
    expect(applyEdits(matrix, setAccess(matrix, wanted)).resources[0].cells).toEqual({ user: "allow" });
  });

  it.each([
    [grant, "allow", "own", "allow"],
    [grant, ["own"], "invited", ["invited", "own"]],
    [grant, ["own"], undefined, "allow"],
    [grant, "deny", "own", ["own"]],
    [revoke, "allow", undefined, "deny"],
    [revoke, ["own", "invited"], "own", ["invited"]],
    [revoke, ["own"], "own", "deny"],
    [revoke, ["own"], "invited", ["own"]],
  ])("%o on an inherited %j with condition %s gives %j", (change, inherited, condition, expected) => {
    const matrix = matrixOf(roles, { read: { user: inherited } });
    const edits = change(matrix, { role: "editor", resource: "read", condition });
    expect(accessOf(applyEdits(matrix, edits), ["editor"], "read")).toEqual(expected);
  });

  it("refuses to take one condition from a plain allow", () => {
    const matrix = matrixOf(roles, { read: { user: "allow" } });
    expect(() => revoke(matrix, { role: "user", resource: "read", condition: "own" })).toThrow(
      "Revoke the whole permission",
    );
  });
});

describe("removing", () => {
  it("moves a role's members and children, and hands on the keys that it replaced", () => {
    const matrix = matrixOf({ ...roles, editor: { inherits: ["user"], replaces: ["author"] } });
    const { roles: left } = applyEdits(
      matrix,
      removeRole(matrix, "editor", { membersTo: "chief", childrenTo: ["chief"] }),
    );
    expect(left).toEqual([{ key: "user" }, { key: "chief", inherits: ["user"], replaces: ["author", "editor"] }]);
  });

  it("takes a removed role or resource out of the rules", () => {
    const rules = [{ key: "r", type: "never", roles: ["chief", "user"], resources: ["read", "write"] }];
    let matrix = matrixOf(roles, { read: {}, write: {} }, { rules });
    matrix = applyEdits(matrix, [...removeRole(matrix, "chief"), ...removeResources(matrix, ["read"])]);
    expect(matrix.rules).toMatchObject([{ roles: ["user"], resources: ["write"] }]);
  });

  it("denies a cell whose only condition goes, rather than let it inherit more", () => {
    const matrix = matrixOf(roles, { read: { user: "allow", editor: ["own"] } });
    expect(accessOf(applyEdits(matrix, removeCondition(matrix, "own")), ["editor"], "read")).toBe("deny");
  });
});

describe("laws", () => {
  it("the edits between two matrices, sent as JSON, turn one into the other and leave the first untouched", () => {
    check(
      fc.property(matrixPairs, ({ before, after }) => {
        const original = writeMatrixFile(before);
        const edits = editSchema.array().parse(JSON.parse(JSON.stringify(editsBetween(before, after))));
        expect(writeMatrixFile(applyEdits(before, edits))).toBe(writeMatrixFile(after));
        expect(writeMatrixFile(before)).toBe(original);
      }),
      1000,
    );
  });

  it("every cell that is set ends up with the wanted access", () => {
    check(
      fc.property(matrices, fc.infiniteStream(fc.constantFrom("allow", "deny", undefined)), (matrix, choices) => {
        const wanted = matrix.resources
          .flatMap(({ key }) =>
            matrix.roles.map((role) => ({ resource: key, role: role.key, access: choices.next().value })),
          )
          .filter(({ access }) => access);
        const result = applyEdits(matrix, setAccess(matrix, wanted));
        for (const { role, resource, access } of wanted) expect(accessOf(result, [role], resource)).toBe(access);
      }),
    );
  });

  it("a grant never removes access, and a revoke never gives any", () => {
    check(
      fc.property(matrices, fc.nat(), fc.nat(), (matrix, rolePick, conditionPick) => {
        const request = { role: matrix.roles[rolePick % matrix.roles.length].key, resource: matrix.resources[0].key };
        const condition = matrix.conditions[conditionPick % (matrix.conditions.length + 1)]?.key;
        const changes = (edits) => compareMatrices(matrix, applyEdits(matrix, edits)).cells.map(({ change }) => change);
        expect(changes(grant(matrix, { ...request, condition })).filter(loses)).toEqual([]);
        expect(changes(revoke(matrix, request)).filter((change) => change !== "lost" && change !== "narrowed")).toEqual(
          [],
        );
      }),
    );
  });
});
