import { expect } from "@playwright/test";
import { button, footer, importMatrix, link, test } from "./fixtures";

const SITE = {
  format: "rolegrid/1",
  name: "Site",
  roles: [
    { key: "guest", name: "Guest", anonymous: true },
    { key: "admin", name: "Admin", inherits: ["guest"] },
  ],
  resources: [
    { key: "article", name: "Article", kind: "page", path: "/[slug]", cells: { guest: "allow" } },
    { key: "office", name: "Office", kind: "page", path: "/office", cells: { admin: "allow" } },
  ],
};

test("deleting a restricted page shows that a public row now answers its address", async ({ page }) => {
  await importMatrix(page, "site.json", JSON.stringify(SITE));
  await page.getByRole("rowheader", { name: "Office" }).click();
  await button(page, "Delete resource").click();
  await expect(footer(page)).toContainText(/1 gains.*visitors gain/);

  await link(page, "Review changes").click();
  await expect(page.getByRole("list", { name: "Summary" })).toContainText("Visitors gain 1 permission.");
  await expect(page.getByRole("region", { name: "Gains access" })).toContainText("Access is gained in other ways.");
  await expect(page.getByRole("region", { name: "Also affected" })).toContainText(
    /\/office public.*Was answered by Office, now by Article.*Gained by visitors and Guest/,
  );
});
