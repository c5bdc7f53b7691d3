import { expect } from "@playwright/test";
import {
  ADMIN,
  apiOf,
  button,
  cell,
  dialog,
  downloaded,
  footer,
  importMatrix,
  join,
  link,
  PHONE,
  panel,
  screen,
  shownOnce,
  test,
  upload,
} from "./fixtures";

const SHEET = "Permission,Agent,Lead,Admin\nView users,yes,yes,yes\nDelete users,no,yes,yes\n";
const USERS =
  "email,name,roles\nann@example.com,Made-up Ann,Lead\nbo@example.com,Made-up Bo,Admin\ncy@example.com,Made-up Cy,Agent\n";
const DAY_MS = 86_400_000;

test.use({ hasAdmin: false, timezoneId: "UTC" });

test("a newcomer asks for review, an approver answers on a phone, and an auditor later gets the evidence", async ({
  page,
  visit,
  server,
}) => {
  await test.step("the engineer", async () => {
    for (const [label, value] of Object.entries(ADMIN)) await page.getByLabel(label).fill(value);
    await button(page, "Create admin").click();
    await importMatrix(page, "desk.csv", SHEET);
    await button(page, "Load members to count people").click();
    await upload(page, "users.csv", USERS);
    await button(page, "Load").click();
    await cell(page, "Admin", "Delete users").click();
    await cell(page, "Lead", "Delete users").click({ position: { x: 4, y: 4 } });
    await page.keyboard.press("d");
    await expect(footer(page)).toContainText(/2 people lose access.*Saved/);
    await link(page, "Review changes").click();
    await page.getByLabel("Reason").fill("Fewer people delete users. An audit asked for it.");
    await button(page, "Request review").click();
    await button(page, "Invite an approver").click();
    await page.getByLabel("Email").fill("approver@example.com");
    await expect(page.getByLabel("Where")).toHaveValue("desk");
    await button(dialog(page), "Create link").click();
  });

  await test.step("the approver", async () => {
    const phone = await join(await visit(await shownOnce(page, "Invitation link"), PHONE), "Test Approver");
    await expect(panel(page)).toContainText("Test Approver can approve it");
    await phone.getByRole("link", { name: /1 waiting for you/ }).click();
    for (const name of ["Fewer people delete users", "2 people lose Delete users"])
      await expect(phone.getByRole("heading", { name, exact: true })).toBeInViewport();
    await expect(button(phone, "Approve")).toBeInViewport();
    await button(phone, "Approve").click();
    await button(phone, "Publish").click();
    await expect(phone.getByRole("list", { name: "Versions" })).toContainText("Approved by Test Approver");
  });

  await test.step("the auditor, after the members and production have moved on", async () => {
    const deploy = (version) =>
      page.request.post(apiOf(page, "/environments/production/deploy"), { data: { version }, failOnStatusCode: true });
    await deploy(1);
    const day = new Date().toISOString().slice(0, 10);
    await server.stop();
    server.aheadMs = 2 * DAY_MS;
    await server.start();
    await page.clock.setSystemTime(Date.now() + server.aheadMs);
    await deploy(2);
    await page.request.put(apiOf(page, "/member"), { data: { id: "late", roles: ["Admin"] } });

    await page.goto(`${server.link.origin}/m/desk`);
    await screen(page, "Access");
    await page.getByRole("combobox", { name: "Resource" }).selectOption("Delete users");
    await expect(page.getByRole("heading", { name: "2 people can use Delete users" })).toBeVisible();
    await page.getByLabel("On a past date").fill(day);
    await expect(page.getByRole("heading", { name: "1 person could use Delete users" })).toBeVisible();
    await expect(
      page.getByRole("row", { name: /^Admin allowed if Own v2 .* Approved by Test Approver/ }),
    ).toBeVisible();
    expect(await downloaded(page, button(page, "Evidence report (Markdown)"))).toMatch(
      new RegExp(
        `Moment: ${day}T23:59.*version 2, as published.*Approved by Test Approver.*Made-up Bo[^\\n]*\\n$`,
        "s",
      ),
    );
    await page.getByLabel("Version").selectOption("Deployed to production");
    await expect(page.getByRole("region", { name: "2 people could use" })).toContainText(/v1 as deployed.*Made-up Ann/);
    await expect(
      page.getByRole("row", { name: /^Lead allowed v1 .* None: it came with the first version/ }),
    ).toBeVisible();
  });
});
