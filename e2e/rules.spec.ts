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
  const draft = new URL(page.url()).searchParams.get("draft");
  const refused = await page.request.post(apiOf(page, `/drafts/${draft}/publish`), {
    data: { reason: "Anyway", revision: 2, emergency: true },
  });
  expect([refused.status(), (await refused.json()).message]).toEqual([
    409,
    expect.stringContaining("Guest must never have pay:send"),
  ]);

  await button(page, "Deny it").first().click();
  await expect(page.getByRole("region", { name: "Breaks rules" }).getByRole("listitem")).toHaveText([/pay:cancel/]);
  await button(page, "Add an exception").click();
  await dialog(page).getByLabel("Reason").fill("Refunds without an account");
  await page.getByLabel("Last day").fill("2099-12-31");
  await button(page, "Add exception").click();
  await expect(page.getByRole("region", { name: "Weakens rules" })).toContainText(
    /new exception: Guest with pay:cancel until 2099-12-31.*Passes only because of that/,
  );
  await publish(page, "Guests cancel");
});

test("a finding is fixed in a draft or dismissed, and the overview counts the rest", async ({ page }) => {
  const matrix = {
    format: "rolegrid/1",
    name: "Shop",
    roles: [
      { key: "Guest", anonymous: true },
      { key: "User", inherits: ["Guest"] },
    ],
    resources: [
      { key: "order:delete", cells: { Guest: "allow" } },
      { key: "legacy", risk: "critical" },
    ],
  };
  await importMatrix(page, "shop.json", JSON.stringify(matrix));
  await screen(page, "Findings");
  await button(page, "Deny it to Guest").click();
  await expect(footer(page)).toContainText("1 role loses access");
  await expect(page.getByRole("article")).toHaveText([/A resource that nobody has/]);
  await button(page, "Dismiss").click();
  await page.getByLabel("Reason").fill("Kept for a migration");
  await button(dialog(page), "Dismiss").click();
  await expect(page.getByRole("heading", { name: "No findings" })).toBeVisible();

  await screen(page, "Overview");
  await expect(page.getByRole("region", { name: "Findings" })).toContainText(/0 errors1 warning0 notes/);
  await expect(page.getByRole("region", { name: "Who holds critical access" })).toContainText("legacy · no role");
});

test("a decision log shows who used what they lose, unused grants, denials and drift", async ({ page }) => {
  await importMatrix(page, "bank.csv", SHEET);
  await page.request.post(apiOf(page, "/members/import"), {
    data: Buffer.from("id,name,roles\nm1,Made-up Ann,Clerk\nm2,Made-up Bo,Clerk\n"),
  });
  await page.reload();
  await cell(page, "Clerk", "pay:send").click({ position: { x: 3, y: 3 } });
  await page.keyboard.press("d");
  await link(page, "Review changes").click();
  await expect(page.getByRole("region", { name: "Loses access" })).toContainText(
    "unknown without a recent decision log",
  );

  await link(page, "decision log").click();
  await chooseLog(
    page,
    `user,permission,time\nm1,news,01/02/2020\nm1,pay:send,${new Date().toISOString()}\nm2,news,never\n`,
  );
  await button(page, "Day first").click();
  await expect(
    page.getByText("1 decision counted. 1 is older than the totals are kept. 1 line could not be read."),
  ).toBeVisible();
  await link(page, "Show in the matrix").click();
  await expect(cell(page, "Clerk", "pay:cancel")).toHaveAccessibleName(/unused/);
  await link(page, "Choose some to remove").click();
  await page.getByRole("checkbox", { name: "Clerk · pay:cancel" }).check();
  await button(page, "Remove 1 in a draft").click();
  await link(page, "Review changes").click();
  await expect(page.getByRole("article")).toContainText([
    /2 people lose pay:send.*1 of them used it in the last 90 days.*Made-up Ann/,
    /pay:cancel.*None of them used it/,
  ]);
  await publish(page, "Least privilege");

  for (const version of [1, 2])
    await page.request.post(apiOf(page, "/environments/production/deploy"), { data: { version } });
  const soon = new Date(Date.now() + 60_000).toISOString();
  await screen(page, "Access", "Usage");
  await chooseLog(page, `user,permission,time,allowed\nm1,pay:send,${soon},no\nm2,pay:cancel,${soon},yes\n`);
  await tab(page, "Drift").click();
  await expect(page.getByRole("row", { name: /pay:cancel allowed under v2 1 Made-up Bo/ })).toBeVisible();
  await screen(page, "History", "Deployments");
  const production = page.getByRole("region", { name: "production" });
  await expect(production).toContainText(/Roll back to v1.*v2 explains 1 denial/);
  await expect(production.getByRole("listitem", { name: /v2 deployed/ })).toBeVisible();
});

test("an access review is decided singly and in bulk, and closes into a draft and evidence", async ({
  page,
  colleague,
}) => {
  await openExample(page);
  const viewer = await colleague("Test Reviewer", "viewer");
  await screen(page, "Access", "Access reviews");
  await button(page, "Start an access review").click();
  await page.getByLabel("Title").fill("Editors");
  for (const name of ["Editor", "Test Admin", "Test Reviewer", "Start it again every quarter"])
    await page.getByRole("checkbox", { name, exact: true }).check();
  await button(page, "Start").click();
  await expect(page.getByRole("heading", { name: "Editors" })).toBeVisible();

  await viewer.goto(page.url());
  await button(viewer.getByRole("group", { name: "Editor has Moderate content" }), "Revoke").click();
  await expect(viewer.getByText("Revoked by Test Reviewer")).toBeVisible();
  await button(viewer, "Undecided").click();
  await viewer.getByRole("button", { name: /^Keep all/ }).click();
  await button(dialog(viewer), "Keep").click();

  await expect(page.getByText(/(\d+) of \1 decided, 1 revoked/)).toBeVisible();
  await button(viewer, "Any").click();
  const deleting = "Editor has Delete entity";
  await button(viewer.getByRole("group", { name: deleting }), "Revoke").click();
  await expect(page.getByText("Revoked by Test Reviewer")).toHaveCount(2);
  await page.getByRole("button", { name: /^Keep all/ }).click();
  await button(dialog(page), "Keep").click();
  await expect(page.getByText("2 items stay revoked by another reviewer.")).toBeVisible();
  await button(page.getByRole("group", { name: deleting }), "Keep").click();
  await page.getByLabel("Why it is kept").fill("Needed for clean-ups");
  await button(page, "Overrule and keep").click();
  await expect(page.getByText("Overrules a revoke by Test Reviewer")).toBeVisible();

  await button(page, "Close the review…").click();
  await button(page, "Close the review").click();
  await expect(link(page, "Open the draft")).toBeVisible();
  expect(await downloaded(page, button(page, "Evidence report (Markdown)"))).toMatch(
    /Moderate content \| allowed \| high \| revoke \| Test Reviewer/,
  );
  await link(page, "Open the draft").click();
  await expect(page.getByRole("article")).toContainText("14 people lose Moderate content");

  await button(page, "Discard draft").click();
  await expect(page.getByText("The draft was discarded.")).toBeVisible();
  await page.goto(viewer.url());
  await expect(page.getByText(/was discarded.*still has 1 of the 1 revoked grant/)).toBeVisible();
});
