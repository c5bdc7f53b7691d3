import { expect, it } from "vitest";
import { IMPORTS, reportOn, verdictsOn } from "../testing/applications";

const PAGE = "export default function Page() { return <p>Text</p>; }";
const GET = "export function GET() { return Response.json({ a: 1 }); }";
const labelsIn = (files) => Object.keys(verdictsOn(files));
const pagesAt = (...paths) => Object.fromEntries(paths.map((path) => [path, PAGE]));

it("gives each page of the App Router its URL path", () => {
  const files = pagesAt(
    "src/app/(shop)/cart/page.js",
    "src/app/docs/[[...slug]]/page.tsx",
    "src/app/board/@side/news/page.jsx",
    "src/app/feed/@modal/(..)photo/[id]/page.tsx",
    "src/app/%5Fopen/page.tsx",
    "src/app/pages/app/page.tsx",
    "src/app/_private/page.tsx",
    "src/app/cart/list.tsx",
    "src/app/cart/page.test.tsx",
  );
  expect(labelsIn(files)).toEqual(
    ["/cart", "/docs/[[...slug]]", "/board/news", "/photo/[id]", "/_open", "/pages/app"].map((path) => `page ${path}`),
  );
});

it("finds each application of a monorepo, with its base path, and no other framework's pages", () => {
  const files = {
    ...pagesAt(
      "apps/app/app/a/page.tsx",
      "apps/old/pages/b/index.tsx",
      "apps/old/pages/_app.tsx",
      "apps/vite/src/pages/c.tsx",
    ),
    "apps/app/next.config.mjs": 'const base = "/shop"; export default withPlugin({ basePath: base });',
    "apps/old/package.json": '{ "dependencies": { "next": "12" } }',
    "apps/vite/package.json": '{ "dependencies": { "vite": "8" } }',
  };
  expect(labelsIn(files)).toEqual(["page /shop/a", "page /b"]);
});

it("finds each method of a handler, however it is exported", () => {
  const files = {
    "lib/handlers.ts": `${GET} export const PUT = GET;`,
    "app/a/route.ts":
      'export * from "@/lib/handlers"; export { GET as POST } from "@/lib/handlers"; export const runtime = "edge";',
    "app/api/auth/[...all]/route.ts": 'import { handlers } from "@/auth"; export const { GET, POST } = handlers;',
    "app/b/route.ts": 'export * from "some-package";',
  };
  expect(verdictsOn(files)).toEqual({
    "GET /a": "unprotected",
    "POST /a": "unprotected",
    "PUT /a": "unprotected",
    "GET /api/auth/[...all]": "public",
    "POST /api/auth/[...all]": "public",
    "ALL /b": "review",
  });
});

it("classifies each method of a Pages Router API route, and a page by its getServerSideProps", () => {
  const api = (body) => `${IMPORTS} export default async function handler(req, res) { ${body} }`;
  const page = (answer) =>
    `${IMPORTS} ${PAGE} export async function getServerSideProps() { if (!(await auth())) return ${answer}; return { props: { a: 1 } }; }`;
  const files = {
    "pages/api/a.ts": api(`switch (req.method) {
      case "GET": if (!(await auth())) return res.status(401).end(); return res.json(await db.a.findMany());
      case "DELETE": await db.a.deleteMany(); return res.end();
      default: res.status(405).end(); }`),
    "pages/api/b.ts": api("if (!(await auth())) res.status(401).end(); res.json(await db.a.findMany());"),
    "pages/api/c.ts": api(
      'if (req.method === "POST" && !(await auth())) return res.status(401).end(); res.json(await db.a.findMany());',
    ),
    "pages/d.tsx": page('{ redirect: { destination: "/login" } }'),
    "pages/e.tsx": page("{ props: {} }"),
  };
  expect(verdictsOn(files)).toEqual({
    "GET /api/a": "protected signed-in",
    "DELETE /api/a": "unprotected",
    "ALL /api/b": "unprotected",
    "POST /api/c": "protected signed-in",
    "ALL /api/c": "unprotected",
    "page /d": "protected signed-in",
    "page /e": "unprotected",
  });
});

it("reports files that do not parse or that loop for ever, and still audits the rest", () => {
  const { routes, findings } = reportOn({
    "app/a/route.ts": "\nexport function GET( {",
    "app/b/page.tsx": `export default () => ${"[".repeat(100_000)}`,
    "app/bb/route.ts": `export const GET = ${"a=>".repeat(100_000)}1`,
    "app/c/route.ts":
      'import { must } from "@/broken"; export function GET() { must(); return Response.json({ a: 1 }); }',
    "broken.ts": "export const = ;",
    "app/d/route.ts":
      "const a = () => a() + a() + b() + b(), b = () => a(); export function GET() { while (true) a(); }",
    "app/e/route.ts": 'export { GET } from "./route";',
    "app/f/route.ts": GET,
  });
  expect(routes.map(({ status }) => status).join(" ")).toMatch(
    /^review review review review (review|unprotected) review unprotected$/,
  );
  expect(routes[0].line).toBe(2);
  expect(
    findings
      .filter(({ rule }) => rule === "unreadable")
      .map(({ file }) => file)
      .sort(),
  ).toEqual(["app/a/route.ts", "app/b/page.tsx", "app/bb/route.ts", "broken.ts"]);
});
