import { expect } from "@playwright/test";
import { axeFaults } from "./axe";
import { apiOf, button, dialog, footer, importMatrix, link, panel, screen, test, upload } from "./fixtures";

const row = (page, name) => page.getByRole("rowheader", { name: new RegExp(`^${name}`) });
const scopeLine = (page, name) =>
  page.getByRole("table", { name: "Scopes" }).getByRole("row", { name: new RegExp(`^${name}`) });
const scopeField = (parent) => parent.getByLabel("Scope", { exact: true });

async function expectAccessible(page) {
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await axeFaults(page, "color-contrast")).toEqual([]);
  await page.emulateMedia({ colorScheme: "light" });
  expect(await axeFaults(page)).toEqual([]);
}

test("a matrix gets scopes, its rows are put in them, and a scope is deleted", async ({ page }) => {
  await importMatrix(page, "app.csv", "Permission,Staff,Chef\nRead,yes,yes\nPay,no,yes\nBake,no,yes\n");
  await row(page, "Pay").click();
  await expect(panel(page).getByLabel("Group")).toBeVisible();
  await expect(scopeField(page)).toHaveCount(0);
  await screen(page, "Roles");
  await expect(page.getByRole("textbox", { name: "Level" })).toBeVisible();
  await expect(link(page, "Scopes").or(page.getByLabel("Manages peers"))).toHaveCount(0);

  await link(page, "Roles per organisation…").click();
  await button(page, "Add scope").click();
  await page.getByLabel("Name").fill("Team");
  await page.getByLabel("Put 3 global resources in this scope").check();
  await button(dialog(page), "Add scope").click();
  await expect(scopeLine(page, "Team")).toContainText(/record.teamId\s*3 resources/);
  await button(page, "Add scope").click();
  await page.getByLabel("Name").fill("Site");
  await page.getByLabel("Within").selectOption("Team");
  await page.getByLabel("Overrides outer roles").check();
  await page.getByLabel("Id attribute").fill("site.id");
  await button(dialog(page), "Add scope").click();
  await expect(page.getByRole("alert")).toContainText('Id attribute: "site.id" is not an attribute');
  await expectAccessible(page);
  await page.getByLabel("Id attribute").fill("record.site.id");
  await button(dialog(page), "Add scope").click();
  await button(page, "Edit Site").click();
  await page.getByLabel("Name").fill("Kitchen");
  await button(page, "Save scope").click();
  await expect(scopeLine(page, "Kitchen")).toContainText(/Team outer roles overridden\s*record.site.id\s*0 resources/);
  await expectAccessible(page);

  await link(page, "3 resources").click();
  await row(page, "Pay").click();
  await row(page, "Bake").click({ modifiers: ["Shift"] });
  await scopeField(panel(page)).selectOption("Kitchen");
  await expect(row(page, "Pay")).toContainText("Kitchen");
  await expect(row(page, "Read")).toContainText("Team");
  await page.getByRole("button", { name: "Filters" }).click();
  await scopeField(dialog(page)).selectOption("Kitchen");
  await page.keyboard.press("Escape");
  await expect(row(page, "Read")).toHaveCount(0);
  await button(page, "Add resource").click();
  await dialog(page).getByLabel("Name").fill("Oven");
  await page.getByLabel("Add create, read").check();
  await button(page, "Add 4 resources").click();
  await expect(row(page, "Delete Oven")).toContainText("Kitchen");
  await expectAccessible(page);

  await screen(page, "Roles");
  await page.getByRole("textbox", { name: "Level" }).fill("1");
  await page.getByLabel("Manages peers").check();
  await expect(page.getByRole("region", { name: "Whom it may manage" })).toContainText("its own level");
  await link(page, "Scopes").click();
  await button(page, "Delete Team").click();
  await expect(dialog(page)).toContainText("Delete or move Kitchen first");
  await button(page, "Cancel").click();
  await button(page, "Delete Kitchen").click();
  await expect(dialog(page)).toContainText("6 resources become global");
  await button(page, "Delete scope").click();
  await expect(page.getByText("Without a scope:")).toContainText("6 resources");
  await button(footer(page), "Undo").click();
  await expect(footer(page)).toContainText("Saved");
  await page.reload();
  await expect(scopeLine(page, "Kitchen")).toContainText("6 resources");
});

test("an admin of one organisation is denied in another, and counted once", async ({ page }) => {
  await page.getByRole("button", { name: "New matrix" }).click();
  await page.getByLabel("Name").fill("Tracker");
  await page.getByLabel("Start from").selectOption("B2B SaaS");
  await button(page, "Create matrix").click();
  await expect(row(page, "Project home")).toContainText("per Project");
  const scopedRoles = [
    { role: "admin", scope: { org: "acme" } },
    { role: "admin", scope: { org: "initech" } },
    { role: "viewer", scope: { org: "globex", project: "web" } },
  ];
  const data = { id: "u1", name: "Ada", roles: ["user"], scopedRoles };
  await page.request.put(apiOf(page, "/member"), { data, failOnStatusCode: true });
  await page.reload();
  await expect(page.getByRole("columnheader", { name: /^Admin/ })).toContainText("1 member");
  await page.goto(page.url().replace(/(\?.*)?$/, "/roles?role=admin"));
  await expect(page.getByRole("region", { name: "1 member" })).toContainText("Ada");

  await screen(page, "Access", "Check access");
  const answer = page.getByRole("status");
  await page.getByLabel("Resource", { exact: true }).selectOption("Delete project");
  await page.getByLabel("Member", { exact: true }).first().fill("u1");
  await expect(answer).toContainText(/No, denied.*only global roles count/);
  await expect(page.getByLabel("Project", { exact: true })).toBeDisabled();
  await expect(page.locator("datalist option[label='1 member']")).toHaveCount(3);
  await page.getByLabel("Organisation", { exact: true }).fill("globex");
  await expect(page.locator("datalist option[value=web]")).toHaveCount(1);
  await page.getByLabel("Project", { exact: true }).fill("web");
  await expect(answer).toContainText("No, denied in globex / web");
  await expect(page.getByRole("region", { name: "Assignments that count" }).getByRole("listitem")).toHaveText([
    "User Everywhere",
    "Viewer globex / web",
  ]);
  await expect(page.getByText("Admin in acme does not count: the check is in globex / web.")).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel("Organisation", { exact: true }).fill("acme");
  await page.getByLabel("Project", { exact: true }).fill("unheard-of");
  await expect(page).toHaveURL(/in.project=unheard-of/);
  await page.reload();
  await expect(answer).toContainText("Yes, allowed in acme / unheard-of");
  await page.getByLabel("Member", { exact: true }).first().fill("");
  await page.getByRole("group", { name: "Or roles held in acme / unheard-of" }).getByLabel("Viewer").click();
  await expect(answer).toContainText(/No, denied.*Admin or Owner would give it, if held there/);
});

test("an imported matrix file keeps its scopes, and a separation rule is judged in each location", async ({ page }) => {
  const matrix = {
    format: "rolegrid/1",
    name: "Shop",
    scopes: [{ key: "store", name: "Store" }],
    roles: [{ key: "clerk" }, { key: "auditor" }],
    resources: [{ key: "refund", scope: "store" }],
    rules: [{ key: "apart", type: "separate-roles", roles: ["clerk", "auditor"] }],
  };
  await page.getByRole("button", { name: "Import a file" }).click();
  await upload(page, "shop.json", JSON.stringify(matrix));
  await expect(page.getByRole("status")).toContainText("Roles are held per Store.");
  await expect(page.getByRole("table", { name: "Preview" }).getByRole("row", { name: "refund" })).toContainText(
    "Store",
  );
  await button(page, "Create matrix").click();
  await expect(row(page, "refund")).toContainText("per Store");

  const held = (role, store) => ({ role, scope: { store } });
  const data = {
    id: "bo",
    roles: [],
    scopedRoles: [held("clerk", "north"), held("auditor", "north"), held("clerk", "south")],
  };
  await page.request.put(apiOf(page, "/member"), { data, failOnStatusCode: true });
  await page.reload();
  for (const tab of ["Findings", "Rules"]) {
    await screen(page, "Findings", tab);
    await expect(page.getByText("bo in north", { exact: true })).toBeVisible();
  }

  await link(page, "Import").click();
  await upload(page, "shop.json", JSON.stringify({ ...matrix, resources: [{ key: "refund" }] }));
  await expect(page.getByRole("main").getByRole("status")).toContainText("It changes 0 cells, and where roles apply.");
});
