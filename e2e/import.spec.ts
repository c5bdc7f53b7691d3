import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { axeFaults } from "./axe";
import { button, cell, link, test, upload } from "./fixtures";

const wikiPage = (rows) => `## Till
| Task | Guest | Clerk | Reviewed |
|-|-|-|-|
${rows}

## Plans
| Feature | Free | Pro |
|-|-|-|
| Export | ✗ | ✓ |`;

const understood = (page, name) => page.getByRole("table", { name: "Preview" }).getByRole("row", { name });

test.beforeEach(({ page }) => page.getByRole("button", { name: "Import a file" }).click());

test("guesses are corrected beside the source, and the corrections serve the next import", async ({ page }) => {
  await upload(page, "shop.md", wikiPage("| Browse | ✓ | ✓ | ✓ |\n| Refund | ✗ | ask | ✓ |"));
  await expect(page.getByRole("status")).toContainText("3 roles and 2 resources");
  await expect(page.getByRole("mark")).toHaveText("ask");
  await expect(page.getByRole("checkbox", { name: /^Plans.*compares plans/ })).not.toBeChecked();
  await page.getByLabel("What Reviewed is").selectOption("Left out");
  await page.getByLabel("Meaning of ask").selectOption("If own");
  await page.getByLabel("Guest: Anonymous").check();
  await expect(understood(page, "Refund")).toContainText("Own");
  expect(await axeFaults(page)).toEqual([]);
  const [saved] = await Promise.all([page.waitForEvent("download"), link(page, "Save for the command line").click()]);
  expect(JSON.parse(readFileSync(await saved.path(), "utf8")).marks).toEqual([{ mark: "ask", means: ["own"] }]);
  await button(page, "Create matrix").click();
  await expect(cell(page, "Clerk", "Refund")).toHaveAccessibleName(/if own/i);

  await link(page, "Import").click();
  await upload(page, "shop.md", wikiPage("| Look around | ✗ | ✓ | ✓ |\n| Refund | ✗ | ask | ✓ |"));
  await expect(page.getByText("The corrections of the last import are applied.")).toBeVisible();
  await page.getByLabel("Match for Look around").selectOption("The same as Browse");
  await expect(page.getByRole("main").getByRole("status")).not.toContainText("again");
  await button(page, "Open a draft").click();
  await link(page, "Review changes").click();
  await expect(page.getByRole("main")).toContainText("Browse");
  await expect(page.getByRole("main")).not.toContainText(/Look around|Refund/);
});

test("a pasted table is turned round, and a refused list is mended without editing it", async ({ page }) => {
  await page.getByLabel("Or paste a table").fill("Post\tBake\tSell\nChef\tyes\tno");
  await button(page, "Read pasted text").click();
  await button(page, "Roles down a column").click();
  await expect(understood(page, "Bake").getByRole("img")).toHaveAccessibleName(/allowed/i);

  await button(page, "Choose another file").click();
  await upload(page, "list.csv", "role,permission,state\nChef,Bake,revoked");
  await expect(page.getByRole("alert")).toContainText("line 2, column 3");
  await expect(button(page, "Create matrix")).toBeDisabled();
  await page.getByLabel("What state is").selectOption("Yes or no");
  await button(page, "Create matrix").click();
  await expect(cell(page, "Chef", "Bake")).toHaveAccessibleName(/denied|no access/i);
});

test("a Casbin policy is read by the model that is added to it", async ({ page }) => {
  await upload(page, "policy.csv", "p, 1, bill, read, Chef");
  await expect(page.getByRole("alert")).toContainText("model");
  const model = "p = priority, obj, act, sub\nm = r.sub == p.sub && r.obj == p.obj && r.act == p.act";
  await page
    .getByLabel("Casbin model")
    .setInputFiles({ name: "model.conf", mimeType: "text/plain", buffer: Buffer.from(model) });
  await button(page, "Create matrix").click();
  await expect(cell(page, "Chef", "bill:read")).toHaveAccessibleName(/allowed/);
});

test("reading shows its progress and can be cancelled", async ({ page, context }) => {
  // The worker never arrives, so the reading lasts until it is cancelled.
  await context.route("**/reading-worker*", () => {});
  await upload(page, "large.csv", "role,permission\nChef,Bake");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByLabel("Or paste a table")).toBeVisible();
});

test("a table copied from a page keeps the icons that its plain text lacks", async ({ page }) => {
  const field = page.getByLabel("Or paste a table");
  const plain = "Task\tChef\nBake\t";
  await field.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    clipboardData.setData("text/html", '<table><tr><th>Task<th>Chef<tr><td>Bake<td><img alt="Yes"></table>');
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, plain);
  await field.fill(plain);
  await button(page, "Read pasted text").click();
  await expect(understood(page, "Bake").getByRole("img")).toHaveAccessibleName(/allowed/i);
});

test("a table sorts all of its rows by a header, one way, the other way, and back", async ({ page }) => {
  const roles = [3, 1, 12, 2, 4, 5, 6, 7, 8, 9, 10, 11].map((number) => `Clerk ${number}`);
  await upload(page, "shop.csv", `Permission,${roles}\nread,${roles.map(() => "yes")}\n`);
  const table = page.getByRole("table", { name: "Special roles" });
  const header = table.getByRole("columnheader", { name: "Role" });
  const expectRoles = (...numbers) => expect(table.getByRole("rowheader")).toHaveText(numbers.map((n) => `Clerk ${n}`));
  await header.getByRole("button").click();
  await expect(header).toHaveAttribute("aria-sort", "ascending");
  await expectRoles(1, 2, 3, 4, 5, 6, 7, 8);
  await page.keyboard.press("Enter");
  await expect(header).toHaveAttribute("aria-sort", "descending");
  await expectRoles(12, 11, 10, 9, 8, 7, 6, 5);
  await page.keyboard.press("Enter");
  await expect(header).not.toHaveAttribute("aria-sort");
  await expectRoles(3, 1, 12, 2, 4, 5, 6, 7);
});
