import { expect } from "@playwright/test";
import { axeFaults } from "./axe";
import { link, openExample, test } from "./fixtures";

test("axe finds nothing serious, in light or dark", async ({ page }) => {
  await openExample(page);
  test.slow();
  let shown = "";
  for (const screen of [
    "Matrix",
    "Review changes",
    "History",
    "Compare versions",
    "Deployments",
    "Activity",
    /^Changes/,
    "Roles",
    "Conditions",
    "Members",
    "Ada Alder",
    "Delete world",
    "Check access",
    "Usage",
    "Access reviews",
    "Overview",
    "Findings",
    "Rules",
    "Settings",
    "Import",
    "Export",
    "Rolegrid: all matrices",
  ]) {
    await link(page, screen).click();
    await expect(page.getByRole("heading", { level: 1 })).not.toHaveText(shown);
    shown = await page.getByRole("heading", { level: 1 }).innerText();
    await expect(page.getByText(/^Loading.*…$/)).toHaveCount(0);
    await page.emulateMedia({ colorScheme: "light" });
    expect(await axeFaults(page), `${shown}, light`).toEqual([]);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await axeFaults(page, "color-contrast"), `${shown}, dark`).toEqual([]);
  }
});
