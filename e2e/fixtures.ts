import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join as joinPath } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";

export const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const WATCH_NETWORK = fileURLToPath(new URL("../server/src/testing/watch-network.cjs", import.meta.url));

export const ADMIN = { Name: "Test Admin", Email: "admin@example.com", Password: "correct horse battery" };

/** The built product on a data folder of its own. It comes back on the same port after a stop. */
class Server {
  dataDir = mkdtempSync(joinPath(tmpdir(), "rolegrid-e2e-"));
  link = new URL("http://127.0.0.1:0");
  errors = [];
  /** How far ahead the server's clock is, from its next start. */
  aheadMs = 0;
  /** The origins that its pages asked for anything. */
  requested = new Set();
  networkLog = joinPath(this.dataDir, "network.log");

  /** The hosts that the server itself tried to reach. */
  contacted() {
    return existsSync(this.networkLog) ? readFileSync(this.networkLog, "utf8").trim().split("\n") : [];
  }

  async start(...flags) {
    const clock = this.aheadMs
      ? [`--import=data:text/javascript,const{now}=Date;Date.now=()=>now()+${this.aheadMs}`]
      : [];
    const serve = [CLI, "serve", "--port", this.link.port, "--data", this.dataDir, ...flags];
    const env = { ...process.env, NETWORK_LOG: this.networkLog };
    this.process = spawn(process.execPath, ["--require", WATCH_NETWORK, ...clock, ...serve], { env });
    for await (const line of createInterface(this.process.stdout)) {
      const address = /https?:\S+/.exec(line)?.[0];
      if (!address) continue;
      // Behind a proxy it prints the public address, and keeps its port.
      if (!flags.includes("--public-url")) this.link = new URL(address);
      return;
    }
    throw new Error("The server printed no link");
  }

  async stop() {
    if (this.process.kill("SIGKILL")) await once(this.process, "exit");
  }
}

/** A script error, or anything that the content security policy blocks, fails the test. */
function watch(page, { errors, requested }) {
  page
    .context()
    .on("request", (request) => request.url().startsWith("data:") || requested.add(new URL(request.url()).origin));
  page.on("pageerror", (error) => errors.push(error));
  page.on("console", (message) => message.text().includes("Content Security Policy") && errors.push(message.text()));
}

/** Each test has a server of its own, and begins signed in as its first admin unless `hasAdmin` is off. */
export const test = base.extend({
  hasAdmin: [true, { option: true }],
  server: [
    async ({ page, hasAdmin }, use) => {
      const server = new Server();

      watch(page, server);
      try {
        await server.start();
        const { origin, hash, href } = server.link;
        if (hasAdmin) {
          const data = { token: hash.slice(1), name: ADMIN.Name, email: ADMIN.Email, password: ADMIN.Password };
          await page.request.post(`${origin}/api/setup`, { data, failOnStatusCode: true });
        }
        await page.goto(hasAdmin ? origin : href);
        await expect(
          page.getByRole("heading", { name: hasAdmin ? "Matrices" : "Create the first admin" }),
        ).toBeVisible();
        await use(server);
        const hosts = [...server.contacted(), ...[...server.requested].map((origin) => new URL(origin).hostname)];
        expect(
          hosts.filter((host) => !["127.0.0.1", "localhost"].includes(host)),
          "hosts on the internet",
        ).toEqual([]);
      } finally {
        await server.stop();
        rmSync(server.dataDir, { recursive: true });
      }
      expect(server.errors).toEqual([]);
    },
    { auto: true },
  ],
  /** Opens a page in a browser context of its own, which shares no cookie with the others. */
  async visit({ browser, server }, use) {
    const contexts = [];
    await use(async (address, options) => {
      contexts.push(await browser.newContext(options));
      const page = await contexts.at(-1).newPage();
      watch(page, server);
      await page.goto(address);
      return page;
    });
    for (const context of contexts) await context.close();
  },
  /** The admin invites someone, who joins in their own browser. */
  async colleague({ page, visit }, use) {
    await use(async (name, role, options) => {
      const { link: invitation } = await (
        await page.request.post(new URL("/api/invitations", page.url()).href, {
          data: { email: `${role}-${name.replaceAll(" ", "")}@example.com`, role },
        })
      ).json();
      return join(await visit(invitation, options), name);
    });
  },
});

export const PHONE = { viewport: { width: 390, height: 800 } };

export const apiOf = (page, path) => page.url().replace(/\/m\/([^/?]+).*/, `/api/matrices/$1${path}`);

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const link = (page, name) => page.getByRole("link", { name, exact: true });
export const cell = (page, role, resource) =>
  page.getByRole("gridcell", { name: new RegExp(`^${role}, ${resource},`) });
export const footer = (page) => page.locator("footer");

export const tab = (page, name) => page.getByRole("tab", { name });
export const panel = (page) => page.getByRole("complementary");
/** Goes to an item of the side bar, and then to one of its tabs. */
export async function screen(page, item, name) {
  await page.getByRole("navigation", { name: "Screens" }).getByRole("link", { name: item }).click();
  if (!name) return;
  await link(page.getByRole("navigation", { name: item }), name).click();
  // Until then the last screen shows, and it may have a field of the same name.
  await expect(page.getByRole("navigation", { name: item }).locator("[aria-current=page]")).toHaveText(name);
}
export const dialog = (page) => page.getByRole("dialog");

export async function shownOnce(page, name) {
  const secret = await page.getByRole("status", { name }).innerText();
  await button(page, "Done").click();
  return secret;
}

export async function join(page, name) {
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Password").fill(ADMIN.Password);
  await button(page, "Create account").click();
  await expect(page.getByRole("heading", { name: "Matrices" })).toBeVisible();
  return page;
}

export async function signIn(page) {
  await page.getByLabel("Email").fill(ADMIN.Email);
  await page.getByLabel("Password").fill(ADMIN.Password);
  await button(page, "Sign in").click();
}

export async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await download.path(), "utf8");
}

export function upload(page, name, text) {
  return page.getByLabel("Choose a file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

export async function importMatrix(page, name, text) {
  await page.getByRole("button", { name: "Import a file" }).click();
  await upload(page, name, text);
  await button(page, "Create matrix").click();
  await expect(page.getByRole("grid")).toBeVisible();
}

export async function openExample(page) {
  await page.getByRole("button", { name: "Open the example" }).click();
  await expect(footer(page)).toContainText("95 people lose access");
}

export async function publish(page, reason) {
  await page.getByLabel("Reason").fill(reason);
  await button(page, "Publish").click();
  await expect(page.getByRole("list", { name: "Versions" })).toContainText(reason);
}
