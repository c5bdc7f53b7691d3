import { expect } from "@playwright/test";
import {
  button,
  cell,
  dialog,
  downloaded,
  footer,
  importMatrix,
  link,
  openExample,
  publish,
  screen,
  test,
} from "./fixtures";

test("a flat matrix gets a hierarchy, a cycle is refused, and a role is merged", async ({ page }) => {
  await importMatrix(page, "flat.csv", "Permission,Staff,Chef\nread,yes,yes\npay,no,yes\n");
  await link(page, "Roles").click();
  await button(page, "Suggest a hierarchy").click();
  await button(page, "Apply").click();
  await expect(footer(page)).toContainText(/2 edits.*0 roles lose access.*0 gain/);
  await page.getByRole("checkbox", { name: "Chef" }).click();
  await expect(page.getByRole("alert")).toContainText('cycle: "Staff" → "Chef" → "Staff"');
  await button(page, "Delete or merge").click();
  await page.getByLabel("Its members get").selectOption("Chef");
  await button(dialog(page), "Delete role").click();
  await link(page, "Review changes").click();
  await expect(page.getByRole("region", { name: "Also affected" })).toContainText("Whoever holds Staff now has Chef");
});

test("a condition is built and tried, and editing one shows as impact", async ({ page }) => {
  await openExample(page);
  await link(page, "Conditions").click();
  await button(page, "Edit").click();
  await page.getByLabel("Attribute", { exact: true }).fill("record.authorId");
  await button(page, "Save condition").click();
  await expect(footer(page)).toContainText("297 people lose access");

  await button(page, "Add condition").click();
  await page.getByLabel("Start from").selectOption("Allowed countries");
  await page.getByLabel("Values, with commas").fill("DE, FR");
  await page.getByLabel("Form", { exact: true }).selectOption("All of several");
  await button(page, "Add a part").click();
  await button(dialog(page), "Add condition").click();
  await page.getByLabel("request.country").fill("FR");
  await expect(page.getByRole("region", { name: "Try it" })).toContainText(
    /false All of these:true The request's country.*false The record's/,
  );
});

test("a member's page, a resource's page and the check agree", async ({ page }) => {
  await openExample(page);
  await link(page, "Members").click();
  await button(page, "Add member").click();
  await page.getByLabel("Id", { exact: true }).fill("new/1");
  await page.getByLabel("Name", { exact: true }).fill("=1+1");
  await page.getByRole("checkbox", { name: "User", exact: true }).check();
  await button(page, "Save member").click();
  await link(page, "=1+1").click();
  await page.getByLabel("Another role").selectOption("Editor");
  await expect(page.getByRole("region", { name: "What if" })).toContainText("Moderate content");

  await link(page, "Delete world").click();
  await expect(page.getByRole("heading", { name: "301 people can use Delete world" })).toBeVisible();
  expect(await downloaded(page, button(page, "People (CSV)"))).toContain("new/1,'=1+1,,allowed if Own,User");
  await page.getByLabel("On a past date").fill("2020-01-01");
  await expect(page.getByRole("heading", { name: "Unknown" })).toBeVisible();
  await page.getByLabel("On a past date").fill("2999-01-01");
  await expect(page.getByText("Under v3, with today's members")).toBeVisible();

  await screen(page, "Access", "Check access");
  await page.getByLabel("Resource", { exact: true }).selectOption("Delete world");
  await page.getByLabel("Member", { exact: true }).fill("new/1");
  await expect(page.getByRole("status")).toContainText(
    /No, denied.*User is allowed if Own.*Admin, Super Admin or World Owner would give it, if held in its World/,
  );
  await expect(page.getByText("Here, record.ownerId is missing.")).toBeVisible();
  await page.getByLabel("record.ownerId").fill("9007199254740993");
  await expect(page.getByText("Here, record.ownerId is a number and user.id is a string.")).toBeVisible();
  await page.getByLabel("record.ownerId").fill("new/1");
  await expect(page.getByRole("status")).toContainText("Yes, allowed");
});

test("a matrix starts from a template, Ctrl+K jumps to a resource or a setting, and it is renamed", async ({
  page,
}) => {
  await page.getByRole("button", { name: "New matrix" }).click();
  await page.getByLabel("Name").fill("News");
  await page.getByLabel("Start from").selectOption("Blog");
  await button(page, "Create matrix").click();
  await expect(cell(page, "Editor", "Edit posts")).toHaveAccessibleName(/allowed if Own/);
  await page.keyboard.press("Control+k");
  await page.getByRole("combobox").fill("delete posts");
  await expect(page.getByRole("option", { selected: true })).toContainText("Delete posts");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("complementary").getByRole("heading", { name: "Delete posts" })).toBeVisible();
  await page.keyboard.press("Control+k");
  await page.getByRole("combobox", { name: /screen/ }).fill("rename");
  await page.keyboard.press("Enter");
  await button(page, "Rename").click();
  await dialog(page).getByLabel("Name").fill("Newsroom");
  await button(page, "Open a draft").click();
  await publish(page, "A better name");
  await expect(button(page, "Newsroom")).toBeVisible();
});
