import { exportNext } from "@rolegrid/shared/export/next/next";
import { parseMatrix } from "@rolegrid/shared/matrix/parse";
import { matrixOf } from "@rolegrid/shared/testing/matrices";
import { expect, it } from "vitest";
import { IMPORTS, reportOn, verdictOn, verdictsOn } from "../testing/applications";
import { firstMatrix, resourcesToAdd } from "./first-matrix";

const matrixWith = (...resources) =>
  parseMatrix({
    format: "rolegrid/1",
    name: "Shop",
    roles: [
      { key: "guest", anonymous: true },
      { key: "user", inherits: ["guest"] },
      { key: "admin", inherits: ["user"] },
    ],
    resources,
  });
const resource = (role, more) => ({
  key: "order:read",
  kind: "api",
  method: "GET",
  path: "/api/orders/:order",
  cells: { [role]: "allow" },
  ...more,
});

const GUARDS = {
  "guards.ts": `import { createGuards } from "./generated/next-guards"; import { auth } from "@/auth";
    export const { requirePermission, requireAnyPermission, requireRole } = createGuards({ getUser: () => auth() });`,
};
const handler = (
  check,
) => `${IMPORTS} import * as guards from "@/guards"; import { can } from "@/generated/permissions";
  export async function GET() { ${check} return Response.json(await db.order.findMany()); }`;
const order = (check) => ({ "app/api/orders/[id]/route.ts": handler(check) });
const SIGNED_IN = "if (!(await auth())) return deny();";
const role = (key) => `if ((await auth())?.user.role !== "${key}") return deny();`;

it.each([
  ["", "guest", "public"],
  ["", "user", "unprotected [open-but-restricted]"],
  [SIGNED_IN, "user", "protected signed-in"],
  [SIGNED_IN, "admin", "protected signed-in [different-check]"],
  [role("ADMIN"), "admin", "protected role ADMIN"],
  [role("user"), "admin", "protected role user [different-check]"],
  [role("admin"), "user", "protected role admin [different-check]"],
  ['if (!can((await auth())?.user, "order:read")) return deny();', "admin", "protected permission order:read"],
  [
    'if (!can((await auth())?.user, "order:read", { scope: { org: "acme" } })) return deny();',
    "admin",
    "protected permission order:read",
  ],
  ['if (!can({ roles: ["admin"] }, "order:read")) return deny();', "admin", "review"],
  ['can((await auth())?.user, "order:read");', "admin", "unprotected [open-but-restricted]"],
])("compares %j with a resource for %s", (check, key, verdict) => {
  expect(verdictOn(order(check), matrixWith(resource(key)))).toBe(verdict);
});

it.each([
  ['await guards.requirePermission("order:read");', "protected permission order:read"],
  ['await guards.requirePermission("order:read", { scope: { org: "acme" } });', "protected permission order:read"],
  ['await guards.requirePermission("other");', "protected permission other [different-check]"],
  [
    'await guards.requireAnyPermission(["order:read", "other"]);',
    "protected permission order:read other [different-check]",
  ],
  ['await guards.requirePermission("open");', "unprotected permission open [open-but-restricted]"],
  [
    'await guards.requirePermission(process.env.DEV ? "open" : "order:read");',
    "unprotected permission open order:read [open-but-restricted]",
  ],
  ['await guards.requirePermission((await headers()).get("permission"));', "review"],
  ['await guards.requireRole("admin");', "protected role admin"],
  ['await guards.requireRole(["guest", "admin"]);', "unprotected role guest admin [open-but-restricted]"],
  [
    'const user = (await auth())?.user; if (!can(user, "order:read") && user?.role !== "user") return deny();',
    "review permission order:read",
  ],
  ['if (!(await import("@shop/permissions")).can((await auth())?.user, "order:read")) return deny();', "review"],
  ['guards.requirePermission("order:read");', "unprotected [open-but-restricted] [not-awaited]"],
])("knows the generated guards: %s", (check, verdict) => {
  const matrix = matrixWith(resource("admin"), { key: "other" }, { key: "open", cells: { guest: "allow" } });
  expect(verdictOn({ ...GUARDS, ...order(check) }, matrix)).toBe(verdict);
});

it("reads from the generated files which roles a visitor holds or inherits", () => {
  const matrix = matrixOf({ base: {}, guest: { anonymous: true, inherits: ["base"] }, admin: {} }, {});
  const files = Object.fromEntries(
    exportNext(matrix, {}).files.map(({ name, content }) => [`generated/${name}`, content]),
  );
  const asking = (key) => verdictOn({ ...files, ...GUARDS, ...order(`await guards.requireRole("${key}");`) });
  expect(["base", "admin"].map(asking)).toEqual(["public role base", "protected role admin"]);
});

it.each([
  '() => ({ id: 1, roles: ["admin"] })',
  '(_, { scope }) => ({ id: 1, roles: [], scopedRoles: [{ role: "admin", scope: { org: scope.org } }] })',
])("does not trust guards whose getUser gives a user to everybody: %s", (getUser) => {
  const guards = GUARDS["guards.ts"].replace("() => auth()", getUser);
  expect(verdictOn({ "guards.ts": guards, ...order('await guards.requirePermission("order:read");') })).toBe("review");
});

it("reports routes without a resource, resources without a route, and unknown permissions", () => {
  const files = {
    ...GUARDS,
    ...order('await guards.requirePermission("order:raed");'),
    "app/api/new/route.ts": handler(SIGNED_IN),
  };
  const matrix = matrixWith(resource("admin"), resource("admin", { key: "gone", method: "PUT" }));
  const report = reportOn(files, matrix);
  expect(report.findings.map(({ rule, subject }) => `${rule} ${subject}`)).toEqual([
    "different-check GET /api/orders/[id]",
    "unknown-permission permission order:raed",
    "no-resource GET /api/new",
    "no-route resource gone",
  ]);
  expect(report.findings[0].fix).toBe('export const GET = withPermission("order:read")(handler);');
  expect(report.findings[1].message).toContain('Did you mean "order:read"?');
  expect(resourcesToAdd(report, matrix)).toEqual([
    { key: "GET /api/new", kind: "api", path: "/api/new", method: "GET", cells: {} },
  ]);
});

it("matches subpaths only to a catch-all resource, and lets the matrix restrict a route that is public by name", () => {
  const page = "export default () => <p>Text</p>;";
  const files = { "app/docs/a/b/page.tsx": page, "app/help/a/page.tsx": page, "app/register/page.tsx": page };
  const pages = ["/docs/*", "/help"].map((path) => ({ key: path, kind: "page", cells: { guest: "allow" } }));
  expect(verdictsOn(files, matrixWith(...pages, { key: "/register", kind: "page" }))).toEqual({
    "page /docs/a/b": "public",
    "page /help/a": "unprotected [no-resource]",
    "page /register": "unprotected [open-but-restricted]",
  });
});

it("writes a first matrix that grants only what the code clearly grants, and adds no findings to the audit", () => {
  const checks = { login: "", open: "", mine: SIGNED_IN, staff: role("__proto__") };
  const files = Object.fromEntries(
    Object.entries(checks).map(([name, check]) => [`app/${name}/route.ts`, handler(check)]),
  );
  const matrix = parseMatrix(firstMatrix(reportOn(files), "Shop"));
  expect(matrix.resources.map(({ key, cells }) => [key, ...Object.keys(cells)].join(" "))).toEqual([
    "GET /login visitor",
    "GET /open",
    "GET /mine signed-in",
    "GET /staff __proto__",
  ]);
  expect(reportOn(files, matrix).findings.map(({ subject }) => subject)).toEqual(["GET /open"]);
});

it("refuses a matrix file from a newer release in the application's folder", () => {
  const files = { ...order(SIGNED_IN), "matrix.json": '{ "format": "rolegrid/2" }' };
  expect(() => reportOn(files)).toThrow(/matrix.json.*newer release/);
});
