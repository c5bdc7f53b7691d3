// Retakes the pictures in docs/images: npm run screenshots
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";
import { button, cell, link, openExample, panel, screen, test } from "../fixtures";

async function take(page, name) {
  await expect(page.getByText(/^Loading.*…$/)).toHaveCount(0);
  await page.mouse.move(0, 0);
  const path = fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));
  await page.screenshot({ path });
}

test("the tour's pictures", async ({ page, colleague }) => {
  await openExample(page);
  await cell(page, "Creator", "Publish world").click({ position: { x: 4, y: 4 } });
  await expect(panel(page)).toContainText("81 people lose it");
  await take(page, "matrix");

  const approver = await colleague("Made-up Approver", "approver");
  await link(page, "Review changes").click();
  await page.getByLabel("Reason").fill("Publishing goes through an editor from now on.");
  await button(page, "Request review").click();
  await expect(button(page, "Copy link")).toBeVisible();
  await approver.goto(page.url());
  await expect(button(approver, "Approve")).toBeEnabled();
  await take(approver, "review");

  await button(approver, "Approve").click();
  await button(approver, "Publish").click();
  await expect(approver.getByRole("list", { name: "Versions" })).toBeVisible();
  await approver.reload();
  await approver.setViewportSize({ width: 1440, height: 900 });
  await screen(approver, "Access");
  await approver.getByRole("combobox", { name: "Resource" }).selectOption("Delete entity");
  await expect(approver.getByRole("table", { name: "Approvals" })).toBeVisible();
  await take(approver, "who-can");
});
