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
  const setup = { getUser: (input) => sent(input).user, context: ({ input }) => sent(input).context };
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
    const [user, record] = [{ id: 1, roles: ["viewer", "user"], secret: "s" }, { ownerId: 1 }];
    expect((await ask("/world", user, { record })).body).toEqual({ user, record });
    const { headers, body } = await ask("/me", user);
    expect(headers["cache-control"]).toBe("no-store");
    expect(body).toEqual({
      id: 1,
      roles: ["viewer", "user"],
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

  it("gives a usage example that compiles as an ES module", () => {
    const content = `${declarations}
      declare function find(id: unknown): Promise<{ ownerId: string } | null>;
      ${target(worldbuilding, {}).usage}`;
    const files = [
      { name: "0/use.ts", content },
      { name: "package.json", content: '{ "type": "module" }' },
    ];
    const options = { module: "nodenext", verbatimModuleSyntax: true, noPropertyAccessFromIndexSignature: false };
    expect(projectOf([worldbuilding], target, {}, files).typeErrors(options)).toEqual([]);
  });
});
