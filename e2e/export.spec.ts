import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "@playwright/test";
import { unzipSync } from "fflate";
import { button, CLI, importMatrix, link, test } from "./fixtures";

const SHEET = "Permission,Reader,Author\npost:read,yes,yes\npost:delete,no,own\n";

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), link(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

test.beforeEach(async ({ page }) => {
  await importMatrix(page, "blog.csv", SHEET);
  await link(page, "Export").click();
});

test("every target has a preview, and says how to use it", async ({ page }) => {
  const targets = page.getByRole("navigation", { name: "Formats" }).getByRole("button");
  await expect(targets).toHaveCount(17);
  for (const target of await targets.all()) {
    await target.click();
    await expect(page.getByRole("heading", { name: await target.innerText(), exact: true })).toBeVisible();
    await expect(page.getByRole("region", { name: "How to use it" }).locator("pre")).not.toBeEmpty();
    await expect(page.getByRole("region", { name: "Preview" })).toContainText(
      /post:delete|post:read|model Role|Table\(|createGuards|Provider|not text/,
    );
  }
  await expect(page.getByText("it denies 1 conditional cell").first()).toBeVisible();
});

test("one zip holds an application's guards and its database, and passes the page's pipeline commands", async ({
  page,
}, info) => {
  await button(page, "Next.js").click();
  await button(page, "Add formats").click();
  await page.getByRole("checkbox", { name: "SQL", exact: true }).click();
  await page.keyboard.press("Escape");
  await page.getByRole("combobox", { name: "Database" }).selectOption("mysql");
  await page.getByRole("combobox", { name: "Transaction" }).selectOption("Left to a migration tool");
  await page.getByLabel("Table prefix").fill("no good");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("cannot be a table prefix");
  await page.getByLabel("Table prefix").fill("auth_");
  await page.keyboard.press("Enter");
  await page.reload();

  await button(page, "permissions.sql").click();
  await expect(page.getByRole("region", { name: "Preview" })).toContainText("auth_roles");
  const sql = await download(page, "Download");
  const zip = await download(page, "Download all as zip");
  const files = unzipSync(zip.bytes);
  expect([sql.name, zip.name]).toEqual(["permissions.sql", "blog-v1-next.zip"]);
  expect(Object.keys(files).join(" ")).toBe(
    "next-guards.ts next-routes.ts react-gates.tsx permissions.ts permissions.sql README.md",
  );
  expect(sql.bytes.equals(files["permissions.sql"])).toBe(true);
  expect(sql.bytes.toString()).toContain("ENGINE = InnoDB");
  expect(sql.bytes.toString()).not.toContain("START TRANSACTION");

  const cwd = info.outputPath();
  for (const [name, content] of Object.entries(files)) write(join(cwd, "access", name), content);
  write(join(cwd, "app/page.tsx"), "export default function Home() { return null; }");
  const tokens = new URL("/api/tokens", page.url()).href;
  const { token } = await (await page.request.post(tokens, { data: { name: "CI", scopes: ["read"] } })).json();
  const env = { ...process.env, ROLEGRID_TOKEN: token };
  const statusOf = (command) => spawnSync(process.execPath, [CLI, ...command.split(" ").slice(1)], { cwd, env }).status;
  const commands = (await page.getByRole("region", { name: "In your pipeline" }).locator("pre").innerText()).split(
    "\n",
  );
  expect(commands.map(statusOf)).toEqual([0, 0, 0]);
  write(join(cwd, "access/permissions.sql"), "-- edited");
  write(join(cwd, "app/api/users/route.ts"), "export async function DELETE() { await db.user.deleteMany(); }");
  expect([commands[0], commands[2]].map(statusOf)).toEqual([1, 1]);
});

test("a workbook downloads whole", async ({ page }) => {
  await button(page, "Excel").click();
  await expect(page.getByRole("region", { name: "Preview" })).toContainText("blog-v1.xlsx");
  const { name, bytes } = await download(page, "Download");
  expect(name).toBe("blog-v1.xlsx");
  expect(Buffer.from(unzipSync(bytes)["xl/sharedStrings.xml"]).toString()).toContain("post:delete");
});
