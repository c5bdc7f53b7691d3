import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { personAccess } from "../testing/reference";
import { chainOf, rolesInCheck } from "../testing/reference-scopes";
import { assignmentsFor, NOW, scopedContexts, scopedMatrices, scopedUsersFor } from "../testing/scoped-arbitraries";
import { rolesForResource, rolesInContext } from "./assignments";
import { decide } from "./decide";

const checks = scopedMatrices.chain((matrix) =>
  fc.tuple(fc.constant(matrix), scopedUsersFor(matrix), scopedContexts, assignmentsFor(matrix)),
);
const withMore = (user, more) => ({ ...user, scopedRoles: [...user.scopedRoles, ...more] });
const answer = (...question) => {
  const { allowed, access } = decide(...question);
  return [allowed, access];
};

describe("laws", () => {
  it("a check counts the roles that the reference counts", () => {
    check(
      fc.property(checks, ([matrix, user, context]) => {
        for (const { key, scope } of matrix.resources) {
          const expected = rolesInCheck(matrix, user, key, context);
          expect(new Set(rolesForResource(matrix, user, scope, context))).toEqual(new Set(expected));
          expect(decide(matrix, user, key, context).access).toEqual(personAccess(matrix, expected, key));
        }
      }),
    );
  });

  it("an assignment in one organisation never changes an answer in another", () => {
    check(
      fc.property(checks, ([matrix, user, context, more]) => {
        const elsewhere = more.map((one) => ({ ...one, scope: { ...one.scope, org: "globex" } }));
        for (const { key } of matrix.resources)
          expect(answer(matrix, withMore(user, elsewhere), key, context)).toEqual(answer(matrix, user, key, context));
      }),
    );
  });

  it("an inner assignment never reaches an outer or global resource", () => {
    check(
      fc.property(checks, ([matrix, user, context, more]) => {
        for (const { key, scope } of matrix.resources) {
          const inner = more.filter((one) => Object.keys(one.scope).length > chainOf(matrix, scope).length);
          expect(answer(matrix, withMore(user, inner), key, context)).toEqual(answer(matrix, user, key, context));
        }
      }),
    );
  });
});

const SCOPES = [{ key: "org" }, { key: "project", within: "org", overrides: true }];
const matrix = { ...matrixOf([{ key: "admin", grantsAll: true }, { key: "none" }]), scopes: SCOPES };
const adminOf = (scope, until) => ({ roles: [], scopedRoles: [{ role: "admin", scope, until }] });
const isAdmin = (user, scopeKey, context) => rolesForResource(matrix, user, scopeKey, context).includes("admin");

it("a URL's organisation does not reach another organisation's record", () => {
  const user = adminOf({ org: 7 });
  expect(isAdmin(user, "org", { scope: { org: "7" }, record: { orgId: 7n } })).toBe(true);
  expect(isAdmin(user, "org", { scope: { org: "7" }, record: { orgId: 8 } })).toBe(false);
});

it("a project's role overrides the organisation's there, even if it grants nothing", () => {
  const user = withMore(adminOf({ org: "acme" }), [{ role: "none", scope: { org: "acme", project: "web" } }]);
  const inProject = (project) => ({ scope: { org: "acme", project } });
  expect(["web", "api"].map((project) => isAdmin(user, "project", inProject(project)))).toEqual([false, true]);
  expect(isAdmin(user, "org", inProject("web"))).toBe(true);
  expect([inProject("web"), inProject("api"), inProject(), {}].map((at) => rolesInContext(matrix, user, at))).toEqual([
    ["none"],
    ["admin"],
    ["admin"],
    [],
  ]);
});

it.each([
  [undefined],
  [null],
  [[]],
  [new Map([["org", "acme"]])],
  [{ org: undefined }],
  [Object.create({ org: "acme" })],
])("the scope %o is never taken for the global one", (scope) =>
  expect(isAdmin(adminOf(scope), "org", { scope: { org: "globex" } })).toBe(false),
);

it("an assignment has ended from `until` on", () => {
  const at = (time, until = NOW) => isAdmin(adminOf({}, until), undefined, { request: { time } });
  expect([at("2026-05-31T23:59:59Z"), at(NOW), at("soon")]).toEqual([true, false, false]);
  expect([at(undefined, new Date(8e15)), at(undefined, new Date(0)), at(NOW, "later")]).toEqual([true, false, false]);
});
