import { buildSync } from "esbuild";
import { expect, it, vi } from "vitest";
import { decide } from "../../access/decide";
import { heldRole } from "../../access/hierarchy";
import { canManage } from "../../access/levels";
import { accessOf } from "../../access/resolver";
import { memoize } from "../../memoize";
import { worldbuilding } from "../../templates/worldbuilding";
import { matrixOf } from "../../testing/matrices";
import { COMPARISONS, HexId, VALUE_PAIRS } from "../../testing/reference-conditions";
import { holdingsIn, itKeepsTheContract, oneByOne, sampleMatrices } from "../testing/contract";
import { projectOf } from "../testing/project";
import { exportTypeScript, typeScriptUsage, writeTypeScript } from "./typescript";

const moduleOf = memoize((matrix) =>
  projectOf([matrix], exportTypeScript).compile({ lib: ["es2020"] })("0/permissions"),
);

itKeepsTheContract({
  numRuns: 90,
  scopedRoles: "all",
  oddInputs: true,
  *install(samples) {
    const load = projectOf(samples, exportTypeScript).compile();
    for (const at of samples.keys()) {
      const { accessOf, can, explain } = load(`${at}/permissions`);
      const both = (...question) => (can(...question) === explain(...question).allowed ? can(...question) : "unlike");
      yield { accessOf, answer: oneByOne(both) };
    }
  },
});

it("agrees with the engine on lists of permissions, inherited roles and who manages whom", () => {
  const samples = sampleMatrices(60);
  const load = projectOf(samples, exportTypeScript).compile();
  for (const [at, matrix] of samples.entries()) {
    const context = { record: { size: 1, tags: ["u1"] }, request: { time: at % 2 ? "soon" : "2026-03-02T10:00:00Z" } };
    const generated = load(`${at}/permissions`);
    const keys = matrix.resources.map(({ key }) => key);
    const holdings = (roles) => ({
      permissions: keys.filter((key) => accessOf(matrix, roles, key) === "allow"),
      conditional: keys.filter((key) => Array.isArray(accessOf(matrix, roles, key))),
    });
    const isOrInherits = (role, wanted) =>
      role === wanted || (role.inherits ?? []).some((key) => isOrInherits(heldRole(matrix.roles, key), wanted));

    expect(Object.values(generated.PERMISSIONS).sort()).toEqual(keys.toSorted());
    expect(Object.values(generated.ROLES).sort()).toEqual(matrix.roles.map(({ key }) => key).sort());
    for (const { key } of matrix.roles) expect(generated.ROLE_PERMISSIONS[key]).toEqual(holdings([key]));
    for (const roles of holdingsIn(matrix)) {
      const held = roles.flatMap((key) => heldRole(matrix.roles, key) ?? []);
      expect(generated.permissionsOf({ roles })).toMatchObject(holdings(roles));
      expect(keys.map((key) => generated.explain({ roles }, key, context).conditions)).toEqual(
        keys.map((key) => decide(matrix, { roles }, key, context).conditions),
      );
      for (const role of matrix.roles) {
        expect([generated.hasRole({ roles }, role.key), generated.canManageRole({ roles }, role.key)]).toEqual([
          held.some((own) => isOrInherits(own, role)),
          held.some((own) => canManage(matrix.roles, own, role)),
        ]);
      }
    }
  }
});

it("compares and explains as the engine does, for every operator and pair of types", () => {
  const conditions = COMPARISONS.map((when, at) => ({ key: `c${at}`, when }));
  const matrix = matrixOf({ u: {} }, { edit: { u: conditions.map(({ key }) => key) } }, { conditions });
  const { explain } = moduleOf(matrix);
  for (const [a, b] of VALUE_PAIRS) {
    const question = [{ roles: ["u"], b }, "edit", { record: { a } }];
    expect([a, b, explain(...question).conditions]).toEqual([a, b, decide(matrix, ...question).conditions]);
  }
});

it("denies whatever is not a user, a permission or a context, and does not throw", () => {
  const matrix = matrixOf({ u: { anonymous: true, level: 1 } }, { read: { u: "allow" }, edit: { u: ["own"] } });
  const { can, canAll, canAny, accessOf, hasRole, canManageRole } = moduleOf(matrix);
  const user = { roles: ["u"] };
  expect([can(null, "read"), canManageRole(user, "u"), canManageRole(null, "u")]).toEqual([true, true, false]);
  const junks = [undefined, "u ", 0, true, {}, [], [["u"]], [["read"]], { roles: "u" }, { roles: [null, 0, ["u"]] }];
  for (const junk of [...junks, Object.create(null)]) {
    expect([
      ...[can(junk, "read"), can(null, junk), can(null, ["read"]), can(user, "edit", junk)],
      ...[canAll(user, junk), canAny(user, junk), can(user, "edit", { record: junk, conditions: { own: true } })],
      ...[hasRole(junk, "u"), hasRole(user, junk), canManageRole(junk, "u"), canManageRole(user, junk)],
    ]).not.toContain(true);
    expect(accessOf(junk, "read")).toBe("deny");
  }
});

it("reads a getter of the record's class, but not a value of its prototype", () => {
  const { can } = moduleOf(matrixOf({ u: {} }, { edit: { u: ["own"] } }));
  class Post {
    get ownerId() {
      return 1;
    }
  }
  const answers = [new Post(), Object.create({ ownerId: 1 })].map((record) =>
    can({ id: 1, roles: ["u"] }, "edit", { record }),
  );
  expect(answers).toEqual([true, false]);
});

it("ends a span of hours before its last minute, and keeps an any within an all", () => {
  const is = (name) => ({ attr: `record.${name}`, op: "eq", value: true });
  const conditions = [
    { key: "hours", when: { hours: { days: ["mon"], from: "09:00", to: "17:00", timeZone: "UTC" } } },
    { key: "nested", when: { all: [is("a"), { any: [is("b"), is("c")] }] } },
  ];
  const { can } = moduleOf(matrixOf({ u: {} }, { call: { u: ["hours"] }, edit: { u: ["nested"] } }, { conditions }));
  const user = { roles: ["u"] };
  const at = (time) => can(user, "call", { request: { time: `2026-03-02T${time}Z` } });
  expect(["08:59", "09:00", "16:59", "17:00"].map(at)).toEqual([false, true, true, false]);
  const records = [{ a: true, c: true }, { a: true }, { b: true }, { c: true }];
  expect(records.map((record) => can(user, "edit", { record }))).toEqual([true, false, false, false]);
});

it("makes a policy require every permission that shares its object and action", () => {
  const row = (key, cells) => ({ key, object: "post", action: "edit", cells });
  const resources = [row("page", { some: "allow", all: "allow" }), row("api", { all: "allow" })];
  const { policies } = moduleOf(matrixOf({ some: {}, all: {} }, {}, { resources }));
  expect(["some", "all"].map((role) => policies.post.edit({ roles: [role] }))).toEqual([false, true]);
});

it("tells apart more than 255 lists of conditions", () => {
  const keys = Array.from({ length: 300 }, (_, at) => `c${at}`);
  const rows = Object.fromEntries(keys.map((key) => [key, { u: [key] }]));
  const { can } = moduleOf(matrixOf({ u: {} }, rows, { conditions: keys.map((key) => ({ key })) }));
  expect(keys.filter((key) => can({ roles: ["u"] }, key, { conditions: { c299: true } }))).toEqual(["c299"]);
});

it("offers policies, constants and reasons", () => {
  const { policies, explain, canAll, canAny, permissionsOf, PERMISSIONS, ROLES } = moduleOf(worldbuilding);
  const user = { id: 1, roles: ["user"], passwordHash: "secret" };
  expect([1, 2].map((ownerId) => policies.world.delete(user, { ownerId }))).toEqual([true, false]);
  expect([canAny, canAll].map((ask) => ask(user, ["world:create", "user:manage"]))).toEqual([true, false]);
  expect(PERMISSIONS).toMatchObject({ WORLD_DELETE: "world:delete", PATH_ROOT: "/", ADMIN_PANEL: "AdminPanel" });
  expect(ROLES.SUPER_ADMIN).toBe("super-admin");
  expect(Object.keys(permissionsOf(user))).toEqual(["id", "roles", "permissions", "conditional"]);
  const questions = [
    ["world:create"],
    ["user:manage"],
    ["world:delete"],
    ["world:delete", { record: { ownerId: 2 } }],
    ["world:delete", { record: { ownerId: 1 } }],
  ];
  expect(questions.map((question) => explain(user, ...question).reason)).toEqual([
    "Allowed by the role user.",
    "Denied: it is not granted to user.",
    "Denied: the condition own is not met, because record.ownerId is missing.",
    "Denied: the condition own is not met.",
    "Allowed by the role user, under the condition own.",
  ]);
});

it("logs each decision as a line of JSON until the hook is taken away", () => {
  const { can, onDecision, jsonLogger } = moduleOf(worldbuilding);
  const lines = [];
  onDecision(jsonLogger((line) => lines.push(JSON.parse(line))));
  can({ id: 7, roles: ["user"] }, "world:create");
  can(null, "world:create");
  onDecision(undefined);
  can(null, "/");
  const time = expect.stringMatching(/^\d{4}-.*Z$/);
  expect(lines).toEqual([
    { time, user: 7, roles: ["user"], permission: "world:create", allowed: true },
    { time, user: null, roles: ["guest"], permission: "world:create", allowed: false },
  ]);
});

it("gives a bigint or a MongoDB id as text wherever it becomes JSON, and survives a logger that throws", () => {
  const { can, onDecision, jsonLogger, permissionsOf } = moduleOf(worldbuilding);
  const users = [2n ** 53n + 1n, new HexId("ab")].map((id) => ({ id, roles: ["user"] }));
  const logged = [];
  onDecision(jsonLogger((line) => logged.push(JSON.parse(line).user)));
  for (const user of users) can(user, "world:create");
  expect(logged).toEqual(["9007199254740993", "ab"]);
  expect(users.map((user) => permissionsOf(user).id)).toEqual(logged);

  const reported = vi.spyOn(console, "error").mockImplementation(() => {});
  onDecision(jsonLogger(JSON.parse.bind(null, "not JSON")));
  expect(can(users[0], "world:create")).toBe(true);
  expect(reported).toHaveBeenCalledOnce();
  onDecision(undefined);
});

it("lets a bundler drop what is not imported", () => {
  const bundle = (name) => {
    const contents = `${writeTypeScript(worldbuilding, {}).replace(/^export /gm, "")}\nexport { ${name} };`;
    return buildSync({ stdin: { contents, loader: "ts" }, bundle: true, format: "esm", write: false }).outputFiles[0]
      .text;
  };
  expect(bundle("can")).not.toMatch(/WORLD_DELETE|policiesOf|holdingsOf|Denied|Problems/);
  expect(bundle("hasRole")).not.toMatch(/world:delete|ownerId/);
  expect(bundle("ROLES")).not.toContain("function");
});

it("makes a misspelt permission a compile error, and takes its own example and a user with more attributes", () => {
  const content = `can(null, "raed");
    can({ id: 1, roles: [], teamId: 2 }, "world:read");
    can({ id: 1n, roles: [] }, "world:read");
    can({ id: { toHexString: () => "ab" }, roles: [] }, "world:read");
    interface Account { id: string; roles: string[]; email: string }
    declare const user: Account | null, record: object;
    ${typeScriptUsage(worldbuilding)}`;
  expect(projectOf([worldbuilding], exportTypeScript, {}, [{ name: "0/use.ts", content }]).typeErrors()).toEqual([
    expect.stringMatching(/use\.ts\(1,.*raed/),
  ]);
});
