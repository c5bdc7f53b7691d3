import { expect, it } from "vitest";
import { matrixOf } from "../../testing/matrices";
import { itKeepsTheContract } from "../testing/contract";
import { peer, projectOf } from "../testing/project";
import { SAAS, SAAS_USERS } from "../testing/tenants";
import { exportNext } from "./next";

// The guards for pages and actions need a running application: see examples/next-worldbuilding.

const { NextRequest } = peer("next/server");

function requestTo(line, sent = {}) {
  const [path, method = "GET"] = line.split(" ").reverse();
  const headers = { "x-sent": encodeURIComponent(JSON.stringify(sent)) };
  return new NextRequest(`http://localhost${path}`, { method, headers });
}
const sentIn = (headers) => JSON.parse(decodeURIComponent(headers.get("x-sent")));
const SETUP = {
  getUser: (headers) => sentIn(headers).user,
  scope: (_params, headers) => sentIn(headers).context?.scope,
  context: ({ input }) => ({ ...sentIn(input).context, scope: undefined }),
};

itKeepsTheContract({
  numRuns: 20,
  situations: 2,
  scopedRoles: "all",
  *install(samples) {
    const routed = samples.map((matrix) => ({
      ...matrix,
      resources: matrix.resources.map((row, at) => ({ ...row, kind: "api", path: `/api/rows/${at}` })),
    }));
    const load = projectOf(routed, exportNext).compile();
    for (const [at, { resources }] of samples.entries()) {
      const keys = resources.map(({ key }) => key);
      const { proxy, withPermission } = load(`${at}/next-guards`).createGuards({ ...SETUP, guardedInPage: keys });
      async function answer({ user, key, context }) {
        const request = requestTo(`/api/rows/${keys.indexOf(key)}`, { user, context });
        const handler = withPermission(key, { load: () => context.record })(() => new Response());
        const passed = await proxy(request);
        const { status } = passed.ok ? await handler(request, {}) : passed;
        return status === 200 || (status === (user ? 403 : 401) ? false : status);
      }
      yield { answer: (questions) => Promise.all(questions.map(answer)) };
    }
  },
});

/** Each row is open to the role of the same key alone, so the role that passes names the row that matched. */
function siteOf(lines) {
  const resources = lines.map((key) => {
    const [path, method] = key.split(" ").reverse();
    return { key, kind: path.startsWith("/api") ? "api" : "page", path, method, cells: { [key]: "allow" } };
  });
  return matrixOf(Object.fromEntries(lines.map((key) => [key, {}])), {}, { resources });
}

function proxyOf(matrix) {
  const { createGuards } = projectOf([matrix], exportNext).compile()("0/next-guards");
  return async (line, user, setup, context) => {
    const { status, headers } = await createGuards({ ...SETUP, ...setup }).proxy(requestTo(line, { user, context }));
    return headers.get("location")?.replace("http://localhost", "") ?? status;
  };
}

it("matches a whole path to its most specific row, in any notation and order", async () => {
  const rows = [
    ...["/worlds/[id]", "/worlds/create", "/", "/worlds/:id/edit", "/[team]/settings", "/(shop)/cart/", "/管理"],
    ...["/docs/[[...slug]]", "/docs/faq", "/files/*", "/files/{name}", "/caf%C3%A9", "/a.b"],
    ...["GET /api/worlds/[id]", "delete /api/worlds/[id]", "GET /api/worlds/export", "/api/any", "PUT /api/any"],
  ];
  const ask = proxyOf(siteOf(rows));
  const expected = {
    "/": ["/"],
    "/?to=/worlds/create": ["/"],
    "/worlds": [],
    "/worlds/create": ["/worlds/create"],
    "/worlds/create/": ["/worlds/create"],
    "/worlds//create": ["/worlds/create"],
    "/worlds/7": ["/worlds/[id]"],
    "POST /worlds/7": ["/worlds/[id]"],
    "/worlds/a%20b%2Fc": ["/worlds/[id]"],
    "/worlds/settings": ["/worlds/[id]"],
    "/worlds/7/edit": ["/worlds/:id/edit"],
    "/worlds/7/edit/more": [],
    "/red/settings": ["/[team]/settings"],
    "/cart": ["/(shop)/cart/"],
    "/CART": [],
    "/管理": ["/管理"],
    "/café": ["/caf%C3%A9"],
    "/axb": [],
    "/docs": ["/docs/[[...slug]]"],
    "/docs/faq": ["/docs/faq"],
    "/docs/faq/more": ["/docs/[[...slug]]"],
    "/files": [],
    "/files/a": ["/files/{name}"],
    "/files/a/b": ["/files/*"],
    "HEAD /api/worlds/7": ["GET /api/worlds/[id]"],
    "DELETE /api/worlds/7": ["delete /api/worlds/[id]"],
    "DELETE /api/worlds/export": [],
    "POST /api/any": ["/api/any"],
    "PUT /api/any": ["PUT /api/any"],
    // These can be read in two ways, or in none.
    "/worlds/%63reate": [],
    "/worlds/7%2Fedit": [],
    "/docs/..%2Fworlds%2Fcreate": [],
    "/worlds/%E0%A4%A": [],
  };
  const matched = {};
  for (const line of Object.keys(expected)) {
    const replies = await Promise.all(rows.map((key) => ask(line, { roles: [key] })));
    matched[line] = rows.filter((_, at) => replies[at] === 200);
  }
  expect(matched).toEqual(expected);
});

it("needs both of two rows that mean the same address", async () => {
  const rows = ["/a/[id]", "/a/:slug"];
  const ask = proxyOf(siteOf(rows));
  expect([await ask("/a/1", { roles: [rows[0]] }), await ask("/a/1", { roles: rows })]).toEqual(["/not-allowed", 200]);
});

it("redirects from pages, answers 401 or 403 elsewhere, and opens unlisted paths only when told", async () => {
  const ask = proxyOf(siteOf(["/admin", "/login", "GET /api/users"]));
  const user = { roles: [] };
  const custom = { signInPath: "/in", notAllowedPath: "/no", publicPaths: ["/api/auth/[...all]"] };
  for (const [question, reply] of [
    [["/admin?tab=1", null], "/login?next=%2Fadmin%3Ftab%3D1"],
    [["/admin?tab=1", user], "/not-allowed"],
    [["POST /admin", user], 403],
    [["/api/users", null], 401],
    [["/api/users", user], 403],
    [["/login", null], 200],
    [["/not-allowed", user], 200],
    [["/login/more", user], "/not-allowed"],
    [["/admin", user, custom], "/no"],
    [["/in", null, custom], 200],
    [["/api/auth/callback/x", null, custom], 200],
    [["/api/auth/..%2Fusers", null, custom], 401],
    [["/other", user, { unlisted: "signed-in" }], 200],
    [["/api/other", null, { unlisted: "signed-in" }], 401],
    [["/other", null, { unlisted: "everyone" }], 200],
    [["/%61dmin", user, { unlisted: "everyone" }], "/not-allowed"],
    [["/api%2Fusers", user, { unlisted: "everyone" }], 403],
    [["POST /api/users", user, { unlisted: "everyone" }], 403],
  ])
    expect([question, await ask(...question)]).toEqual([question, reply]);
});

it("lets a CORS preflight through only for what a visitor may call", async () => {
  const access = {
    ...{ "GET /api/open": "guest", "DELETE /api/open": "staff", "GET /api/closed": "staff" },
    ...{ "GET /api/mixed": "guest", "/api/mixed": "staff", "GET /api/shared": "staff", "OPTIONS /api/shared": "guest" },
    ...{ "GET /api/[name]": "guest" },
  };
  const resources = Object.entries(access).map(([key, role]) => ({ key, kind: "api", cells: { [role]: "allow" } }));
  const matrix = matrixOf({ guest: { anonymous: true }, staff: {} }, {}, { resources });
  const { proxy } = projectOf([matrix], exportNext).compile()("0/next-guards").createGuards(SETUP);
  for (const [line, announced, status, { user, origin = true } = {}] of [
    ["OPTIONS /api/open", "GET", 200],
    ["OPTIONS /api/open", "HEAD", 200],
    ["OPTIONS /api/shared", "GET", 200],
    ["OPTIONS /api/open", "DELETE", 401],
    ["OPTIONS /api/open", "PUT", 401],
    ["OPTIONS /api/open", "", 401],
    ["OPTIONS /api/open", "GET", 401, { origin: false }],
    ["DELETE /api/open", "GET", 401],
    ["OPTIONS /api/closed", "GET", 401],
    ["OPTIONS /api/%63losed", "GET", 401],
    ["OPTIONS /api/closed", "GET", 403, { user: { roles: ["staff"] } }],
    ["OPTIONS /api/mixed", "GET", 401],
    ["OPTIONS /api/not/listed", "GET", 401],
  ]) {
    const request = requestTo(line, { user });
    request.headers.set("access-control-request-method", announced);
    if (origin) request.headers.set("origin", "https://app.example");
    expect([line, announced, (await proxy(request)).status]).toEqual([line, announced, status]);
  }
});

it("denies a condition that it cannot decide, unless the page is said to guard it", async () => {
  const conditions = [
    { key: "own", when: { attr: "record.ownerId", op: "eq", ref: "user.id" } },
    { key: "home", when: { attr: "request.country", op: "eq", value: "DE" } },
  ];
  const resources = [{ key: "/edit", kind: "page", cells: { user: ["own", "home"] } }];
  const ask = proxyOf(matrixOf({ user: {} }, {}, { conditions, resources }));
  const [user, guarded] = [{ id: 1, roles: ["user"] }, { guardedInPage: ["/edit"] }];
  expect([
    await ask("/edit", user),
    await ask("/edit", user, {}, { request: { country: "DE" } }),
    await ask("/edit", user, guarded),
    await ask("/edit", { id: 1, roles: [] }, guarded),
  ]).toEqual(["/not-allowed", 200, 200, "/not-allowed"]);
});

it("takes the scope from the path, and leaves to the page a scope that only the record gives", async () => {
  const { ada } = SAAS_USERS;
  const getUser = (headers, { scope }) =>
    sentIn(headers).user && { ...ada, scopedRoles: ada.scopedRoles.filter((one) => one.scope.org === scope.org) };
  const setup = { getUser, scope: ({ org }) => ({ org }) };
  const guarded = { ...setup, guardedInPage: ["invoice", "settings"] };
  const ask = proxyOf(SAAS);
  for (const [question, reply] of [
    [["/orgs/acme/settings", ada, setup], 200],
    [["/orgs/globex/settings", ada, setup], "/not-allowed"],
    [["/orgs/globex/settings?org=acme", ada, setup], "/not-allowed"],
    [["/orgs/%61cme/settings", ada, setup], "/not-allowed"],
    [["/orgs/acme/settings", ada, { scope: undefined }], "/not-allowed"],
    [["/orgs/globex/settings", ada, guarded], "/not-allowed"],
    [["/invoices/9", ada, setup], "/not-allowed"],
    [["/invoices/9", ada, guarded], 200],
    [["/invoices/9", null, guarded], "/login?next=%2Finvoices%2F9"],
  ])
    expect([question, await ask(...question)]).toEqual([question, reply]);
  expect(exportNext(SAAS, {}).notes).toEqual([expect.stringMatching(/no id of a scope in "\/invoices\/\[id\]"\./)]);
});

it("gives a route handler's guard the scope from its parameters", async () => {
  const { createGuards } = projectOf([SAAS], exportNext).compile()("0/next-guards");
  const { withPermission, me } = createGuards({ ...SETUP, scope: ({ org }) => ({ org }) });
  const call = (handler, org) =>
    handler(requestTo("/", { user: SAAS_USERS.ada }), { params: Promise.resolve({ org }) });
  const read = withPermission("invoice:read", { load: () => ({ orgId: "globex" }) })(() => new Response());
  expect([(await call(read, "globex")).status, (await call(read, "acme")).status]).toEqual([200, 403]);
  expect((await (await call(me, "globex")).json()).permissions).toEqual(["invoice:read", "invoice"]);
});

it("says which pages it has no address for", () => {
  const resources = [
    { key: "/", kind: "page" },
    { key: "Settings", kind: "page" },
  ];
  expect(exportNext(matrixOf({}, {}, { resources }), {}).notes).toEqual([expect.stringContaining('"Settings"')]);
});

it.each([
  ["/posts/{post-id}/<part>/[[...rest]]", false],
  ["/posts/:id?", true],
  ["/files/[name].json", true],
  ["/admin*", true],
])("says whether the proxy takes %s for plain text: %s", (path, isNoted) => {
  const { notes } = exportNext(matrixOf({}, {}, { resources: [{ key: "row", kind: "page", path }] }), {});
  expect(notes.join().includes("plain text")).toBe(isNoted);
});
