import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { applyEdits } from "../edits/apply-edits";
import { setCell } from "../edits/edit";
import { AWKWARD_KEYS, check, matrices } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { personAccess, roleAccess } from "../testing/reference";
import { decide } from "./decide";
import { explainAccess } from "./explain";
import { canManage } from "./levels";
import { accessOf, resolverOf } from "./resolver";
import { describeExplanation } from "./sentences";

const chain = {
  guest: { anonymous: true },
  user: { inherits: ["guest"], default: true },
  editor: { inherits: ["user"] },
};

describe("access", () => {
  it("lets a senior role give up what it inherits", () => {
    const matrix = matrixOf(chain, { purge: { user: "allow", editor: "deny" } });
    expect(accessOf(matrix, ["editor"], "purge")).toBe("deny");
  });

  it("does not let a deny in one role cancel another role's grant", () => {
    const matrix = matrixOf(chain, { purge: { user: ["own"], editor: "deny" } });
    expect(accessOf(matrix, ["editor", "user"], "purge")).toEqual(["own"]);
  });

  it("puts an all-granting role's own cell first, and denies it unknown resources", () => {
    const matrix = matrixOf({ admin: { grantsAll: true } }, { read: {}, purge: { admin: "deny" } });
    expect(["read", "purge", "nothing"].map((key) => accessOf(matrix, ["admin"], key))).toEqual([
      "allow",
      "deny",
      "deny",
    ]);
  });

  it("gives a signed-in person neither the anonymous nor the default role", () => {
    const matrix = matrixOf(chain, { read: { guest: "allow" } });
    expect(decide(matrix, null, "read").allowed).toBe(true);
    expect(decide(matrix, { roles: [] }, "read").allowed).toBe(false);
    expect(decide(matrix, { roles: ["ghost"] }, "read")).toMatchObject({ allowed: false, unknownRoles: ["ghost"] });
  });

  it("reads a replaced key as the role that lists it", () => {
    const matrix = matrixOf({ writer: { replaces: ["author"] } }, { post: { writer: "allow" } });
    expect(accessOf(matrix, ["author"], "post")).toBe("allow");
  });

  it("resolves a chain of 5,000 roles", () => {
    const roles = Array.from({ length: 5000 }, (_, at) => [`r${at}`, { inherits: at ? [`r${at - 1}`] : [] }]);
    const matrix = matrixOf(Object.fromEntries(roles.reverse()), { read: { r0: "allow" } });
    expect(explainAccess(matrix, "r4999", matrix.resources[0]).sources[0].chain).toHaveLength(5000);
  });

  it("recomputes only the edited row", () => {
    const before = matrixOf(chain, { read: {}, write: {} });
    const after = applyEdits(before, [setCell("write", "user", "allow")]);
    expect(resolverOf(after).rowOf(after.resources[0])).toBe(resolverOf(before).rowOf(before.resources[0]));
  });

  it("says where an access comes from", () => {
    const matrix = matrixOf(chain, { edit: { guest: ["own"] }, purge: {} });
    const why = (role, row) => describeExplanation(matrix, explainAccess(matrix, role, matrix.resources[row]));
    expect(why("editor", 0)).toBe("editor is allowed if Own, inherited from guest.");
    expect(why("guest", 0)).toBe("guest is allowed if Own: that is set on this role.");
    expect(why("user", 1)).toBe("user has no access: it sets nothing here, and inherits nothing from guest.");
  });

  it("lets a role manage lower levels, and the highest manage everyone", () => {
    const { roles } = matrixOf({
      top: { level: 9 },
      mid: { level: 5 },
      peer: { level: 5 },
      low: { level: 0 },
      none: {},
    });
    const managed = roles.map((manager) =>
      roles.filter((target) => canManage(roles, manager, target)).map(({ key }) => key),
    );
    expect(managed).toEqual([["top", "mid", "peer", "low", "none"], ["low"], ["low"], [], []]);
  });
});

describe("laws", () => {
  const held = fc.subarray(AWKWARD_KEYS);

  it("the engine agrees with the reference", () => {
    check(
      fc.property(matrices, held, (matrix, keys) => {
        for (const { key } of matrix.resources) {
          for (const some of [keys, ...AWKWARD_KEYS.map((role) => [role])]) {
            expect(accessOf(matrix, some, key)).toEqual(personAccess(matrix, some, key));
          }
        }
      }),
    );
  });

  it("order does not matter", () => {
    check(
      fc.property(matrices, held, (matrix, keys) => {
        const roles = matrix.roles.toReversed().map((role) => ({ ...role, inherits: role.inherits.toReversed() }));
        const reversed = { ...matrix, roles, conditions: matrix.conditions.toReversed() };
        for (const { key } of matrix.resources) {
          expect(accessOf(reversed, keys.toReversed(), key)).toEqual(accessOf(matrix, keys, key));
        }
      }),
    );
  });

  it("the union of an explanation's sources is the access, and each chain follows real parents", () => {
    check(
      fc.property(matrices, (matrix) => {
        for (const resource of matrix.resources) {
          for (const { key } of matrix.roles) {
            const { access, sources } = explainAccess(matrix, key, resource);
            expect(access).toEqual(roleAccess(matrix, key, resource.key));
            expect(
              personAccess(
                matrix,
                sources.map(({ role }) => role),
                resource.key,
              ),
            ).toEqual(access);
            for (const { chain } of sources) {
              const parentsOf = (child) => matrix.roles.find((role) => role.key === child).inherits;
              expect(chain.slice(1).every((parent, at) => parentsOf(chain[at]).includes(parent))).toBe(true);
            }
          }
        }
      }),
    );
  });
});

describe("invalid input from a caller", () => {
  const matrix = matrixOf({ user: {} }, { edit: { user: ["own"] } });

  it("denies a cell whose condition the matrix lacks", () => {
    expect(accessOf({ ...matrix, conditions: [] }, ["user"], "edit")).toBe("deny");
  });

  it("does not let the context stand in for the user", () => {
    const context = { user: { id: "owner" }, record: { ownerId: "owner" } };
    const answers = ["owner", "other"].map((id) => decide(matrix, { id, roles: ["user"] }, "edit", context).allowed);
    expect(answers).toEqual([true, false]);
  });
});
