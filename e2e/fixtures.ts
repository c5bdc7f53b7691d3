import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));

export const ADMIN = { Name: "Test Admin", Email: "admin@example.com", Password: "correct horse battery" };

/** The built product on a data folder of its own. It comes back on the same port after a stop. */
class Server {
  dataDir = mkdtempSync(join(tmpdir(), "rolegrid-e2e-"));
  link = new URL("http://127.0.0.1:0");

  async start() {
    this.process = spawn(process.execPath, [CLI, "serve", "--port", this.link.port, "--data", this.dataDir]);
    for await (const line of createInterface(this.process.stdout)) {
      const address = /http:\S+/.exec(line)?.[0];
      if (!address) continue;
      this.link = new URL(address);
      return;
    }
    throw new Error("The server printed no link");
  }

  async stop() {
    if (this.process.kill("SIGKILL")) await once(this.process, "exit");
  }
}

/** Each test begins as a new user does: with the printed link, and the first admin made. */
export const test = base.extend({
  server: [
    async ({ page }, use) => {
      const server = new Server();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error));
      await server.start();
      await page.goto(server.link.href);
      for (const [label, value] of Object.entries(ADMIN)) await page.getByLabel(label).fill(value);
      await page.getByRole("button", { name: "Create admin" }).click();
      await expect(page.getByRole("heading", { name: "Matrices" })).toBeVisible();
      await use(server);
      await server.stop();
      rmSync(server.dataDir, { recursive: true });
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const link = (page, name) => page.getByRole("link", { name, exact: true });
export const cell = (page, role, resource) =>
  page.getByRole("gridcell", { name: new RegExp(`^${role}, ${resource},`) });
export const footer = (page) => page.locator("footer");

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
