import { expect, it } from "vitest";
import { rolesForResource, rolesInContext } from "../../access/assignments";
import { decide } from "../../access/decide";
import { heldRole } from "../../access/hierarchy";
import { canManage } from "../../access/levels";
import { memoize } from "../../memoize";
import { matrixOf } from "../../testing/matrices";
import { HexId } from "../../testing/reference-conditions";
import { projectOf } from "../testing/project";
import { scopedSamples, scopedSituations } from "../testing/scoped-questions";
import { SAAS, SAAS_USERS } from "../testing/tenants";
import { exportTypeScript, typeScriptUsage } from "./typescript";

const moduleOf = memoize((matrix) =>
  projectOf([matrix], exportTypeScript).compile({ lib: ["es2020"] })("0/permissions"),
);
const { ada } = SAAS_USERS;

it("agrees with the engine on roles, who manages whom, lists of permissions and the roles that it logs", () => {
  const samples = scopedSamples(8);
  const load = projectOf(samples, exportTypeScript).compile();
  for (const [seed, matrix] of samples.entries()) {
    const { can, canManageRole, hasRole, onDecision, permissionsOf } = load(`${seed}/permissions`);
    const isOrInherits = (role, wanted) =>
      role === wanted || (role.inherits ?? []).some((key) => isOrInherits(heldRole(matrix.roles, key), wanted));
    const keys = matrix.resources.map(({ key }) => key);
    for (const { user, context } of scopedSituations(matrix, { seed, oddInputs: true })) {
      const held = rolesInContext(matrix, user, context).flatMap((key) => heldRole(matrix.roles, key) ?? []);
      const accessTo = (key) => decide(matrix, user, key, context).access;
      const logged = [];
      onDecision(({ roles }) => logged.push(roles));
      for (const key of keys) can(user, key, context);
      const { permissions, conditional } = permissionsOf(user, context);
      expect({
        has: matrix.roles.map(({ key }) => hasRole(user, key, context)),
        manages: matrix.roles.map(({ key }) => canManageRole(user, key, context)),
        permissions,
        conditional,
        logged,
      }).toEqual({
        has: matrix.roles.map((role) => held.some((own) => isOrInherits(own, role))),
        manages: matrix.roles.map((role) => held.some((own) => canManage(matrix.roles, own, role))),
        permissions: keys.filter((key) => accessTo(key) === "allow"),
        conditional: keys.filter((key) => Array.isArray(accessTo(key))),
        logged: matrix.resources.map(({ scope }) => rolesForResource(matrix, user, scope, context)),
      });
    }
  }
});

it("sees global roles only without a context, and takes a policy's ids from its record", () => {
  const { can, hasRole, canManageRole, permissionsOf, policies } = moduleOf(SAAS);
  expect([can(ada, "invoice:read"), hasRole(ada, "admin"), canManageRole(ada, "viewer")]).toEqual([
    false,
    false,
    false,
  ]);
  expect(permissionsOf(ada)).toEqual({ id: "ada", roles: [], permissions: [], conditional: [] });
  expect(["acme", "globex"].map((orgId) => policies.invoice.delete(ada, { orgId }))).toEqual([true, false]);
  expect(policies.invoice.read(ada, { orgId: "globex" }, { scope: { org: "acme" } })).toBe(false);
});

it("lists permissions in a form that, used as a user, gives nothing in another organisation", () => {
  const { can, permissionsOf } = moduleOf(SAAS);
  const snapshot = JSON.parse(JSON.stringify(permissionsOf(ada, { scope: { org: "acme" } })));
  expect(JSON.stringify(snapshot)).not.toContain("globex");
  const mayDelete = (scope) => can(snapshot, "project:delete", { scope });
  expect(mayDelete({ org: "acme", project: "web" })).toBe(true);
  expect(mayDelete({ org: "acme", project: "vault" })).toBe(false);
  expect(mayDelete({ org: "globex", project: "web" })).toBe(false);
  expect(can(snapshot, "site:configure")).toBe(false);
});

it("takes a Date, a bigint and a MongoDB id, and gives them back as text", () => {
  const { can, permissionsOf } = moduleOf(SAAS);
  const scope = { org: 7n, project: new HexId("ab") };
  const until = (year) => ({ roles: [], scopedRoles: [{ role: "admin", scope, until: new Date(Date.UTC(year)) }] });
  const context = { record: { orgId: "7", projectId: "ab" } };
  expect([2999, 2000, Number.NaN].map((year) => can(until(year), "project:delete", context))).toEqual([
    true,
    false,
    false,
  ]);
  expect(permissionsOf(until(2999), context).scopedRoles).toEqual([
    { role: "admin", scope: { org: "7", project: "ab" }, until: "2999-01-01T00:00:00.000Z" },
  ]);
});

it("gives nothing for malformed assignments, and does not throw", () => {
  const { can, explain, hasRole, permissionsOf } = moduleOf(SAAS);
  const context = { scope: { org: "acme" } };
  const entries = [null, undefined, "admin", { role: "admin" }, { role: "admin", scope: new Map([["org", "acme"]]) }];
  for (const scopedRoles of [entries, "admin", { role: "admin", scope: {} }, null]) {
    const user = { roles: [], scopedRoles };
    expect([
      can(user, "invoice:read", context),
      explain(user, "invoice:read", context).allowed,
      hasRole(user, "admin", context),
      permissionsOf(user, context).permissions,
    ]).toEqual([false, false, false, []]);
  }
});

it("says why a scoped role did not count", () => {
  const { explain } = moduleOf(SAAS);
  const contexts = [{}, { scope: { org: "acme" }, record: { orgId: "globex" } }, { scope: { org: "globex" } }];
  expect(contexts.map((context) => explain(ada, "invoice:delete", context).reason)).toEqual([
    "Denied: none of the user's roles counts here. Only global roles count, because neither scope.org nor record.orgId is an id.",
    "Denied: none of the user's roles counts here. Only global roles count, because scope.org and record.orgId differ.",
    "Denied: it is not granted to viewer.",
  ]);
});

it("logs the ids that a check used, and the roles that counted", () => {
  const { can, onDecision } = moduleOf(SAAS);
  const lines = [];
  onDecision(({ roles, scope }) => lines.push([roles, scope]));
  can(ada, "invoice:read", { scope: { org: "acme", project: "web" } });
  can({ roles: ["viewer"] }, "invoice:read", { record: { orgId: 7 } });
  can(ada, "invoice:read", { scope: { org: "acme" }, record: { orgId: "globex" } });
  can(ada, "site:configure", { scope: { org: "acme" } });
  onDecision(undefined);
  expect(lines).toEqual([
    [["admin"], { org: "acme" }],
    [["viewer"], { org: "7" }],
    [[], undefined],
    [[], undefined],
  ]);
});

it("makes a misspelt scope a compile error, and takes its own example", () => {
  const scoped = `can(null, "invoice:read", { scope: { org: "acme", projcet: "web" } });
    can({ roles: [], scopedRoles: [{ role: "admin", scope: { ogr: "acme" } }] }, "invoice:read");
    declare const user: { roles: string[]; scopedRoles: { role: string; scope: Record<string, string> }[] };
    declare const record: object;
    ${typeScriptUsage(SAAS)}`;
  const unscoped = `can(null, "read", { scope: { org: "acme" } });
    can({ roles: [], scopedRoles: [{ role: "u", scope: {}, until: new Date() }] }, "read");
    import { can } from "./permissions";`;
  const files = [scoped, unscoped].map((content, at) => ({ name: `${at}/use.ts`, content }));
  expect(projectOf([SAAS, matrixOf({ u: {} }, { read: {} })], exportTypeScript, {}, files).typeErrors()).toEqual([
    expect.stringMatching(/0.use\.ts\(1,.*projcet/),
    expect.stringMatching(/0.use\.ts\(2,.*ogr/),
    expect.stringMatching(/1.use\.ts\(1,/),
  ]);
});
