import { readFileSync } from "node:fs";
import { exportMatrix } from "@rolegrid/shared/export/registry";
import { parseMatrix } from "@rolegrid/shared/matrix/parse";
import { describe, expect, it } from "vitest";
import { clientOf } from "../../testing/client";
import { blogServer } from "../../testing/test-server";
import matrix from "./matrix.json";

const M = "/matrices/:slug";
const DRAFT = `${M}/drafts/:id`;
const ENVIRONMENT = `${M}/environments/:name`;

/** The least role and the token scope that each route needs. It is not derived from the routes, so it can catch their mistakes. */
const EXPECTED = [
  [
    "open",
    null,
    [
      "GET /health",
      "POST /setup",
      "GET /auth/session",
      "POST /auth/sign-in/email",
      "POST /auth/sign-out",
      "POST /auth/link/read",
      "POST /auth/link/use",
      "GET /auth/sso/start",
      "GET /auth/sso/callback",
    ],
  ],
  [
    "no role",
    null,
    [
      "GET /me",
      "POST /me/password",
      "POST /me/two-factor/offer",
      "POST /me/two-factor/confirm",
      "POST /me/two-factor/remove",
      "GET /tokens",
      "POST /tokens",
      "DELETE /tokens/:id",
      "GET /permissions",
    ],
  ],
  ["no role", "read", ["GET /matrices", "GET /activity", "GET /activity/export", "POST /import/preview"]],
  [
    "viewer",
    "read",
    [
      `GET ${M}`,
      `GET ${M}/versions`,
      `GET ${M}/versions/:number`,
      `GET ${M}/versions/:number/export`,
      `GET ${M}/version-at`,
      `GET ${M}/resource-history`,
      `GET ${DRAFT}`,
      `GET ${DRAFT}/review`,
      `GET ${M}/approvals`,
      `GET ${M}/role-sets`,
      `GET ${M}/locations`,
      `POST ${M}/members/search`,
      `POST ${M}/members/by-location`,
      `GET ${M}/member/assignments`,
      `GET ${M}/report`,
      `POST ${M}/exports`,
      `POST ${M}/notices/preview`,
      `POST ${M}/notices/download`,
      `GET ${M}/environments`,
      `GET ${ENVIRONMENT}/export`,
      `GET ${M}/audits`,
      `GET ${M}/audits/:id`,
    ],
  ],
  [
    "editor",
    "edit",
    [
      "POST /matrices",
      "POST /example",
      "POST /import",
      `POST ${M}/import`,
      `GET ${M}/import`,
      `POST ${M}/drafts`,
      `PATCH ${DRAFT}`,
      `POST ${DRAFT}/steps`,
      `POST ${DRAFT}/update`,
      `POST ${DRAFT}/review`,
      `DELETE ${DRAFT}/review`,
      `POST ${DRAFT}/comments`,
      `POST ${M}/versions/:number/restore`,
      `POST ${M}/versions/:number/revert`,
      `POST ${M}/members/import`,
      `GET ${M}/member-loads`,
      `GET ${M}/member-loads/:id/undo`,
      `POST ${M}/member-loads/:id/undo`,
      `PUT ${M}/member`,
      `DELETE ${M}/member`,
      `POST ${M}/audits`,
      `POST ${M}/audits/zip`,
      `POST ${M}/audits/:id/draft`,
    ],
  ],
  [
    "viewer",
    "read",
    [
      "dismissals",
      "usage",
      "usage/losses",
      "usage/grants",
      "usage/denials",
      "usage/drift",
      "access-reviews",
      "access-reviews/:id/items",
      "access-reviews/:id/evidence",
    ].map((path) => `GET ${M}/${path}`),
  ],
  ["viewer", null, [`POST ${M}/access-reviews/:id/decisions`]],
  ["editor", null, [`PUT ${M}/dismissals/:id`]],
  ["editor", "usage", [`POST ${M}/usage`]],
  [
    "approver",
    null,
    [`POST ${M}/access-reviews`, `PATCH ${M}/access-reviews/:id`, `POST ${M}/access-reviews/:id/close`],
  ],
  ["admin", null, [`PUT ${M}/usage/retention`]],
  ["admin", "erase", [`POST ${M}/member/forget`]],
  ["editor", "publish", [`POST ${DRAFT}/publish`]],
  ["approver", null, [`POST ${DRAFT}/verdict`, `POST ${M}/follow-ups/:id/review`, `POST ${M}/notices/send`]],
  [
    "approver",
    "deploy",
    [`POST ${ENVIRONMENT}/deploy`, `POST ${ENVIRONMENT}/rollback`, `DELETE ${ENVIRONMENT}/deployments/:id`],
  ],
  [
    "admin",
    null,
    [
      `PUT ${M}/approvals`,
      `POST ${M}/environments`,
      `DELETE ${ENVIRONMENT}`,
      "GET /accounts",
      "PATCH /accounts/:id",
      "POST /invitations",
      "DELETE /invitations/:id",
      "GET /settings/sso",
      "PUT /settings/sso",
      "GET /settings/mail",
      "PUT /settings/mail",
      "POST /settings/mail/test",
      "GET /webhooks",
      "POST /webhooks",
      "DELETE /webhooks/:id",
      "POST /webhooks/:id/test",
      "GET /deliveries",
      "POST /deliveries/:id/retry",
    ],
  ],
].flatMap(([role, scope, list]) => list.map((route) => ({ route, role, scope })));

const CLOSED = EXPECTED.filter(({ role }) => role !== "open");
const RANKS = ["no role", "viewer", "editor", "approver", "admin"];
const reaches = (held, { role }) => RANKS.indexOf(held) >= RANKS.indexOf(role);
const routesWhere = (test) => CLOSED.filter(test).map(({ route }) => route);

async function statusOf(client, route) {
  const [method, path] = route.split(" ");
  return (await client.send(method, path.replace(":slug", "blog").replace(/:\w+/g, "999"))).status;
}

/** The requests are incomplete, so one that gets past the guard is mostly a 400 or a 404. */
async function routesOpenTo(client) {
  const open = [];
  for (const { route } of CLOSED) {
    const status = await statusOf(client, route);
    expect([200, 400, 403, 404, 409, 415], route).toContain(status);
    if (status !== 403) open.push(route);
  }
  return open;
}

describe("the dashboard's own permissions", () => {
  it("are enforced by an export that is up to date (npm run permissions)", async () => {
    expect(readFileSync(new URL("generated.ts", import.meta.url), "utf8")).toBe(
      await exportMatrix(parseMatrix(matrix), "typescript"),
    );
  });

  it("cover every route, and refuse protected routes to anonymous requests", async () => {
    const { app } = await blogServer();
    const served = app.routes.filter(({ method, path }) => method !== "ALL" && /^\/api\/(?!openapi)/.test(path));
    expect(new Set(served.map(({ method, path }) => `${method} ${path.slice(4)}`))).toEqual(
      new Set(EXPECTED.map(({ route }) => route)),
    );
    for (const client of [clientOf(app), clientOf(app, { authorization: "Bearer rg_guess" })])
      for (const { route } of CLOSED) expect(await statusOf(client, route), route).toBe(401);
  });

  it.each(RANKS.slice(1))("give the role %s its routes and no others", async (role) => {
    const { join } = await blogServer();
    expect(await routesOpenTo(await join(role, { name: "tester" }))).toEqual(
      routesWhere((entry) => reaches(role, entry)),
    );
  });

  it.each(RANKS.slice(1))("keep the role %s of one matrix to that matrix", async (role) => {
    const { join, post } = await blogServer();
    await post("/matrices", { name: "Other" });
    const here = await join(role, { name: "here", matrix: "blog" });
    const elsewhere = await join(role, { name: "elsewhere", matrix: "other" });
    expect(await routesOpenTo(here)).toEqual(
      routesWhere((entry) => reaches(entry.route.includes(M) ? role : "no role", entry)),
    );
    expect(await routesOpenTo(elsewhere)).toEqual(routesWhere((entry) => reaches("no role", entry)));
    expect((await elsewhere.get("/matrices")).body.matrices.map(({ slug }) => slug)).toEqual(["other"]);
    expect(new Set((await elsewhere.get("/activity")).body.entries.map(({ matrix }) => matrix))).toEqual(
      new Set(["other"]),
    );
    expect((await elsewhere.get("/matrices/blgo")).text).toBe((await elsewhere.get("/matrices/blog")).text);
  });

  it.each(["read", "edit", "publish", "deploy"])("give an admin's token with the scope %s only that", async (scope) => {
    const { token } = await blogServer();
    expect(await routesOpenTo(await token([scope]))).toEqual(
      routesWhere((entry) => [scope, "read"].includes(entry.scope)),
    );
  });

  it("let a token that only sends usage read nothing", async () => {
    expect(await routesOpenTo(await (await blogServer()).token(["usage"]))).toEqual([`POST ${M}/usage`]);
  });

  it("let a token that only erases read nothing", async () => {
    expect(await routesOpenTo(await (await blogServer()).token(["erase"]))).toEqual([`POST ${M}/member/forget`]);
  });

  it("give a token no more than its owner, and only its own matrix", async () => {
    const { join, post, token } = await blogServer();
    const all = ["read", "edit", "publish", "deploy", "usage", "erase"];
    expect(await routesOpenTo(await (await join("viewer")).token(all))).toEqual(
      routesWhere(({ scope }) => scope === "read"),
    );
    await post("/matrices", { name: "Other" });
    const limited = await token(all, { matrix: "other" });
    expect(await routesOpenTo(limited)).toEqual(routesWhere(({ role, scope }) => role === "no role" && scope));
    expect((await limited.get("/matrices")).body.matrices.map(({ slug }) => slug)).toEqual(["other"]);
  });
});
