import { createRequire } from "node:module";
import { expect } from "@playwright/test";
import { button, footer, importMatrix, link, screen, tab, test, upload } from "./fixtures";

const { strToU8, zipSync } = createRequire(new URL("../server/package.json", import.meta.url))("fflate");

const OPEN = 'export async function DELETE() {\n  await db.user.deleteMany("<b>all</b>");\n}\n';
const GUARDED = `import { auth } from "@clerk/nextjs/server";\n${OPEN.replace("{", "{ await auth.protect();")}`;
const zipOf = (routes) =>
  zipSync(Object.fromEntries(Object.entries(routes).map(([path, text]) => [`app/${path}/route.ts`, strToU8(text)])));

test("a zip is audited, the next report shows what is new, and missing routes become a draft", async ({ page }) => {
  await importMatrix(page, "shop.csv", "Permission,Staff\nread,yes\n");
  await screen(page, "Findings", "Code audit");
  await upload(page, "notes.zip", "not a zip");
  await expect(page.getByRole("alert")).toContainText("This is not a zip");

  await upload(page, "shop.zip", zipOf({ "api/admin/users": OPEN, "api/orders": GUARDED }));
  await expect(button(page, "1 unprotected")).toBeVisible();
  const critical = page.getByRole("region", { name: "Critical (1)" });
  await critical.getByText("DELETE /api/admin/users", { exact: true }).click();
  await expect(critical.getByText('await db.user.deleteMany("<b>all</b>");')).toBeVisible();
  await expect(critical.getByText(/withPermission\("DELETE \/api\/admin\/users"\)/)).toBeVisible();
  await button(page, "1 protected").click();
  await expect(page.getByRole("list", { name: "Routes" }).getByRole("listitem")).toHaveText([/api\/orders/]);

  await link(page, "New audit").click();
  await upload(page, "shop.zip", zipOf({ "api/orders": OPEN }));
  await tab(page, "New (1)").click();
  await expect(page.getByRole("region", { name: "High (1)" })).toContainText("DELETE /api/orders");
  await expect(page.getByRole("region", { name: /Gone since/ })).toContainText("DELETE /api/admin/users");

  await button(page, "Add them in a draft").click();
  await expect(page.getByRole("grid")).toContainText("DELETE /api/orders");
  await expect(footer(page)).toContainText("1 edit");
});
