import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { button, cell, footer, importMatrix, link, openExample, publish, signIn, test, upload } from "./fixtures";

const SHEET =
  "# Studio\n\n| Operation | Creator | Editor |\n|-|-|-|\n| Publish | [OK] Own | [OK] |\n| Moderate | [ERROR] | [OK] |\n";
const MEMBERS = "id,name,roles\n1,Made-up Ann,Creator\n2,Made-up Bo,Creator;Editor\n3,Made-up Cy,Ghost\n";

test("import, edit, see who loses access, publish, compare, restore, download, restart", async ({ page, server }) => {
  await importMatrix(page, "studio.md", SHEET);
  await link(page, "Members").click();
  await button(page, "Load members").click();
  await upload(page, "members.csv", MEMBERS);
  await expect(page.getByRole("dialog")).toContainText('"Ghost" of 1 member is not in the matrix');
  await button(page, "Load").click();

  await link(page, "Matrix").click();
  const moderate = cell(page, "Creator", "Moderate");
  for (const [access, gaining] of [
    ["allowed, set", "1 gains"],
    ["allowed if Own", "1 gains"],
    ["denied, not set", "0 gain"],
  ]) {
    await moderate.click();
    await expect(moderate).toHaveAccessibleName(new RegExp(access));
    await expect(footer(page)).toContainText(gaining);
  }
  await cell(page, "Creator", "Publish").click();
  await expect(footer(page)).toContainText("Saved");
  await page.reload();
  await expect(footer(page)).toContainText("1 person loses access");

  await link(page, "Review changes").click();
  await expect(page.getByRole("article")).toContainText(
    /1 person loses Publish.*Made-up Ann.*1 person keeps it through Editor.*Made-up Bo/,
  );
  await page.getByRole("tab", { name: "Matrix diff" }).click();
  await expect(
    page
      .getByRole("table", { name: "Changed cells" })
      .getByRole("row", { name: /Publish allowed if Own becomes denied/ }),
  ).toBeVisible();
  await publish(page, "Editors publish from now on");

  await link(page, "Compare versions").click();
  await expect(page.getByRole("article")).toContainText("1 person loses Publish");
  await link(page, "History").click();
  await button(page, "Restore v1").click();
  await expect(page.getByRole("article")).toContainText("1 person gains Publish");
  await publish(page, "That was too strict");

  await server.stop();
  await server.start();
  await page.reload();
  await expect(page.getByRole("list", { name: "Versions" }).getByRole("listitem")).toHaveCount(3);
  await link(page, "Export v2").click();
  for (const [format, name] of [
    ["Markdown", "studio-v2.md"],
    ["SQL", "studio-v2.sql"],
    ["TypeScript", "studio-v2.ts"],
  ]) {
    await button(page, format).click();
    await expect(page.getByRole("region", { name: "Preview" })).toContainText(name);
    const [download] = await Promise.all([page.waitForEvent("download"), link(page, "Download").click()]);
    expect(download.suggestedFilename()).toBe(name);
    expect(readFileSync(await download.path(), "utf8")).toContain("Studio, version 2");
  }
});

test("a bad file is explained, and nothing is stored", async ({ page }) => {
  await page.getByRole("button", { name: "Import a file" }).click();
  await upload(page, "broken.json", '{\n"format": "rolegrid/1"\n"name": "x"}');
  await expect(page.getByRole("alert")).toContainText("line 3, column 1: This is not valid JSON");
  await link(page, "Rolegrid: all matrices").click();
  await expect(page.getByRole("heading", { name: "Start your first" })).toBeVisible();
});

test("a draft that fell behind takes in what was published since", async ({ page }) => {
  await openExample(page);
  const behind = page.url();
  await page.goto(behind.replace(/\?.*/, "?version=3"));
  await cell(page, "Guest", "Dashboard").click();
  await link(page, "Review changes").click();
  await publish(page, "A public dashboard");

  await page.goto(behind);
  await link(page, "Review changes").click();
  await expect(page.getByRole("complementary")).toContainText("Merges with v4, to the same effect");
  await button(page, "Update draft to v4").click();
  await expect(page.getByRole("complementary")).toContainText("Up to date with v4");
  await publish(page, "Tighter publishing");
  await link(page, "Matrix").click();
  await expect(cell(page, "Guest", "Dashboard")).toHaveAccessibleName(/allowed/);
  await expect(cell(page, "Creator", "Publish world")).toHaveAccessibleName(/denied/);
});

test("edits outlast a server that is down and a session that has ended", async ({ page, server, context }) => {
  await openExample(page);
  await server.stop();
  await cell(page, "Guest", "Dashboard").click();
  await expect(footer(page)).toContainText("Offline");
  await context.clearCookies();
  await server.start();
  await signIn(page);
  await expect(footer(page)).toContainText("Saved");
  await page.reload();
  await expect(cell(page, "Guest", "Dashboard")).toHaveAccessibleName(/allowed/);
});

test("edits that a proxy refuses are kept, and the footer does not say that they are saved", async ({ page }) => {
  await openExample(page);
  let refusal = 429;
  await page.route("**/steps?*", (route) => route.fulfill({ status: refusal, body: "<h1>From the proxy</h1>" }));
  await cell(page, "Guest", "Dashboard").click();
  await expect(footer(page)).toContainText(/Not saved.*1 step kept here.*status 429/);
  refusal = 408;
  await page.reload();
  await expect(footer(page)).toContainText(/Not saved.*1 step kept here.*status 408/);
  await page.unroute("**/steps?*");
  await expect(footer(page)).toContainText("Saved");
  await page.reload();
  await expect(cell(page, "Guest", "Dashboard")).toHaveAccessibleName(/allowed/);
});
