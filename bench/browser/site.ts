import { cpSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, chromium, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { build } from "vite";
import { findSystemBrowser } from "../../scripts/find-browser.js";
import { precompress } from "../../scripts/precompress.js";
import { folder } from "../processes";
import { bodyOf, type Client, withServer } from "../server";

/** AG Grid Community as it comes, and cut down to what this page needs. */
export const PEER_PATHS = { stock: "/assets/stock/", trimmed: "/assets/trimmed/" };

/** A new browser window keeps the processor busy for a moment. */
const WARM_UP_MS = 700;

/** The built server with a signed-in admin, and a browser. */
export interface Site {
  post<Body>(path: string, body: unknown): Promise<Body>;
  /** Opens the address with an empty cache, in a context that ends with `work`. */
  visit<Result>(address: string, work: (page: Page) => Promise<Result>): Promise<Result>;
}

const [probe] = buildSync({ entryPoints: ["bench/browser/probe.ts"], bundle: true, write: false }).outputFiles;

/** A copy of the product with the peers among its assets, built by the same tools. Returns its command line. */
async function installWithPeers(): Promise<string> {
  const dist = join(folder, "dist");
  cpSync("dist", dist, { recursive: true });
  cpSync("package.json", join(folder, "package.json"));
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  for (const base of Object.values(PEER_PATHS)) {
    const outDir = join(dist, "web", base);
    const define = { IS_TRIMMED: base === PEER_PATHS.trimmed };
    await build({ root: "bench/browser/peer", base, define, logLevel: "error", build: { outDir } });
    precompress(join(outDir, "assets"));
  }
  return join(dist, "cli.js");
}

async function newPage(browser: Browser, url: string, cookies: string[]): Promise<Page> {
  // AG Grid adds style elements, which our content security policy would block.
  const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, baseURL: url, bypassCSP: true });
  await page.context().addCookies(
    cookies.map((cookie) => {
      const [name = "", ...value] = cookie.split("=");
      return { url, name, value: value.join("=") };
    }),
  );
  await page.addInitScript(probe?.text ?? "");
  return page;
}

export async function withSite(work: (site: Site) => Promise<void>): Promise<void> {
  const cli = await installWithPeers();
  const browser = await chromium.launch({ executablePath: findSystemBrowser() });
  const run = (admin: Client, { origin }: { origin: string }): Promise<void> =>
    work({
      post: (path, body) => bodyOf(admin.post(path, body)),
      async visit(address, use) {
        const page = await newPage(browser, origin, [...admin.cookies.values()]);
        await sleep(WARM_UP_MS);
        await page.goto(address, { waitUntil: "commit" });
        return use(page).finally(() => page.close());
      },
    });
  await withServer(run, cli).finally(() => browser.close());
}
