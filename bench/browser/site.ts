import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, chromium, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { findSystemBrowser } from "../../scripts/find-browser.js";
import { bodyOf, type Client, withServer } from "../server";

/** A new browser window keeps the processor busy for a moment. */
const WARM_UP_MS = 700;

/** The built server with a signed-in admin, and a browser. */
export interface Site {
  post<Body>(path: string, body: unknown): Promise<Body>;
  /** Opens the address with an empty cache, and closes the page when `work` is done. */
  visit<Result>(address: string, work: (page: Page) => Promise<Result>): Promise<Result>;
}

const [probe] = buildSync({ entryPoints: ["bench/browser/probe.ts"], bundle: true, write: false }).outputFiles;

async function newPage(browser: Browser, url: string, cookies: string[]): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, baseURL: url });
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
  await withServer(run).finally(() => browser.close());
}
