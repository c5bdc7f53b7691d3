import { expect } from "@playwright/test";
import { button, cell, footer, importMatrix, link, test } from "./fixtures";

const SHEET = "Group,Permission,A,B,C\nDocs,read,yes,yes,no\nDocs,write,no,yes,no\nOps,purge,no,no,yes\n";
const BESIDE_THE_MARK = { position: { x: 4, y: 4 } };

test.beforeEach(({ page }) => importMatrix(page, "sheet.csv", SHEET));

async function tabTo(page, target) {
  for (let presses = 0; presses < 60; presses++) {
    await page.keyboard.press("Tab");
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error("Tab never reached it");
}

test("a change is made, reviewed and published by keyboard alone", async ({ page }) => {
  await tabTo(page, page.getByRole("grid"));
  await page.keyboard.press("d");
  await expect(footer(page)).toContainText("1 role loses access");
  await tabTo(page, link(page, "Review changes"));
  await page.keyboard.press("Enter");
  await tabTo(page, page.getByLabel("Reason"));
  await page.keyboard.type("No longer needed");
  await tabTo(page, button(page, "Publish"));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("list", { name: "Versions" })).toContainText("No longer needed");
});

test("a dragged range and a group are each set in one step, and a strange pasted word changes nothing", async ({
  page,
  context,
}) => {
  await cell(page, "A", "read").hover();
  await page.mouse.down();
  await cell(page, "B", "write").hover();
  await page.mouse.up();
  await page.keyboard.press("d");
  await expect(footer(page)).toContainText("4 edits");
  await page.keyboard.press("Control+z");
  await expect(footer(page)).toContainText("0 edits");
  await page.keyboard.press("Control+Shift+z");
  await page.getByRole("rowheader", { name: /Ops/ }).click();
  await page.keyboard.press("a");
  await expect(footer(page)).toContainText("6 edits");

  await context.grantPermissions(["clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("perhaps\tyes\r\n"));
  await cell(page, "A", "read").click(BESIDE_THE_MARK);
  await page.keyboard.press("Control+v");
  await expect(page.getByRole("alert")).toContainText('"perhaps" at A · read');
  await expect(cell(page, "A", "read")).toHaveAccessibleName(/denied/);
  await expect(cell(page, "B", "read")).toHaveAccessibleName(/allowed/);
});

test("pinned, moved and chosen roles and collapsed groups survive a reload", async ({ page }) => {
  const headers = page.getByRole("columnheader");
  await headers.nth(3).click();
  await button(page, "Pin").click();
  await expect(headers).toHaveText(["Resource", "C", "A", "B"]);
  await headers.nth(3).click();
  await button(page, "Move left").click();
  await page.getByTitle("Collapse").first().click();
  await expect(cell(page, "A", "group Docs")).toHaveText("1/2");
  await page.reload();
  await expect(headers).toHaveText(["Resource", "C", "B", "A"]);
  await page.getByTitle("Expand").click();

  await button(page, "Roles").click();
  for (const name of ["A", "B", "Differences only"]) {
    await page.getByRole("checkbox", { name, exact: true }).click();
    await expect(page.getByRole("checkbox", { name, exact: true })).toBeChecked();
  }
  await page.reload();
  await expect(page.getByRole("rowheader")).toHaveText([/Docs/, "write"]);

  const { width } = await headers.first().boundingBox();
  await page.getByTitle("Drag to resize").dragTo(headers.nth(1));
  await expect.poll(async () => (await headers.first().boundingBox()).width).toBeGreaterThan(width + 40);
});

test("resources are added four at a time, renamed, described and moved, and a long name breaks no layout", async ({
  page,
}) => {
  const labels = page.getByRole("rowheader");
  await button(page, "Add resource").click();
  await page.getByLabel("Name", { exact: true }).fill("tag");
  await page.getByLabel("Add create, read").check();
  await button(page, "Add 4 resources").click();
  await expect(labels.last()).toContainText("tag:delete");

  const long = "W".repeat(150);
  await labels.nth(1).dblclick();
  await page.getByLabel("Resource name").fill(long);
  await page.keyboard.press("Enter");
  await page.keyboard.press("Alt+ArrowDown");
  await expect(labels.nth(2)).toContainText(long);
  await page.getByLabel("Description").fill("Typed, then clicked away");
  await labels.nth(1).click();
  await labels.nth(2).click();
  await expect(page.getByLabel("Description")).toHaveValue("Typed, then clicked away");

  await cell(page, "A", long).click();
  await link(page, "Review changes").click();
  await expect(page.getByRole("article")).toContainText(long);
  expect(await page.getByRole("article").evaluate((card) => card.scrollWidth - card.clientWidth)).toBe(0);
  await page.getByLabel("Reason").fill("Tidying");
  await page.getByLabel("Title").fill("Typed last");
  await button(page, "Publish").click();
  await expect(page.getByRole("list", { name: "Versions" })).toContainText("Typed last");
});
