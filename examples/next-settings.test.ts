import { mkdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, it } from "vitest";
import { exportNext } from "../shared/src/export/next/next";
import { projectWith } from "../shared/src/export/testing/project";
import { matrixOf } from "../shared/src/testing/matrices";
import { run, start } from "./processes";

const resources = [
  { key: "/", kind: "page", cells: { member: "allow" } },
  { key: "/[slug]", kind: "page", cells: { member: "allow" } },
  { key: "GET /api/news", kind: "api", cells: { guest: "allow" } },
  { key: "DELETE /api/news", kind: "api", cells: { member: "allow" } },
];
const { files, usage } = exportNext(matrixOf({ guest: { anonymous: true }, member: {} }, {}, { resources }), {});

const PAGE = "export default function Page() { return 'Members only'; }";
const APP_ROUTER = {
  "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/page.js": PAGE,
  "app/[slug]/page.js": PAGE,
  "app/api/news/route.js": "export const GET = () => Response.json([]);",
};
// The i18n setting belongs to the Pages Router.
const PAGES_ROUTER = {
  "pages/index.js": PAGE,
  "pages/[slug].js": PAGE,
  "pages/api/news.js": "export default (_, response) => response.status(204).end();",
};

/** Builds and starts an application whose matcher is the one that the export suggests. */
async function serve({ version, entry, settings, pages }) {
  const config = { ...settings, typescript: { ignoreBuildErrors: true }, experimental: { cpus: 1 } };
  const own = {
    ...pages,
    "package.json": "{}",
    "next.config.js": `module.exports = ${JSON.stringify(config)};`,
    [`${entry}.js`]: `import { createGuards } from "./next-guards";
      const getUser = (headers) => headers.has("x-member") && { roles: ["member"] };
      export const ${entry} = createGuards({ getUser }).proxy;
      ${/^export const config.*/m.exec(usage)[0]}`,
  };
  const { folder } = projectWith([...files, ...Object.entries(own).map(([name, content]) => ({ name, content }))]);
  const modules = join(folder, "node_modules");
  rmSync(modules);
  mkdirSync(modules);
  for (const [name, installed] of Object.entries({ next: version, react: "react", "react-dom": "react-dom" }))
    symlinkSync(realpathSync(resolve("examples/node_modules", installed)), join(modules, name), "junction");
  const next = join(modules, "next/dist/bin/next");
  run(folder, next, "build");
  const address = await start(folder, next, "start", "--hostname", "127.0.0.1", "--port", "0");
  return async (path, init) => {
    const { status, headers } = await fetch(address + path, { redirect: "manual", ...init });
    return headers.has("location") ? new URL(headers.get("location"), address).pathname : status;
  };
}

it.each([
  {
    title: "basePath on Next.js 16",
    version: "next",
    entry: "proxy",
    settings: { basePath: "/shop", turbopack: { root: "/" } },
    pages: APP_ROUTER,
    signIn: { "/shop": "/shop/login", "/shop/orders": "/shop/login", "/shop/favicon-ico": "/shop/login" },
  },
  {
    title: "i18n on Next.js 15",
    version: "next-15",
    entry: "middleware",
    settings: { i18n: { locales: ["en", "fr"], defaultLocale: "en" } },
    pages: PAGES_ROUTER,
    signIn: { "/": "/login", "/en": "/login", "/fr": "/fr/login", "/fr/orders": "/fr/login" },
  },
])("keeps visitors off a restricted home page with $title", { timeout: 300_000 }, async (application) => {
  const ask = await serve(application);
  for (const [path, signIn] of Object.entries(application.signIn)) {
    const replies = [await ask(path), await ask(path, { headers: { "x-member": "yes" } })];
    expect.soft(replies, path).toEqual([signIn, 200]);
  }
  const preflight = (method) =>
    ask(`${application.settings.basePath ?? ""}/api/news`, {
      method: "OPTIONS",
      headers: { origin: "https://app.example", "access-control-request-method": method },
    });
  expect([await preflight("GET"), await preflight("DELETE")]).toEqual([204, 401]);
});
