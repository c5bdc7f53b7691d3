import { expect } from "@playwright/test";
import { button, cell, footer, importMatrix, link, openExample, test } from "./fixtures";

const SHEET = "Permission,A,B\nread,no,no\nwrite,no,no\npurge,no,yes\n";

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("the keyboard sets cells and ranges, copies, pastes and undoes", async ({ page }) => {
  await importMatrix(page, "keys.csv", SHEET);
  await expect(cell(page, "A", "read")).toBeVisible();
  await press(page, "/", "Enter", "a", "ArrowRight", "c");
  await expect(cell(page, "B", "read")).toHaveAccessibleName(/allowed if Own/);
  await press(page, "Shift+ArrowLeft", "Control+c", "ArrowDown", "Home", "Control+v");
  await expect(cell(page, "A", "write")).toHaveAccessibleName(/allowed, set here/);
  await press(page, "Control+a", "d");
  await expect(cell(page, "B", "purge")).toHaveAccessibleName(/denied, set here/);
  await press(page, "Control+z");
  await expect(cell(page, "B", "purge")).toHaveAccessibleName(/allowed/);
  await expect(cell(page, "B", "write")).toHaveAccessibleName(/allowed if Own/);
});

test("a key that follows a click before it is drawn acts on what the click made", async ({ page }) => {
  await importMatrix(page, "keys.csv", SHEET);
  await cell(page, "B", "purge").click({ position: { x: 4, y: 4 } });
  // In one task, so that nothing is drawn between them: from allowed to conditional, and back.
  await cell(page, "B", "purge").evaluate((element) => {
    element.querySelector("[data-mark]").click();
    element.closest("[role=grid]").dispatchEvent(new KeyboardEvent("keydown", { key: "a", bubbles: true }));
  });
  await expect(footer(page)).toContainText("Saved");
  await expect(cell(page, "B", "purge")).toHaveAccessibleName(/allowed, set here/);
  await press(page, "Control+z");
  await expect(cell(page, "B", "purge")).toHaveAccessibleName(/allowed if Own/);
});

test("filters are in the address, and the side panel says why", async ({ page }) => {
  await openExample(page);
  await button(page, "Pages").click();
  await page.getByLabel("Filter resources").fill("dash");
  await expect(page).toHaveURL(/kind=page.*q=dash/);
  await page.reload();
  await expect(page.getByRole("grid")).toHaveAttribute("aria-rowcount", "3");
  await cell(page, "Editor", "Dashboard").click({ position: { x: 4, y: 4 } });
  await expect(page.getByRole("region", { name: "Why" })).toContainText("Editor is allowed, inherited from User.");
  await expect(footer(page)).toContainText("4 edits");
});

test("roles and resources are added and removed, and their names stay text", async ({ page }) => {
  await importMatrix(page, "items.csv", SHEET);
  for (const [what, name] of [
    ["role", "<img src=x>"],
    ["resource", "Export"],
  ]) {
    await button(page, `Add ${what}`).click();
    await page.getByLabel("Name", { exact: true }).fill(name);
    await page
      .getByRole("dialog")
      .getByRole("button", { name: `Add ${what}` })
      .click();
  }
  await expect(cell(page, "<img src=x>", "Export")).toBeVisible();
  await page.getByRole("rowheader", { name: "purge" }).click();
  await button(page, "Delete resource").click();
  await expect(footer(page)).toContainText("1 role loses access");
  await page.getByRole("columnheader", { name: "B", exact: true }).click();
  await button(page, "Delete role").click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete role" }).click();
  await expect(page.getByRole("columnheader")).toHaveText(["Resource", "A", "<img src=x>"]);
});

test("a large matrix mounts few cells, and is edited at its far corner", async ({ page }) => {
  const pairs = Array.from({ length: 10_000 }, (_, at) => `r${at % 2000},p${at}`);
  await importMatrix(page, "large.csv", `role,permission\n${pairs.join("\n")}`);
  await cell(page, "r0", "p0").click({ position: { x: 4, y: 4 } });
  await press(page, "Control+End", "d");
  const last = cell(page, "r1999", "p9999");
  await expect(last).toBeInViewport();
  await expect(last).toHaveAttribute("aria-colindex", "2001");
  await expect(footer(page)).toContainText("1 role loses access");
  await expect(page.getByRole("columnheader", { name: "Resource" })).toBeInViewport();
  expect(await page.getByRole("gridcell").count()).toBeLessThan(800);

  // The selected column stays mounted far off, and the others keep their places.
  await page.getByRole("grid").evaluate((grid) => grid.scrollTo(0, 0));
  await expect(cell(page, "r0", "p0")).toBeInViewport();
  const [label, first] = [page.getByRole("rowheader", { name: "p0", exact: true }), cell(page, "r0", "p0")];
  const { x, width } = await label.boundingBox();
  expect((await first.boundingBox()).x).toBe(x + width);
  await expect(cell(page, "r1999", "p0")).not.toBeInViewport();
});

test("a link is followed while the address has yet to take in the selected cell", async ({ page }) => {
  const held = [];
  await page.route("**/roles-screen*.js", (route) => held.push(route));
  await page.clock.install();
  await page.reload({ waitUntil: "commit" });
  await openExample(page);
  await page.clock.pauseAt(Date.now() + 60_000);
  await cell(page, "Editor", "Dashboard").click({ position: { x: 4, y: 4 } });
  await link(page, "Roles").click();
  await page.clock.runFor(1000);
  await page.clock.resume();
  await expect.poll(() => held.length).toBeGreaterThan(0);
  for (const route of held) await route.continue();
  await expect(page.getByRole("heading", { name: "Hierarchy" })).toBeVisible();
});

test("a draft that another tab opens does not pull this one along as its selection moves", async ({ page }) => {
  await importMatrix(page, "keys.csv", SHEET);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await cell(other, "A", "read").click();
  await expect(link(page, "Changes 1")).toBeVisible();
  for (const role of ["A", "B"]) {
    await cell(page, role, "write").click({ position: { x: 4, y: 4 } });
    await expect(page).toHaveURL(new RegExp(`role=${role}`, "i"));
  }
  await expect(page).not.toHaveURL(/draft=/);
  await link(page, "Roles").click();
  await expect(page).toHaveURL(/draft=/);
});

test("opening a matrix asks for its version only once", async ({ page }) => {
  await openExample(page);
  const asked = [];
  page.on("request", (request) => request.url().includes("/versions/") && asked.push(request.url()));
  await page.reload();
  await expect(page.getByRole("grid")).toBeVisible();
  expect(asked).toHaveLength(1);
});

test("screens still open after the server has gone away", async ({ page, server }) => {
  await openExample(page);
  await expect
    .poll(() => page.evaluate(() => performance.getEntries().some(({ name }) => name.includes("conditions-screen"))))
    .toBe(true);
  await server.stop();
  await link(page, "Conditions").click();
  await expect(page.getByRole("heading", { name: "Try it" })).toBeVisible();
});
