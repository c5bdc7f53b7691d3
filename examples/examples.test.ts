import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { chromium, expect as expectPage } from "@playwright/test";
import { expect, it, onTestFinished } from "vitest";
import { findSystemBrowser } from "../scripts/find-browser.js";
import { projectWith, runVitest } from "../shared/src/export/testing/project";
import { run, start } from "./processes";

const NEXT = "examples/node_modules/next/dist/bin/next";

it("builds the Next.js application, which treats each role as its matrix says", { timeout: 300_000 }, async () => {
  const folder = resolve("examples/next-worldbuilding");
  run(folder, "dist/cli.js", "export matrix.json --format next,tests --output generated/");
  run(folder, NEXT, "build");
  const address = await start(folder, resolve(NEXT), "start", "--hostname", "127.0.0.1", "--port", "0");
  await expect.poll(async () => (await fetch(address)).status, { timeout: 30_000 }).toBe(200);
  expect(runVitest(folder, { APP_URL: address })).toEqual({ failed: [], passed: 103 });

  const browser = await chromium.launch({ executablePath: findSystemBrowser() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ baseURL: address });
  const shows = expectPage.configure({ timeout: 15_000 });
  const click = (name) => page.getByRole("button", { name, exact: true }).click();
  const become = async (name) => {
    await page.getByRole("link", { name: "Switch user" }).click();
    await click(name);
    await shows(page.getByRole("heading")).toHaveText("Worlds");
  };
  const asked = [];
  page.on("request", (request) => asked.push(new URL(request.url()).pathname));

  await page.goto("/admin/users");
  await shows(page).toHaveURL(/\/login\?next=%2Fadmin%2Fusers$/);
  await become("a-creator");
  await shows(page.getByRole("navigation").getByRole("link")).toHaveText(["Worlds", "New world", "Switch user"]);
  await page.getByRole("link", { name: "Guild Hall" }).click();
  await shows(page.getByRole("main")).toContainText("You can only read");
  await page.goto("/worlds/garden");
  await page.getByLabel("Name").fill("Stone Garden");
  await click("Rename");
  await shows(page.getByRole("heading")).toHaveText("Stone Garden");
  await page.getByRole("link", { name: "Secrets" }).click();
  await shows(page.getByRole("heading")).toHaveText("Secrets of Stone Garden");

  // The owner of one world is refused in the others.
  for (const path of ["/worlds/guild/secrets", "/worlds/vault"]) {
    await page.goto(path);
    await shows(page.getByRole("heading")).toHaveText("You are not allowed to do this");
  }
  const exportOf = async (id) => (await page.request.get(`/api/worlds/${id}`)).status();
  expect([await exportOf("garden"), await exportOf("guild")]).toEqual([200, 403]);

  // The form is still open when its user changes, so only the action's own guard stands in the way.
  await page.goto("/worlds/garden");
  await page.context().addCookies([{ name: "demo-user", value: "vault-world-owner", url: address }]);
  await page.getByLabel("Name").fill("Taken Garden");
  await click("Rename");
  await shows(page.getByRole("heading")).toHaveText("You are not allowed to do this");
  expect(asked).not.toContain("/api/stats");

  await become("a-creator");
  await page.getByRole("link", { name: "New world" }).click();
  await page.getByLabel("Name").fill("Salt Marsh");
  await click("Create");
  await shows(page.getByRole("main")).toContainText(/Salt Marsh.*Rename.*Secrets/);

  await become("a-editor");
  await shows(page.getByRole("main")).toContainText(/Stone Garden.*5 worlds/);
  await become("Sign out");
  await shows(page.getByRole("main")).toHaveText("WorldsOpen Harbour");
});

it("runs the Express API, where a flipped cell changes what a role can do and fails the old tests", async () => {
  const names = ["matrix.json", "server.ts", "routes.test.ts"];
  const files = names.map((name) => ({ name, content: readFileSync(join("examples/express-api", name)) }));
  const { folder, typeErrors } = projectWith([...files, { name: "package.json", content: '{ "type": "module" }' }]);
  const serve = () => start(folder, "--import", "tsx", "server.ts");
  const listUsers = async (address) =>
    (await fetch(`${address}/admin/users`, { headers: { "x-demo-user": "a-author" } })).status;

  run(folder, "dist/cli.js", "export matrix.json --format express,tests --output generated/");
  const settings = { module: "nodenext", target: "es2022", noPropertyAccessFromIndexSignature: false, noEmit: true };
  expect(typeErrors(settings)).toEqual([]);
  const before = await serve();
  expect(await listUsers(before)).toBe(403);
  expect(runVitest(folder, { APP_URL: before })).toEqual({ failed: [], passed: 28 });

  run(folder, "dist/cli.js", "grant matrix.json --role author --permission user:list");
  run(folder, "dist/cli.js", "export matrix.json --format express --output generated/");
  const after = await serve();
  expect(await listUsers(after)).toBe(200);
  expect(runVitest(folder, { APP_URL: after }).failed.sort()).toEqual([
    "GET /admin/users answers author with 403",
    "user:list is granted as the matrix says",
  ]);
});
