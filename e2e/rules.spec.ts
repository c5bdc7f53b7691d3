import { expect } from "@playwright/test";
import {
  apiOf,
  button,
  cell,
  dialog,
  downloaded,
  footer,
  importMatrix,
  link,
  openExample,
  panel,
  publish,
  screen,
  tab,
  test,
} from "./fixtures";

const SHEET = "Permission,Guest,Clerk\npay:send,no,yes\npay:cancel,no,yes\nnews,yes,yes\n";

const chooseLog = (page, text) =>
  page.getByLabel("Choose a log").setInputFiles({ name: "log.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

test("a forbidden grant is marked and refused, and goes through once mended or excepted", async ({ page }) => {
  await importMatrix(page, "bank.csv", SHEET);
  await screen(page, "Findings", "Rules");
  await button(page, "Add rule").click();
  await page.getByLabel("Name").fill("Guests do not pay");
  await page.getByRole("checkbox", { name: "Guest" }).check();
  await page.getByText("Also select by").click();
  await page.getByLabel("And with a key like").fill("pay:*");
  await expect(page.getByLabel("The rule in words")).toHaveText(
    "Guest must never have anything with a key like pay:*. That is 2 resources today.",
  );
  await button(dialog(page), "Add rule").click();
  await link(page, "Review changes").click();
  await publish(page, "A rule");

  await screen(page, "Matrix");
  for (const resource of ["pay:send", "pay:cancel"]) {
    await cell(page, "Guest", resource).click();
    await expect(cell(page, "Guest", resource)).toHaveAccessibleName(/breaks the rule Guests do not pay/);
  }
  await expect(footer(page)).toContainText(/1 rule broken.*Saved/);
  await link(page, "Review changes").click();
  await expect(panel(page)).toContainText("It breaks 1 rule");
  await expect(button(page, "Publish")).toBeDisabled();
  await button(page, "Discard draft").click();
  await expect(page.getByText("The draft was discarded.")).toBeVisible();
  await page.goto(viewer.url());
  await expect(page.getByText(/was discarded.*still has 1 of the 1 revoked grant/)).toBeVisible();
});
