import { once } from "node:events";
import { Agent, createServer, get } from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, it, onTestFinished } from "vitest";
import { memoize } from "../../memoize";
import { worldbuilding } from "../../templates/worldbuilding";
import { matrixOf } from "../../testing/matrices";
import { HexId } from "../../testing/reference-conditions";
import { itKeepsTheContract } from "../testing/contract";
import { peer, projectOf } from "../testing/project";
import { SAAS, SAAS_USERS } from "../testing/tenants";
import { exportExpress, exportHono } from "./middleware";

const printable = (value) => JSON.parse(JSON.stringify(value, (_, one) => (typeof one === "bigint" ? `${one}` : one)));

const FRAMEWORKS = {
  express: {
    target: exportExpress,
    headerOf: (request) => request.get("x-sent"),
    listener(guards) {
      const app = peer("express")();
      for (const [path, guard] of guards)
        app.get(path, guard, (_, response) => response.json(printable(response.locals)));
      return app.use((_error, _request, response, _next) => response.status(500).json({}));
    },
    declarations: `import express, { type RequestHandler } from "express";
      declare global { namespace Express { interface Request { user?: { id: string; roles: string[] } } } }
      const app = express();
      declare const handler: RequestHandler;`,
  },
  hono: {
    target: exportHono,
    headerOf: (c) => c.req.header("x-sent"),
    listener(guards) {
      const app = new (peer("hono").Hono)().onError((_, c) => c.json({}, 500));
      for (const [path, guard] of guards) app.get(path, guard, (c) => c.json(printable(c.var)));
      return peer("@hono/node-server").getRequestListener(app.fetch);
    },
    declarations: `import { Hono, type Handler } from "hono";
      const app = new Hono();
      declare const handler: Handler;`,
  },
};

describe.each(Object.keys(FRAMEWORKS))("%s", (name) => {
  const { target, headerOf, listener, declarations } = FRAMEWORKS[name];
  const sent = (input) => JSON.parse(decodeURIComponent(headerOf(input)));
  const setup = {
    getUser: (input) => sent(input).user,
    scope: (_params, input) => sent(input).context.scope,
    context: ({ input }) => ({ ...sent(input).context, scope: undefined }),
  };
  const load = (input) => sent(input).context.record;
  const moduleOf = memoize((matrix) => projectOf([matrix], target).compile()(`0/${name}-guards`));
  const guardsOf = (more, matrix = worldbuilding) => moduleOf(matrix).createGuards({ ...setup, ...more });

  /** A real server with these `[path, guard]` routes. */
  async function serve(guards) {
    const server = createServer(listener(guards)).listen(0, "127.0.0.1");
    const agent = new Agent({ keepAlive: true, maxSockets: 4 });
    onTestFinished(() => {
      agent.destroy();
      server.close();
    });
    await once(server, "listening");
    return async (path, user, context = {}) => {
      const headers = { "x-sent": encodeURIComponent(JSON.stringify({ user, context })) };
      const [response] = await once(
        get({ host: "127.0.0.1", port: server.address().port, path, headers, agent }),
        "response",
      );
      return { status: response.statusCode, headers: response.headers, body: JSON.parse(await text(response)) };
    };
  }

  itKeepsTheContract({
    numRuns: 15,
    situations: 2,
    scopedRoles: "all",
    async *install(samples) {
      const module = projectOf(samples, target).compile();
      for (const [at, matrix] of samples.entries()) {
        const { requirePermission } = module(`${at}/${name}-guards`).createGuards(setup);
        const keys = [...matrix.resources.map(({ key }) => key), "unknown"];
        const ask = await serve(keys.map((key, position) => [`/${position}`, requirePermission(key, { load })]));
        const answer = async ({ user, key, context }) => {
          const { status } = await ask(`/${keys.indexOf(key)}`, user, context);
          return status === 200 || (status === (user ? 403 : 401) ? false : status);
        };
        yield { answer: (questions) => Promise.all(questions.map(answer)) };
      }
    },
  });

  it("answers 401 to a visitor and 403 to a user without access, from every guard", async () => {
    const guards = guardsOf();
    const both = ["world:create", "user:manage"];
    const cases = [
      [guards.requireAuth(), [401, 200, 200, 200]],
      [guards.requirePermission("/"), [200, 200, 200, 403]],
      [guards.requirePermission(both), [401, 403, 200, 403]],
      [guards.requirePermission([]), [401, 403, 403, 403]],
      [guards.requirePermission("world:delete"), [401, 403, 200, 403]],
      [guards.requireAnyPermission(both), [401, 200, 200, 403]],
      [guards.requireAnyPermission(["world:delete", "user:manage"], { load }), [401, 200, 200, 403]],
      [guards.requireRole("editor"), [401, 403, 200, 403]],
      [guards.requireRole(["editor", "user"]), [401, 200, 200, 403]],
      [guards.requireOwnership({ load }), [401, 200, 403, 403]],
      [guards.requireOwnership({ load, ownerOf: (record) => String(record.ownerId) }), [401, 403, 403, 403]],
      [guards.requireOwnership({ load, ownerOf: (record) => record.missing }), [401, 403, 403, 403]],
      [guards.me, [401, 200, 200, 200]],
    ];
    const ask = await serve(cases.map(([guard], at) => [`/${at}`, guard]));
    const users = [undefined, { id: 1, roles: ["user"] }, { id: 2, roles: ["admin"] }, { roles: [] }];
    for (const [at, [, expected]] of cases.entries()) {
      const replies = await Promise.all(users.map((user) => ask(`/${at}`, user, { record: { ownerId: 1 } })));
      expect([at, replies.map(({ status }) => status)]).toEqual([at, expected]);
    }
  });

  it("knows an owner by a bigint or a MongoDB id, and never by an empty one", async () => {
    const cases = [
      [7n, 7, 200],
      [2n ** 53n + 1n, 2n ** 53n, 403],
      [new HexId("ab"), new HexId("ab"), 200],
      [new HexId("ab"), new HexId("cd"), 403],
      ["", "", 403],
    ];
    for (const [id, ownerId, status] of cases) {
      const guards = guardsOf({ getUser: () => ({ id, roles: ["user"] }) });
      const options = { load: () => ({ ownerId }) };
      const ask = await serve([
        ["/owner", guards.requireOwnership(options)],
        ["/own", guards.requirePermission("world:delete", options)],
        ["/me", guards.me],
      ]);
      const replies = await Promise.all(["/owner", "/own", "/me"].map((path) => ask(path)));
      expect([id, ...replies.map((reply) => reply.status)]).toEqual([id, status, status, 200]);
    }
  });

  it("takes any falsy user for a visitor, and a guard's own context before the set-up's", async () => {
    const matrix = matrixOf({ user: {} }, { pay: { user: ["verified"] } }, { conditions: [{ key: "verified" }] });
    const { requireAuth, requirePermission } = guardsOf({}, matrix);
    const ask = await serve([
      ["/", requireAuth()],
      ["/usual", requirePermission("pay")],
      ["/own", requirePermission("pay", { context: () => ({}) })],
    ]);
    for (const user of [false, 0, ""]) expect((await ask("/", user)).status).toBe(401);
    const pay = async (path) => (await ask(path, { roles: ["user"] }, { conditions: { verified: true } })).status;
    expect([await pay("/usual"), await pay("/own")]).toEqual([200, 403]);
  });

  it("hands the user and the record on, and tells /me no more than id, roles and permissions", async () => {
    const { requirePermission, me } = guardsOf();
    const ask = await serve([
      ["/world", requirePermission("world:delete", { load })],
      ["/me", me],
    ]);
    const [user, record] = [{ id: 1, roles: ["user"], secret: "s" }, { ownerId: 1 }];
    expect((await ask("/world", user, { record })).body).toEqual({ user, record });
    const { headers, body } = await ask("/me", user);
    expect(headers["cache-control"]).toBe("no-store");
    expect(body).toEqual({
      id: 1,
      roles: ["user"],
      permissions: ["/", "/login", "/dashboard", "world:create"],
      conditional: expect.arrayContaining(["world:delete"]),
    });
  });

  it("denies even an admin when the loader throws or finds nothing, and skips the loader if no record could allow", async () => {
    const errors = [];
    const { requirePermission } = guardsOf({ onError: (error) => errors.push(error) });
    const loaders = [() => Promise.reject("down"), () => null, () => undefined, () => []];
    const ask = await serve(loaders.map((load, at) => [`/${at}`, requirePermission("world:delete", { load })]));
    for (const at of loaders.keys()) expect((await ask(`/${at}`, { roles: ["admin"] })).status).toBe(403);
    expect((await ask("/0", null)).status).toBe(401);
    expect(errors).toEqual(["down"]);
  });

  it("lets nobody through when the user cannot be found out", async () => {
    const reason = name === "express" ? undefined : new Error("down");
    const { requirePermission, me } = guardsOf({ getUser: () => Promise.reject(reason) });
    const ask = await serve([
      ["/", requirePermission("/")],
      ["/me", me],
    ]);
    expect([(await ask("/")).status, (await ask("/me")).status]).toEqual([500, 500]);
  });

  describe("with scopes", () => {
    const { ada, temp, outsider } = SAAS_USERS;
    const scope = ({ org, project }) => ({ org, project });
    const [acme, globex] = ["acme", "globex"].map((orgId) => ({ record: { orgId } }));

    it("takes the scope from the route or the record, and refuses a record of another organisation", async () => {
      const { requirePermission, requireRole, requireOwnership } = guardsOf({ scope }, SAAS);
      const ask = await serve([
        ["/orgs/:org/purge", requirePermission("invoice:delete")],
        ["/orgs/:org/invoice", requirePermission("invoice:read", { load })],
        ["/orgs/:org/own", requireOwnership({ load })],
        ["/orgs/:org/staff", requireRole("admin")],
        ["/orgs/:org/site", requirePermission("site:configure", { load })],
        ["/orgs/:org/projects/:project", requirePermission("project:delete")],
        ["/teams/:team", requirePermission("invoice:delete", { scope: ({ team }) => ({ org: team }) })],
        ["/context", requirePermission("invoice:read", { load, context: () => ({ scope: { org: "acme" } }) })],
        ["/invoice", requirePermission("invoice:delete", { load })],
        ["/staff", requireRole("admin", { load })],
      ]);
      for (const [path, user, context, status] of [
        ["/orgs/acme/purge", ada, {}, 200],
        ["/orgs/globex/purge", ada, {}, 403],
        ["/orgs/acme/purge", null, {}, 401],
        ["/orgs/globex/invoice", ada, globex, 200],
        ["/orgs/acme/invoice", ada, globex, 403],
        ["/orgs/acme/invoice", temp, acme, 200],
        ["/orgs/acme/invoice", temp, globex, 403],
        ["/orgs/acme/own", ada, { record: { orgId: "acme", ownerId: "ada" } }, 200],
        ["/orgs/acme/own", ada, { record: { orgId: "globex", ownerId: "ada" } }, 403],
        ["/orgs/acme/staff", ada, {}, 200],
        ["/orgs/globex/staff", ada, {}, 403],
        ["/orgs/acme/site", ada, acme, 403],
        ["/orgs/acme/site", temp, acme, 200],
        ["/orgs/acme/projects/web", ada, {}, 200],
        ["/orgs/acme/projects/vault", ada, {}, 403],
        ["/teams/acme", ada, {}, 200],
        ["/teams/globex", ada, {}, 403],
        ["/context", ada, acme, 200],
        ["/context", ada, globex, 403],
        ["/invoice", ada, acme, 200],
        ["/invoice", ada, globex, 403],
        ["/invoice", outsider, acme, 403],
        ["/staff", ada, acme, 200],
        ["/staff", ada, globex, 403],
      ])
        expect([path, user?.id, context, (await ask(path, user, context)).status]).toEqual([
          path,
          user?.id,
          context,
          status,
        ]);
    });

    it("tells getUser the location, so that it can load only the assignments there", async () => {
      const calls = [];
      const getUser = (input, target) => {
        calls.push(target);
        const { user } = sent(input);
        return user && { ...user, scopedRoles: user.scopedRoles.filter((one) => one.scope.org === target.scope.org) };
      };
      const logged = (input) => calls.push("load") && load(input);
      const guard = guardsOf({ scope, getUser }, SAAS).requirePermission("invoice:delete", { load: logged });
      const ask = await serve(["/orgs/:org", "/"].map((path) => [path, guard]));
      const trace = async (...request) => [(await ask(...request)).status, ...calls.splice(0)];
      expect(await trace("/", ada, acme)).toEqual([200, { scope: {} }, "load", { scope: { org: "acme" }, ...acme }]);
      expect(await trace("/orgs/acme", ada, acme)).toEqual([200, { scope: { org: "acme" } }, "load"]);
      expect(await trace("/orgs/globex", ada, globex)).toEqual([403, { scope: { org: "globex" } }]);
      expect(await trace("/", null, acme)).toEqual([401, { scope: {} }]);
    });

    it("tells /me about one organisation only", async () => {
      const ask = await serve([["/orgs/:org/me", guardsOf({ scope }, SAAS).me]]);
      expect((await ask("/orgs/globex/me", ada)).body).toEqual({
        id: "ada",
        roles: [],
        scopedRoles: [{ role: "viewer", scope: { org: "globex" } }],
        permissions: ["invoice:read", "invoice"],
        conditional: [],
      });
    });
  });

  it("gives a usage example that compiles as an ES module", () => {
    const matrices = [SAAS, matrixOf({ user: {} }, { edit: { user: ["own"] } })];
    const content = (matrix) => `${declarations}
      declare function find(id: unknown): Promise<{ ownerId: string } | null>;
      ${target(matrix, {}).usage}`;
    const files = [
      ...matrices.map((matrix, at) => ({ name: `${at}/use.ts`, content: content(matrix) })),
      { name: "package.json", content: '{ "type": "module" }' },
    ];
    const options = { module: "nodenext", verbatimModuleSyntax: true, noPropertyAccessFromIndexSignature: false };
    expect(projectOf(matrices, target, {}, files).typeErrors(options)).toEqual([]);
  });
});
