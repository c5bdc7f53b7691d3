import { describe, expect, it } from "vitest";
import { IMPORTS, reportOn, verdictOn, verdictsOn } from "../testing/applications";

const CHECK = 'if (!(await auth())) redirect("/login");';
const page = (body) => `${IMPORTS} export default async function Page({ children }) { ${body} }`;
const OPEN = page("return <p>{await db.report.count()}</p>;");
const HANDLER = `${IMPORTS} export const GET = async () => Response.json(await db.report.findMany());`;
const ACTION = `"use server"; ${IMPORTS} export async function wipe() { await db.report.deleteMany(); }`;

describe("a page", () => {
  it.each([
    [`${CHECK} return <p>Figures</p>;`, "protected signed-in"],
    ["if (!(await auth())) return null; return <p>Figures</p>;", "protected signed-in"],
    [
      "if (!(await auth())) return <div><h1>Stop</h1><p>Please sign in</p></div>; return <p>Figures</p>;",
      "protected signed-in",
    ],
    ["return (await auth()) ? <Figures /> : <SignIn />;", "protected signed-in"],
    ["const session = await auth(); return <div>{session ? <Avatar /> : <SignIn />}<p>Figures</p></div>;", "review"],
    ["const session = await auth(); return <div>{session && <Avatar />}<Figures /></div>;", "unprotected"],
    [
      'const session = await auth(); return <p>{session?.user.name ?? "Guest"} {await db.report.count()}</p>;',
      "unprotected",
    ],
    [
      "return <>{(await auth()) && <Avatar />}<div dangerouslySetInnerHTML={{ __html: await db.a.text() }} /></>;",
      "unprotected",
    ],
    ["return <>{(await auth()) && <Avatar />}<LoginHistory /></>;", "review"],
    ['return <p>if (!session) redirect("/")</p>;', "unprotected"],
  ])("%s is %s", (body, verdict) => expect(verdictOn({ "app/reports/page.tsx": page(body) })).toBe(verdict));

  it("is protected by a guarded server component that is its only content, but not by one that has siblings", () => {
    const using = (markup) =>
      verdictOn({
        "app/reports/page.tsx": `${page(`return ${markup};`)} async function Inner() { ${CHECK} return <Figures />; }`,
      });
    expect(using("<Suspense fallback={<p>Wait</p>}><Inner /></Suspense>")).toBe("protected signed-in");
    expect(using("<><Inner /><Figures /></>")).toBe("review");
  });

  it("needs review when only a layout guards it, and a layout guards no handler and no action", () => {
    const files = {
      "app/(in)/layout.tsx": page(`${CHECK} return children;`),
      "app/(in)/a/page.tsx": OPEN,
      "app/b/page.tsx": OPEN,
    };
    expect(verdictsOn({ ...files, "app/(in)/c/route.ts": HANDLER, "app/(in)/a/actions.ts": ACTION })).toEqual({
      "page /a": "review signed-in [layout-only]",
      "page /b": "unprotected",
      "GET /c": "unprotected",
      "action wipe": "unprotected",
    });
  });

  it("needs review when only a useEffect in its layout guards it", () => {
    const layout = `"use client"; import { supabase } from "@/absent"; export default function Layout({ children }) {
      useEffect(() => { (async () => { if (!(await supabase.auth.getSession()).data.session) router.push("/login"); })(); });
      return children; }`;
    expect(verdictOn({ "app/a/layout.tsx": layout, "app/a/page.tsx": OPEN })).toBe("review [browser-only]");
  });

  it("needs review when only the browser guards it", () => {
    const client = (body) =>
      verdictOn({
        "app/a/page.tsx": `"use client"; import { useSession } from "next-auth/react"; export default function Page() { ${body} }`,
      });
    expect(client("const { data } = useSession(); if (!data) return null; return <Figures />;")).toBe(
      "review [browser-only]",
    );
    expect(
      client(
        'const { status } = useSession(); useEffect(() => { if (status === "unauthenticated") go(); }); return <Figures />;',
      ),
    ).toBe("review [browser-only]");
    expect(client("return <SignedIn><Figures /></SignedIn>;")).toBe("review");
  });
});

describe("middleware", () => {
  const routes = {
    "app/reports/page.tsx": OPEN,
    "app/reports/[id]/page.tsx": OPEN,
    "app/api/reports/route.ts": HANDLER,
    "app/actions.ts": ACTION,
  };
  const behind = (code, file = "middleware.ts") => Object.values(verdictsOn({ ...routes, [file]: IMPORTS + code }));
  const [GUARDED, OPEN_ROUTE, MISSED] = [
    "review signed-in [middleware-only]",
    "unprotected",
    "unprotected [matcher-misses]",
  ];
  const REFUSE = 'NextResponse.redirect(new URL("/login", request.url))';

  it("marks the routes that it guards for review, and reports those that its matcher misses", () => {
    const guard = `export const proxy = auth((request) => { if (!request.auth) return ${REFUSE}; });`;
    const matching = (matcher) => behind(`${guard} export const config = { matcher: ${matcher} };`, "proxy.ts");
    expect(matching('["/reports"]')).toEqual([GUARDED, MISSED, MISSED, OPEN_ROUTE]);
    expect(matching('[{ source: "/reports/:path*" }]')).toEqual([GUARDED, GUARDED, MISSED, OPEN_ROUTE]);
    expect(matching('"/((?!api|_next).*)"')).toEqual([GUARDED, GUARDED, MISSED, OPEN_ROUTE]);
  });

  it.each([
    `export async function middleware(request) { if (["/reports"].some((one) => request.nextUrl.pathname.startsWith(one)) && !(await auth())) return ${REFUSE}; return NextResponse.next(); }`,
    `import { clerkMiddleware, createRouteMatcher } from "@clerk/nextjs/server"; const isIn = createRouteMatcher(["/reports(.*)"]);
     export default clerkMiddleware(async (clerk, request) => { if (isIn(request)) await clerk.protect(); });`,
    `import NextAuth from "next-auth";
     export default NextAuth({ callbacks: { authorized: ({ auth, request }) => !/^.reports/.test(request.nextUrl.pathname) || !!auth } }).auth;`,
  ])("guards only the paths that its code picks: %s", (code) =>
    expect(behind(code)).toEqual([GUARDED, GUARDED, OPEN_ROUTE, OPEN_ROUTE]),
  );

  it.each([
    'export { auth as middleware } from "@/auth";',
    'import { clerkMiddleware } from "@clerk/nextjs/server"; export default clerkMiddleware();',
    "export async function middleware() { await auth(); return NextResponse.next(); }",
  ])("guards nothing if it never refuses a caller: %s", (code) =>
    expect(new Set(behind(code))).toEqual(new Set([OPEN_ROUTE])),
  );
});

describe("a server action", () => {
  it("needs a check of its own, whatever its page has checked", () => {
    const code = page(`const session = await auth(); if (!session) redirect("/login");
      async function guarded() { "use server"; ${CHECK} await db.post.deleteMany(); redirect("/"); }
      const captured = async () => { "use server"; if (!session) return; await db.post.deleteMany(); };
      return <form action={async () => { "use server"; await db.post.deleteMany(); }} />;`);
    expect(verdictsOn({ "app/a/page.tsx": code })).toEqual({
      "page /a": "protected signed-in",
      "action guarded": "protected signed-in",
      "action captured": "unprotected",
      "action action": "unprotected",
    });
  });

  it("is found for each export of a 'use server' file, through wrappers and builders", () => {
    const code = `"use server"; ${IMPORTS} import { createSafeActionClient } from "next-safe-action";
      const open = createSafeActionClient();
      const closed = open.use(async ({ next }) => { ${CHECK} return next({ ctx: {} }); });
      const work = async () => { await db.post.deleteMany(); };
      export type Id = string;
      export const a = closed.inputSchema({}).action(work), b = open.action(work);
      export async function c() { if (await auth()) await work(); redirect("/"); }
      export async function d(session) { if (session.user) await work(); }
      export async function e() { if (await auth()) await db.seen.touch(); await db.jobs.kickOff(); redirect("/"); }`;
    expect(verdictOn({ "lib/actions.ts": code, "lib/other.ts": `// "use server"\nexport async function f() {}` })).toBe(
      "protected signed-in | unprotected | protected signed-in | unprotected | review",
    );
  });
});

it("ranks admin paths and writes first, and gives advice on open writes without a rate limit", () => {
  const post = (body = "") => `${IMPORTS} export async function POST() { ${body} await db.user.create({}); }`;
  const { routes, advice } = reportOn({
    "app/admin/page.tsx": OPEN,
    "app/api/posts/route.ts": post(),
    "app/reports/page.tsx": OPEN,
    "app/login/page.tsx": OPEN,
    "app/auth/callback/route.ts": HANDLER,
    "app/api/auth/delete-user/route.ts": post(),
    "app/api/users/[id]/reset-password/route.ts": post(),
    "app/api/register/route.ts": post(),
    "app/api/login/route.ts": post("await rateLimiter.limit();"),
  });
  expect(routes.map(({ status, severity }) => (status === "public" ? status : severity)).join(" ")).toBe(
    "critical high medium public public high high public public",
  );
  expect(advice.map(({ subject }) => subject)).toEqual(["POST /api/register"]);
});
