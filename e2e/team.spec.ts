import { expect } from "@playwright/test";
import {
  button,
  cell,
  dialog,
  downloaded,
  footer,
  link,
  openExample,
  PHONE,
  panel,
  publish,
  screen,
  tab,
  test,
} from "./fixtures";

async function requireOneApproval(admin) {
  await screen(admin, "Changes");
  await button(admin, "Require one approval").click();
  await expect(admin.getByText("A new draft needs 1 approval")).toBeVisible();
}

async function requestReview(page, reason) {
  await page.getByLabel("Reason").fill(reason);
  await button(page, "Request review").click();
  await expect(button(page, "Withdraw request")).toBeVisible();
}

/** Asks for a review of the example's draft, and returns an approver's page with that review open. */
async function exampleInReview(admin, colleague, reason) {
  await openExample(admin);
  const approver = await colleague("Test Approver", "approver");
  await link(admin, "Review changes").click();
  await requestReview(admin, reason);
  await approver.goto(admin.url());
  return approver;
}

test("an editor asks, an approver sends it back and then approves on a phone, and an admin deploys", async ({
  page: admin,
  colleague,
}) => {
  await openExample(admin);
  const [editor, approver] = [
    await colleague("Test Editor", "editor"),
    await colleague("Test Approver", "approver", PHONE),
  ];
  await editor.goto(admin.url());
  await requireOneApproval(admin);

  await cell(editor, "Guest", "Dashboard").click();
  await button(editor, "Comment on this cell").click();
  await editor.getByLabel("Your comment").fill("For the <b>launch</b>");
  await button(editor, "Comment").click();
  await link(editor, "Review changes").click();
  await expect(button(editor, "Publish")).toBeDisabled();
  await requestReview(editor, "Publishing goes through an editor");

  await approver.reload();
  await approver.getByRole("link", { name: /1 waiting for you/ }).click();

  await expect(approver.getByRole("list", { name: "Summary" })).toContainText("95 people lose access");
  await tab(approver, "Discussion").click();
  await expect(approver.getByRole("list", { name: "Discussion" })).toContainText(
    /commented on Guest · Dashboard.*For the <b>launch<\/b>/,
  );
  await panel(approver).getByLabel("Comment").fill("Not for guests");
  await button(approver, "Request changes").click();

  await expect(panel(editor)).toContainText("Test Approver requested changes");
  await link(editor, "Edit").click();
  await button(editor, "Undo").click();
  await link(editor, "Review changes").click();
  await expect(panel(editor)).toContainText("Test Approver requested changes (outdated)");
  await expect(panel(approver)).toContainText("The draft changed while this page was open");
  await expect(button(approver, "Approve")).toBeDisabled();
  await button(approver, "I have looked again").click();
  await button(approver, "Approve").click();

  await expect(panel(editor)).toContainText("1 of 1 approval: Test Approver");
  await tab(editor, "Export diff").click();
  await expect(editor.getByRole("region", { name: "Changed lines" })).toContainText("world:publish");
  expect(await downloaded(editor, button(editor, "Change report (Markdown)"))).toContain("95 people lose access");
  expect(await downloaded(editor, button(editor, "Affected people (CSV)"))).toContain(",lost,world:publish,");
  await button(editor, "Publish").click();
  await expect(editor.getByRole("list", { name: "Versions" })).toContainText("Approved by Test Approver");
  await screen(editor, "History", "Deployments");
  await expect(editor.getByRole("region", { name: "production" })).toContainText("Nothing is deployed yet");
  await expect(link(editor, "Deploy…")).toHaveCount(0);

  await screen(admin, "History", "Deployments");
  const production = admin.getByRole("region", { name: "production" });
  await link(production, "Deploy…").click();
  await admin.getByLabel("Version").selectOption("3");
  await button(admin, "Deploy now").click();
  await link(production, "Deploy…").click();
  await expect(admin.getByRole("list", { name: "Summary" })).toContainText("95 people lose access");
  await button(admin, "At a set time").click();
  await admin.getByLabel("Date and time").fill("2099-01-09T22:00");
  await admin.getByLabel("Time zone").selectOption("Asia/Tokyo");
  await button(admin, "Schedule").click();
  await link(production, "Tell the people affected").click();
  await expect(admin.getByRole("article").first()).toContainText(
    /What you lose:.*Publish world.*When: .*2099.*Asia\/Tokyo.*Why: Publishing goes through/s,
  );
  expect(await downloaded(admin, button(admin, "Download (CSV)"))).toContain("What you lose:");

  await screen(admin, "History", "Activity");
  await admin.getByLabel("Kind").selectOption("Reviews");
  await expect(admin.getByRole("row", { name: /Test Approver Approved/ })).toBeVisible();
  expect(await downloaded(admin, button(admin, "CSV"))).toContain("review.request-changes");
});

test("an emergency publish and a rollback wait for an approver, and a version is reverted alone", async ({
  page: admin,
  colleague,
}) => {
  await openExample(admin);
  const approver = await colleague("Test Approver", "approver");
  await requireOneApproval(admin);
  await link(admin, "Review").click();
  await button(admin, "Publish in an emergency…").click();
  await admin.getByLabel("Why it cannot wait").fill("Worlds are leaking");
  await button(admin, "Publish in an emergency").click();
  await expect(admin.getByRole("list", { name: "Versions" })).toContainText(/emergency.*not reviewed yet/);

  await screen(admin, "History", "Deployments");
  const staging = admin.getByRole("region", { name: "staging" });
  for (const version of ["3", "4"]) {
    await link(staging, "Deploy…").click();
    await admin.getByLabel("Version").selectOption(version);
    await button(admin, "Deploy now").click();
  }
  await button(staging, "Roll back to v3").click();
  await expect(dialog(admin)).toContainText("95 people gain access");
  await button(admin, "Roll back").click();
  await expect(staging).toContainText("v4 → v3");

  await approver.goto(admin.url().replace(/deployments.*/, "changes"));
  const waiting = approver.getByRole("region", { name: "Waiting for me" }).getByRole("listitem");
  await expect(waiting).toContainText(["staging was rolled back", "v4 was published in an emergency"]);
  await button(waiting.last(), "Mark as reviewed").click();
  await button(dialog(approver), "Mark as reviewed").click();
  await expect(waiting).toHaveCount(1);
  await screen(approver, "History");
  await expect(approver.getByRole("list", { name: "Versions" })).toContainText("Reviewed afterwards by Test Approver");
  await button(approver, "Revert v2").click();
  await expect(approver.getByRole("heading", { name: "Revert v2" })).toBeVisible();
  await expect(panel(approver)).toContainText(/Up to date with v4.*0 of 1 approval/);
});

test("two people in one draft see each other's edits, and a second draft settles only its real conflict", async ({
  page: admin,
  colleague,
}) => {
  await openExample(admin);
  const editor = await colleague("Test Editor", "editor");
  await editor.goto(admin.url());
  await Promise.all([cell(admin, "Guest", "Dashboard").click(), cell(editor, "Guest", "User administration").click()]);
  for (const page of [admin, editor])
    for (const resource of ["Dashboard", "User administration"])
      await expect(cell(page, "Guest", resource)).toHaveAccessibleName(/allowed, set/);

  await editor.goto(admin.url().replace(/\?.*/, "?version=3"));
  for (const resource of ["Dashboard", "Dashboard", "Site settings"]) await cell(editor, "Guest", resource).click();
  await expect(footer(editor)).toContainText("Saved");
  await link(admin, "Review changes").click();
  await publish(admin, "First");

  await link(editor, "Review changes").click();
  await expect(button(editor, "Publish")).toBeDisabled();
  await button(editor, "Update draft to v4").click();
  await expect(dialog(editor).getByRole("group")).toHaveText([/Guest · Dashboard.*This draft.*Published, v4/]);
  await editor.getByLabel("Published, v4").check();
  await button(editor, "Keep these").click();
  await expect(panel(editor)).toContainText("Up to date with v4");
  await publish(editor, "Second");
  await link(editor, "Matrix").click();
  for (const resource of ["Dashboard", "User administration", "Site settings"])
    await expect(cell(editor, "Guest", resource)).toHaveAccessibleName(/allowed, set/);
});

test("the publisher is shown the new impact when members change after the approval", async ({
  page: admin,
  colleague,
}) => {
  const approver = await exampleInReview(admin, colleague, "Tighter");
  await button(approver, "Approve").click();
  await expect(panel(admin)).toContainText("Approved: Test Approver");
  await admin.request.put(new URL("/api/matrices/worldbuilding-example/member", admin.url()).href, {
    data: { id: "new", roles: ["creator"] },
  });

  await admin.reload();
  await expect(panel(admin)).toContainText(/when 95 would lose access.*Now 96 people lose access/);
  await expect(button(admin, "Publish")).toBeDisabled();
  await button(admin, "I have looked again").click();
  await button(admin, "Publish").click();
  await link(admin, "Impact of v4").click();
  await admin.getByLabel("Members").selectOption("As when Test Approver approved");
  await expect(admin.getByRole("list", { name: "Summary" })).toContainText("95 people lose access");
});

test("a request for changes outlasts an undone edit, and History shows a version published over it", async ({
  page: admin,
  colleague,
}) => {
  const approver = await exampleInReview(admin, colleague, "Publishing goes through an editor");
  await panel(approver).getByLabel("Comment").fill("Guests need the <b>dashboard</b>");
  await button(approver, "Request changes").click();
  await expect(panel(admin)).toContainText("Test Approver requested changes");

  await link(admin, "Edit").click();
  await cell(admin, "Guest", "Dashboard").click();
  await button(admin, "Undo").click();
  await expect(footer(admin)).toContainText("Saved");
  await link(admin, "Review changes").click();
  await expect(panel(admin)).toContainText("Test Approver requested changes");
  await expect(button(admin, "Publish")).toBeDisabled();

  await link(admin, "Edit").click();
  await cell(admin, "Guest", "Dashboard").click();
  await link(admin, "Review changes").click();
  await expect(panel(admin)).toContainText("Test Approver requested changes (outdated)");
  const second = await colleague("Second Approver", "approver");
  await second.goto(admin.url());
  await button(second, "Approve").click();
  await expect(panel(admin)).toContainText("The approval covers this: Visitors gain 1 permission.");
  await tab(admin, "Discussion").click();
  await button(admin, "Publish").click();
  const newest = admin.getByRole("list", { name: "Versions" }).getByRole("listitem").first();
  await expect(newest).toContainText("Visitors gain 1 permission.");
  await expect(newest.getByText("Visitors gain 1 permission.")).toHaveCount(1);
  await expect(newest).toContainText(
    'Published over an outdated request for changes by Test Approver: "Guests need the <b>dashboard</b>"',
  );
});
