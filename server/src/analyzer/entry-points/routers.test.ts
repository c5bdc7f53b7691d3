import { describe, expect, it } from "vitest";
import { verdictOn, verdictsOn } from "../testing/applications";

const IN = "protected signed-in";

describe("Express", () => {
  const HEAD = `import express from "express"; import { db } from "./db"; const app = express();
    const guard = (req, res, next) => (req.session.userId ? next() : res.sendStatus(401));
    const list = async (req, res) => res.json(await db.post.findMany());`;
  const server = (code) => verdictOn({ "server.ts": HEAD + code });

  it.each([
    ['app.get("/a", guard, list);', IN],
    ['app.get("/a", [express.json(), guard], list);', IN],
    ['app.get("/a", list, guard);', "unprotected"],
    ['app.get("/a", list); app.use(guard); app.get("/b", list);', `unprotected | ${IN}`],
    [
      'app.use("/a", guard); app.get("/a/b", list); app.get("/ab", list); app.get("/:any", list);',
      `${IN} | unprotected | unprotected`,
    ],
    ['app.all("/a/*", guard); app.get("/a/b", list); app.get("/a", list);', `${IN} | unprotected`],
    ['app.all("/a/*", guard); app.get("/a/:id?", list);', "unprotected"],
    ['function secure() { if (process.env.DEV) return; app.use(guard); } secure(); app.get("/a", list);', "review"],
    ['function start() { if (process.env.DEV) return; app.use(guard); app.get("/a", list); } start();', IN],
    [
      'const on = { guard: false }; if (process.env.STRICT) on.guard = true; if (on.guard) app.use(guard); app.get("/a", list);',
      "review",
    ],
    ['app.get("/a", [guard].filter(() => process.env.STRICT), list);', "review"],
    ['app.get("/a", [guard].filter(Boolean), list);', IN],
    ['const before = [guard]; if (process.env.DEV) before.pop(); app.get("/a", ...before, list);', "review"],
    ['app.get("/a", require("express-oauth2-jwt-bearer").auth(), list);', IN],
    ['app.get("/a", require("express-oauth2-jwt-bearer").auth({ authRequired: false }), list);', "review"],
    ['app.get("/a", require("express-jwt").expressjwt({ credentialsRequired: true }), list);', IN],
    ['app.get("/a", require("express-jwt").expressjwt({ ...require("settings") }), list);', "review"],
    ['app.get("/a", require("express-openid-connect").requiresAuth((req) => !req.query.open), list);', "review"],
    ['app.get("/a", require("passport").authenticate(process.env.STRATEGY), list);', "review"],
    ['app.route("/a").get(list).post(guard, list);', `unprotected | ${IN}`],
    ['if (process.env.STRICT) app.use(guard); app.get("/a", list);', "review"],
    ['app.get("/a", (req, res, next) => { if (!req.user) res.sendStatus(401); next(); }, list);', "unprotected"],
    ['app.get("/a", (req, res, next) => (req.user ? next() : next(new Error())), list);', IN],
    [
      'app.use((req, res, next) => { req.user = { id: 1 }; next(); }); app.get("/a", (req, res) => (req.user ? list(req, res) : res.sendStatus(401)));',
      "review",
    ],
    ['import passport from "passport"; app.get("/a", passport.authenticate("jwt"), list);', IN],
    ['import { checkAuth } from "in-house"; app.get("/a", checkAuth, list);', "review"],
    ['app.get("/a", (req, res, next) => (req.auth ? next() : res.sendStatus(401)), list);', "review"],
    ['import { ADMIN } from "paths"; app.use(ADMIN, guard); app.get("/a", list);', "unprotected"],
    ['app.get("/a", (req, res, next) => (req.user ? next() : next("route"))); app.get("/a", list);', "review"],
    ['const part = express.Router(); part.get("/a", list);', "review"],
    ['app.set("views", "x"); app.get("views"); app.use("/files", (req, res) => res.sendFile("a"));', "unprotected"],
  ])("%s", (code, verdict) => expect(server(code)).toBe(verdict));

  it("follows mounted routers across CommonJS files, with a token and a role", () => {
    const files = {
      "app.js": `const express = require("express"); const { signedIn, only } = require("./guards");
        module.exports = function createApp() {
          const app = express();
          app.use("/open", require("./posts"));
          app.use("/v1", signedIn, require("./posts"));
          require("./admin")(app, signedIn, only("admin"));
          return app;
        };`,
      "posts.js":
        'const router = require("express").Router(); router.delete("/posts/:id", (req, res) => res.json({ a: 1 })); module.exports = router;',
      "admin.js":
        'module.exports = (app, ...guards) => { app.get("/admin", ...guards, (req, res) => res.render("admin")); };',
      "guards.js": `const jwt = require("jsonwebtoken");
        exports.signedIn = (req, res, next) => { try { req.user = jwt.verify(req.headers.token); next(); } catch { res.status(401).end(); } };
        exports.only = (...roles) => (req, res, next) => (roles.includes(req.user.role) ? next() : res.status(403).end());`,
    };
    expect(verdictsOn(files)).toEqual({
      "DELETE /open/posts/:id": "unprotected",
      "DELETE /v1/posts/:id": IN,
      "GET /admin": "protected role admin",
    });
  });

  it("knows that an import registers its routes before the importer's middleware", () => {
    const files = {
      "app.ts": `${HEAD} export { app, guard, list };`,
      "index.ts": 'import { app, guard } from "./app"; import "./routes"; app.use(guard);',
      "routes.ts": 'import { app, list } from "./app"; app.get("/a", list);',
    };
    expect(verdictOn(files)).toBe("unprotected");
  });
});

describe("Hono", () => {
  const HEAD = `import { Hono } from "hono"; import { jwt } from "hono/jwt"; import { db } from "./db"; const app = new Hono();
    const guard = async (c, next) => { if (!c.get("user")) return c.json({}, 401); await next(); };
    const list = async (c) => c.json(await db.post.findMany());`;
  const server = (code) => verdictsOn({ "server.ts": HEAD + code });

  it("applies middleware to its exact path, or below a wildcard, and only to routes registered after it", () => {
    const code =
      'app.get("/b/early", list).use("/a", guard).use("/b/*", jwt({})).get("/a", list).get("/a/x", list).get("/b", list).post(list);';
    expect(server(code)).toEqual({
      "GET /b/early": "unprotected",
      "GET /a": IN,
      "GET /a/x": "unprotected",
      "GET /b": IN,
      "POST /b": IN,
    });
  });

  it("follows mounts and base paths", () => {
    const code =
      'const posts = new Hono().use(guard).on(["PUT"], "/:id", list); app.basePath("/api").route("/posts", posts).get("/open", list);';
    expect(server(code)).toEqual({ "PUT /api/posts/:id": IN, "GET /api/open": "unprotected" });
  });

  it("does not count a check after next(), or a response that is not returned", () => {
    const using = (body) => server(`app.get("/a", async (c, next) => { ${body} }, list);`)["GET /a"];
    expect(using('await next(); if (!c.get("user")) return c.json({}, 401);')).toBe("review");
    expect(using('if (!c.get("user")) c.json({}, 401); await next();')).toBe("unprotected");
  });
});
