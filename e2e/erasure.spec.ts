import { expect } from "@playwright/test";
import { axeFaults } from "./axe";
import { test } from "./fixtures";

test("an admin erases a member, and is told what remains", async ({ page, server }) => {
  const { origin } = server.link;
  const upload = (path, data) =>
    page.request.post(`${origin}/api${path}`, {
      data,
      headers: { "content-type": "application/octet-stream" },
      failOnStatusCode: true,
    });
  await upload("/import?name=Shop", "Permission,buyer\nbuy,yes\n");
  await upload("/matrices/shop/members/import", "id,name,roles\nu-4821,Zoe Madeup,buyer\nu-17,Other Person,buyer\n");

  await page.goto(`${origin}/m/shop/members`);
  await page.getByRole("link", { name: "Zoe Madeup" }).click();
  await page.getByRole("button", { name: "Erase…" }).click();
  const confirm = page.getByRole("button", { name: "Erase for good" });
  await expect(confirm).toBeDisabled();
  await page.getByLabel("Type their id to confirm").fill("u-4821");
  expect(await axeFaults(page)).toEqual([]);
  await confirm.click();
  await expect(page.getByRole("dialog", { name: "The person was erased" })).toContainText("Earlier backups");

  await page.getByRole("button", { name: "Back to members" }).click();
  await expect(page.getByRole("link", { name: "Other Person" })).toBeVisible();
  await expect(page.locator("body")).not.toContainText("Madeup");
  await page.goto(`${origin}/m/shop/activity`);
  await expect(page.getByText("Erased a person's data")).toBeVisible();
});
