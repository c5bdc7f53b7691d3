import { describe, expect, it } from "vitest";
import { IMPORTS, reportOn, verdictOn } from "../testing/applications";

const WORK = "return Response.json(await db.post.delete({}));";
const SIGNED_IN = "protected signed-in";
const route = (code, more = {}) => verdictOn({ "app/api/posts/route.ts": IMPORTS + code, ...more });
const handler = (check, more) => route(`export async function POST(request) { ${check}\n${WORK} }`, more);
const S = "const session = await auth();";

describe("a check in a route handler", () => {
  it.each([
    `${S} if (!session) return deny();`,
    `${S} if (session?.user?.id == null) throw new Error("no");`,
    `${S} if (!session || !session.user) { console.warn("no"); return NextResponse.json({ error: "no" }); }`,
    `if (!(await auth())) redirect("/login");`,
    `const log = (body) => fetch("https://example.com", { method: "POST", body }); log("hello"); if (!(await auth())) return deny();`,
    `const { user } = (await auth()) ?? {}; if (!user) return deny();`,
    `const [session, body] = await Promise.all([auth(), request.json()]); if (!session) return deny();`,
    `const body = await request.json(); if (!body.id) return new Response("", { status: 400 }); ${S} if (!session) return deny();`,
    `let session; try { session = await auth(); } catch { return deny(); } if (!session) return deny();`,
    `const user = await auth().then((session) => session?.user); if (!user) return deny();`,
    `${S} const isIn = Boolean(session); switch (isIn) { case false: return deny(); }`,
  ])("protects: %s", (check) => expect(handler(check)).toBe(SIGNED_IN));

  it.each([
    "",
    "// const session = await auth(); if (!session) return deny();",
    'const note = "await auth(); if (!session) return deny();";',
    S,
    `${S} console.log(session?.user?.name ?? "guest");`,
    `${S} if (!session) console.warn("no");`,
    `${S} if (!session) deny();`,
    `${S} if (session) return deny();`,
    `${S} if (session && !session.user) return deny();`,
    `${S} if (session === undefined) return deny();`,
    `${S} if (false && !session) return deny();`,
    `${S} try { if (!session) redirect("/login"); } catch {}`,
    `${S} [1].forEach(() => { if (!session) return deny(); });`,
    `async function check() { if (!(await auth())) throw new Error(); }`,
    `const auth = async () => ({ user: {} }); ${S} if (!session) return deny();`,
    `${S} const check = async () => { if (!session) throw new Error(); }; await check().catch(() => {});`,
    `let session = await auth(); session ??= { user: { id: "guest" } }; if (!session) return deny();`,
    `${S} const state = { isOut: !session }; delete state.isOut; if (state.isOut) return deny();`,
    `${S} const check = async () => { if (!session) throw new Error(); }; await check().finally(() => db.post.deleteMany());`,
  ])("does not protect: %s", (check) => expect(handler(check)).toMatch(/^unprotected/));

  it.each([
    "function* steps() { check(); } steps();",
    "[1, 2].some((step) => step === 1 || check());",
    "[1, 2].every((step) => step === 2 && check());",
    "body.hook?.(check());",
    "body.hooks?.run(check());",
    "let { user } = body; user ??= check();",
  ])("does not protect if it may be skipped: %s", (use) => {
    const before = `${S} const body = await request.json(); const check = () => { if (!session) throw new Error(); };`;
    expect([handler(`${before} check();`), handler(before + use)]).toEqual([SIGNED_IN, "unprotected"]);
  });

  it.each([
    `if (!(await cookies()).get("session")) return deny();`,
    `if (!(await db.key.findFirst({ where: { key: request.headers.get("key") } }))) return deny();`,
    `${S} if (!(await db.member.findFirst({ where: { userId: session?.user.id } }))) return deny();`,
    `${S} if (!session && !(await db.key.findFirst({}))) return deny();`,
    `const { requireUser } = await import("some-package"); await requireUser();`,
    `console.log((await auth()).user.id);`,
    `${S} const state = { user: session?.user, ...(await request.json()) }; if (!state.user) return deny();`,
    `${S} const state = { user: session?.user }; state[request.headers.get("field")] = 1; if (!state.user) return deny();`,
    `if (request.headers.get("key") !== process.env.STRIPE_PUBLISHABLE_KEY) return deny();`,
    `${S} if (!session && process.env.STRICT) return deny();`,
    `${S} if (request.headers.get("x-check")) { if (!session) return deny(); }`,
    `${S} for (const item of await request.json()) if (!session) return deny();`,
    `try { ${S} if (!session) return deny(); } catch (error) { console.error(error); }`,
    `const { upload } = await import("files"); await upload({ async before() { if (!(await auth())) throw new Error(); } });`,
    `await db.directory.handle(request.headers.get("authorization"));`,
    `${S} out: { for (;;) { break out; } if (!session) return deny(); }`,
    `if (!auth) return deny();`,
  ])("needs review: %s", (check) => expect(handler(check)).toBe("review"));

  it("needs review after a call whose result is discarded", () => {
    expect(handler(`await db.jobs.kickOff(); ${S} if (!session) return deny();`)).toBe("review");
  });

  it.each([
    "const file = await db.file.findFirst(); return Response.redirect(file.url);",
    '(await cookies()).set("role", "admin"); return new Response(null);',
    "const done = await db.jobs.run(); return Response.json({ ok: false });",
    'const row = await db.post.findFirst(); row.name = "x"; redirect("/");',
  ])("needs review if it only skips one step, and the handler goes on with: %s", (rest) => {
    expect(route(`export async function POST() { if (await auth()) await db.seen.touch(); ${rest} }`)).toBe("review");
  });

  it("takes changes by a loop or by Object.assign into account", () => {
    const late =
      "let again = false; for (const item of await request.json()) { if (again) await db.post.deleteMany(); again = true; }";
    expect(handler(`${late} if (!(await auth())) return deny();`)).toBe("unprotected [check-after-write]");
    expect(
      handler(
        "const given = { open: false }; Object.assign(given, await request.json()); if (!given.open && !(await auth())) return deny();",
      ),
    ).toBe("review");
  });

  it("does not rely on state that another request can change", () => {
    const using = (test) =>
      route(`const flags = { open: false }, shared = []; export function open(id) { flags.open = true; shared.push(id); }
        export async function GET(request) { if (!${test} && !(await auth())) return deny(); ${WORK} }`);
    expect([using("flags.open"), using("shared.includes(request.url)")]).toEqual(["review", "review"]);
  });

  it("must be awaited", () => {
    const setup = {
      "guard.ts": `${IMPORTS} export async function must() { if (!(await auth())) redirect("/login"); }`,
    };
    expect(handler("const session = auth(); if (!session) return deny();")).toBe("unprotected [not-awaited]");
    expect(handler('const { must } = await import("@/guard"); must();', setup)).toBe("unprotected [not-awaited]");
    expect(handler('const { must } = await import("@/guard"); await must();', setup)).toBe(SIGNED_IN);
  });

  it.each([
    "await db.post.deleteMany();",
    "const made = await db.insert(posts).values({});",
    "await db.query(`DELETE FROM posts WHERE id = $1`);",
    'await fetch("https://example.com", { method: "DELETE" });',
    "kept.push(1);",
    "await store.removePost();",
  ])("must come before the write: %s", (write) => {
    const code = `const kept = []; const store = { async removePost() {} };
      export async function POST() { ${write} if (!(await auth())) return deny(); return Response.json({ done: 1 }); }`;
    expect(route(code)).toBe("unprotected [check-after-write]");
  });

  it("does not count where a visitor gets other data, or data beside the error", () => {
    const answering = (answer) => route(`export async function GET() { ${S} if (!session) return ${answer}; ${WORK} }`);
    expect(answering("Response.json(await db.post.findMany())")).toBe("review");
    expect(answering('Response.json({ error: "no", posts: await db.post.findMany() })')).toBe("review");
    expect(answering("Response.json(await db.post.findMany(), { status: 401 })")).toBe("review");
    expect(answering("Response.json([])")).toBe(SIGNED_IN);
  });

  it("is followed through helpers, barrels, wrappers, classes and workspace packages", () => {
    const files = {
      "lib/index.ts": 'export * from "./guards.js"; export { default as wrap } from "./wrap";',
      "lib/guards.ts": `${IMPORTS} import { cache } from "react";
        const user = cache(async () => (await auth())?.user);
        export async function refusal() { return (await user()) ? null : deny(); }
        export async function userOrRefusal() { return (await user()) ?? deny(); }
        export class Gate { static async pass() { if (!(await user())) throw new Error(); } }
        export const logged = (inner) => (request) => inner(request);
        export async function requireAdmin() { return true; }`,
      "lib/wrap.ts": `${IMPORTS} export default (inner) => async (...args) => ((await auth()) ? inner(...args) : deny());`,
      "packages/gate/package.json": '{ "name": "@made-up/gate", "exports": { ".": { "import": "./dist/main.js" } } }',
      "packages/gate/src/main.ts": 'export { wrap as gated } from "../../../lib";',
    };
    const using = (code) =>
      route(
        `import * as lib from "@/lib"; import { gated } from "@made-up/gate"; const work = async () => { ${WORK} }; ${code}`,
        files,
      );
    const checking = (check) => using(`export const POST = async () => { ${check}; return work(); };`);
    expect(checking("const no = await lib.refusal(); if (no) return no")).toBe(SIGNED_IN);
    expect(checking("const got = await lib.userOrRefusal(); if (got instanceof Response) return got")).toBe(SIGNED_IN);
    expect(checking("await lib.Gate.pass()")).toBe(SIGNED_IN);
    expect(checking("await lib.refusal()")).toBe("unprotected");
    expect(checking("await lib.requireAdmin()")).toBe("unprotected");
    expect(using("export const GET = lib.logged(lib.wrap(work)), POST = lib.logged(work), PUT = gated(work);")).toBe(
      `${SIGNED_IN} | unprotected | ${SIGNED_IN}`,
    );
    expect(using('import { withMagic } from "magic"; export const GET = withMagic(work);')).toBe("review");
  });

  it("is reported with its file and line as evidence", () => {
    const code = `${IMPORTS}export async function GET() {\n  ${S}\n  if (!session) return deny();\n  ${WORK}\n}`;
    const [found] = reportOn({ "app/api/a/route.ts": `\ufeff// é 😀\r\n${code.replaceAll("\n", "\r\n")}` }).routes;
    expect(found).toMatchObject({ file: "app/api/a/route.ts", line: 5, kind: "api", method: "GET", path: "/api/a" });
    expect(found.evidence[0]).toEqual({
      file: found.file,
      line: 7,
      text: "if (!session) return deny();",
      note: "the check",
    });
  });
});

describe("a role", () => {
  const admin = (check) =>
    verdictOn({
      "app/api/admin/route.ts": `${IMPORTS} export async function POST(request) { ${S} if (!session) return deny(); ${check}\n${WORK} }`,
    });

  it.each([
    ['if (session.user.role !== "admin") return deny();', "admin"],
    ['if (!["admin", "editor"].includes(session.user.role)) return deny();', "admin editor"],
    ['if (!session.user.roles.includes("owner")) return deny();', "owner"],
    ['if (!(session.user.role?.split(",").includes("admin") || false)) return deny();', "admin"],
    ["if (!session.user.isAdmin) return deny();", "admin"],
    [
      'const me = await db.user.findUnique({ where: { id: session.user.id } }); if (me?.role !== "ADMIN") return deny();',
      "ADMIN",
    ],
    [
      "const RANK = { user: 1, editor: 2, admin: 3 }; if (RANK[session.user.role] < RANK.editor) return deny();",
      "editor admin",
    ],
  ])("is read from: %s", (check, roles) => expect(admin(check)).toBe(`protected role ${roles}`));

  it.each([
    "",
    'if (session.user.role === "banned") return deny();',
    'const isAdmin = session.user.role === "admin"; console.log(isAdmin);',
    'if (!session.user.role === "admin") return deny();',
  ])("is missing on an admin route with: %s", (check) =>
    expect(admin(check)).toBe("review signed-in [admin-without-role]"),
  );

  it.each([
    'if (session.user.user_metadata.role !== "admin") return deny();',
    'if (request.headers.get("x-user-role") !== "admin") return deny();',
    'if ((await cookies()).get("role")?.value !== "admin") return deny();',
    "if (!(await request.json()).isAdmin) return deny();",
  ])("is reported as editable by the caller in: %s", (check) =>
    expect(admin(check)).toBe("review signed-in [editable-role]"),
  );

  it("protects nothing if it comes from a request header", () => {
    expect(handler('if (request.headers.get("x-role") !== "admin") return deny();')).toBe(
      "unprotected [editable-role]",
    );
  });

  it("is reported when it is checked after the write", () => {
    expect(admin('await db.user.delete({}); if (session.user.role !== "admin") return deny();')).toBe(
      "review signed-in [check-after-write]",
    );
  });
});

describe("a sign-in library", () => {
  it.each([
    ["if (!session.user) return deny();", SIGNED_IN],
    ["if (!session.isLoggedIn) return deny();", SIGNED_IN],
    ["if (session.user === null) return deny();", "unprotected"],
    ["if (!session.basketId) return deny();", "review"],
  ])("is modelled with an iron-session that visitors have too: %s", (check, verdict) => {
    const session = 'const session = await (await import("iron-session")).getIronSession(await cookies(), {});';
    expect(handler(session + check)).toBe(verdict);
  });

  it.each([
    ["body.token, process.env.SECRET", SIGNED_IN],
    ["process.env.LICENCE, process.env.SECRET", "review"],
    ["body.token, body.key", "review"],
  ])("counts as a check only when it verifies the caller's token with the server's key: %s", (given, verdict) => {
    expect(handler(`const body = await request.json(); require("jsonwebtoken").verify(${given});`)).toBe(verdict);
  });

  const SUPABASE = 'import { createServerClient } from "@supabase/ssr"; const supabase = createServerClient();';
  const CLERK = 'import { auth as clerk, currentUser } from "@clerk/nextjs/server";';
  const BETTER = 'import { betterAuth } from "better-auth"; const better = betterAuth({});';
  const STRIPE = 'import Stripe from "stripe"; const stripe = new Stripe();';

  it.each([
    [
      'import { getServerSession } from "next-auth/next";',
      "if (!(await getServerSession())) return deny();",
      SIGNED_IN,
    ],
    [SUPABASE, "const { data: { user } } = await supabase.auth.getUser(); if (!user) return deny();", SIGNED_IN],
    [SUPABASE, "const { error } = await supabase.auth.getUser(); if (error) return deny();", SIGNED_IN],
    [SUPABASE, "const { data } = await supabase.auth.getUser(); if (!data) return deny();", "unprotected"],
    [SUPABASE, "const { data } = await supabase.auth.getClaims(); if (!data?.claims) return deny();", SIGNED_IN],
    [
      SUPABASE,
      "const { data } = await supabase.auth.getSession(); if (!data.session) return deny();",
      "review signed-in",
    ],
    [CLERK, "const { userId } = await clerk(); if (!userId) return deny();", SIGNED_IN],
    [CLERK, "if (!(await clerk())) return deny();", "unprotected"],
    [SUPABASE, "await supabase.auth.updateUser({});", "review"],
    [CLERK, "if (!(await currentUser())) return deny();", SIGNED_IN],
    [CLERK, 'await clerk.protect({ role: "org:admin" });', "protected role org:admin"],
    [CLERK, "clerk.protect();", "unprotected [not-awaited]"],
    [
      CLERK,
      'if (!(await clerk()).has({ permission: "org:post:delete" })) return deny();',
      "protected permission org:post:delete",
    ],
    [
      CLERK,
      'if ((await currentUser())?.unsafeMetadata.role !== "admin") return deny();',
      "review signed-in [editable-role]",
    ],
    [BETTER, "if (!(await better.api.getSession({ headers: await headers() }))) return deny();", SIGNED_IN],
    [
      BETTER,
      'if (!(await better.api.userHasPermission({ body: { permissions: { post: ["delete"] } } })).success) return deny();',
      "protected permission post:delete",
    ],
    ['import jwt from "jsonwebtoken";', 'if (!jwt.decode(request.headers.get("token"))) return deny();', "review"],
    [STRIPE, "try { stripe.webhooks.constructEvent(); } catch { return deny(); }", SIGNED_IN],
    [STRIPE, "try { stripe.webhooks.constructEvent(); } catch {}", "review"],
    [
      'import crypto from "node:crypto";',
      'const mac = crypto.createHmac("sha256", process.env.HOOK_SECRET).update(await request.text()).digest("hex"); if (mac !== request.headers.get("signature")) return deny();',
      SIGNED_IN,
    ],
    [
      'import { timingSafeEqual } from "node:crypto";',
      'if (!timingSafeEqual(Buffer.from(request.headers.get("a")), Buffer.from(request.headers.get("b")))) return deny();',
      "review",
    ],
    ["", 'if (request.headers.get("authorization") !== "Bearer " + process.env.CRON_SECRET) return deny();', SIGNED_IN],
  ])("%s %s", (imports, check, verdict) => {
    expect(route(`${imports} export async function POST(request) { ${check}\n${WORK} }`)).toBe(verdict);
  });

  it("does not protect a handler merely by wrapping it in auth()", () => {
    expect(route(`export const GET = auth(async () => { ${WORK} });`)).toBe("unprotected");
    expect(route(`export const GET = auth(async (request) => { if (!request.auth) return deny(); ${WORK} });`)).toBe(
      SIGNED_IN,
    );
  });
});

describe("the config file", () => {
  const config = (settings) => ({ "rolegrid.audit.json": JSON.stringify(settings) });
  const guards = config({
    guards: [
      { name: "allow", level: "permission" },
      { name: "whoIs", returns: true },
    ],
  });
  const own = (code) =>
    route(`import { allow, whoIs } from "in-house"; const work = async () => { ${WORK} }; ${code}`, guards);

  it("adds the project's own guards", () => {
    expect(own('export async function GET() { await allow("post:read"); return work(); }')).toBe(
      "protected permission post:read",
    );
    expect(own('export const GET = allow("post:read")(work);')).toBe("protected permission post:read");
    expect(own("export async function GET() { if (!(await whoIs())) return deny(); return work(); }")).toBe(SIGNED_IN);
    expect(own("export async function GET() { await whoIs(); return work(); }")).toBe("unprotected");
    expect(own('export async function GET() { allow("post:read"); return work(); }')).toBe("unprotected [not-awaited]");
  });

  it("marks routes as public by path and method, and ignores files", () => {
    const both = `export async function GET() { ${WORK} } export { GET as POST };`;
    expect(route(both, config({ public: ["GET /api/**"] }))).toBe("public | unprotected");
    expect(route(both, config({ public: ["/api"] }))).toBe("unprotected | unprotected");
    expect(route(both, config({ ignore: ["app/api/**"] }))).toBe("");
  });

  it("refuses a field that it does not know", () => {
    expect(() => route("", config({ publik: [] }))).toThrow(/rolegrid.audit.json: line 1.*Did you mean "public"/);
  });
});
