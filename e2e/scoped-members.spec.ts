import { expect } from "@playwright/test";
import { axeFaults } from "./axe";
import {
  apiOf,
  button,
  cell,
  dialog,
  downloaded,
  footer,
  importMatrix,
  link,
  panel,
  publish,
  screen,
  test,
  upload,
} from "./fixtures";

const MATRIX = {
  format: "rolegrid/1",
  name: "Forum",
  roles: [
    { key: "member", name: "Member" },
    { key: "admin", name: "Admin" },
  ],
  resources: [
    { key: "post:delete", name: "Delete post", cells: { member: "allow", admin: "allow" } },
    { key: "team:delete", name: "Delete team", cells: { admin: "allow" } },
  ],
};
const HEADER = "id,name,roles,team\n";
const ANN = "u1,Made-up Ann,admin,acme\nu1,Made-up Ann,member,globex\n";
const BO = "u2,Made-up Bo,admin,globex\n";

const table = (page, name) => page.getByRole("table", { name, exact: true });
const heading = (page, name) => page.getByRole("heading", { name });

async function importPerTeam(page, members) {
  const resources = MATRIX.resources.map((resource) => ({ ...resource, scope: "team" }));
  await importMatrix(
    page,
    "forum.json",
    JSON.stringify({ ...MATRIX, scopes: [{ key: "team", name: "Team" }], resources }),
  );
  await page.request.post(apiOf(page, "/members/import"), { data: HEADER + members, failOnStatusCode: true });
  await page.reload();
}

async function revokeFromMember(page) {
  await cell(page, "Member", "Delete post").click();
  await page.keyboard.press("d");
}

test("an admin of one team who is a plain member of another loses a revoked permission in the other", async ({
  page,
}) => {
  await importMatrix(page, "forum.json", JSON.stringify(MATRIX));
  await screen(page, "Members");
  await button(page, "Load members").click();
  await upload(page, "teams.csv", HEADER + ANN + BO);
  await expect(button(page, "Make this matrix per team")).toBeVisible();
  await expect(button(page, "Load")).toBeDisabled();
  await button(page, "Make this matrix per team").click();
  await expect(dialog(page)).toContainText("Found 2 members");
  await button(page, "Load").click();
  await expect(table(page, "Members").getByRole("row")).toHaveText([
    /Member/,
    /Ann.*Admin in acme.*Member in globex/,
    /Bo.*Admin in globex/,
  ]);
  await page.getByLabel("Team").fill("acme");
  await expect(table(page, "Members").getByRole("row")).toHaveText([/Member/, /Ann/]);

  await screen(page, "Matrix");
  await link(page, "Review changes").click();
  await expect(page.getByRole("list", { name: "Summary" })).toContainText("Some may lose access");
  await expect(heading(page, "Also affected")).toBeVisible();
  await expect(page.getByText("Nobody loses access")).toBeHidden();
  await publish(page, "Hold roles per team");

  await screen(page, "Matrix");
  await revokeFromMember(page);
  await expect(footer(page)).toContainText("1 person loses access");
  await expect(panel(page)).toContainText("1 person loses it in globex");
  await link(page, "Review changes").click();
  await expect(heading(page, "1 person loses Delete post in globex")).toBeVisible();
  await expect(page.getByRole("list", { name: "People" })).toHaveText("Made-up Ann in globex");
  await expect(page.getByText("it through Admin")).toBeHidden();
  expect(await axeFaults(page)).toEqual([]);
  await button(page, "By person").click();
  await expect(page.getByRole("article")).toContainText(
    /^1 person with MemberMade-up Ann in globex.*Delete post in globex/,
  );
});

test("assignments are edited on a member's page, and Who can answers by location and date", async ({ page }) => {
  await importPerTeam(page, ANN + BO);
  await screen(page, "Members");
  await link(page, "Made-up Ann").click();
  await expect(table(page, "Access in acme")).toContainText("Delete team");
  await expect(table(page, "Access in globex").getByRole("row")).toHaveText([/Resource/, /Delete post.*Member/]);

  await button(page, "Edit").click();
  await button(page, "Add an assignment").click();
  const added = page.getByRole("group", { name: "Assignment 3" });
  await added.getByLabel("Role").selectOption("Admin");
  await button(page, "Save member").click();
  await expect(added.getByLabel("Until")).toBeFocused();
  await expect(added).toContainText("Without a location, this role is global");
  await added.getByLabel("Team").fill("initech");
  await added.getByLabel("Until").fill("2099-01-01T00:00");
  expect(await axeFaults(page)).toEqual([]);
  await button(page, "Save member").click();
  await expect(panel(page)).toContainText(/Admin in initech until .*2099/);

  await link(table(page, "Access in initech"), "Delete team").click();
  await expect(heading(page, "1 person can use Delete team in initech")).toBeVisible();
  expect(await downloaded(page, button(page, "People (CSV)"))).toContain("u1,Made-up Ann,,allowed,Admin,initech");
  expect(await downloaded(page, button(page, "Evidence report (Markdown)"))).toContain("- Location: initech");
  await page.getByLabel("Team", { exact: true }).fill("");
  const everybody = page.getByRole("list", { name: "People", exact: true }).getByRole("listitem");
  await expect(everybody).toHaveText(["Made-up Ann in acme and initech", "Made-up Bo in globex"]);
  expect(await axeFaults(page)).toEqual([]);

  const end = new Date(Date.now() + 60_000);
  const scopedRoles = [{ role: "admin", scope: { team: "globex" }, until: end.toISOString() }];
  const data = { id: "u2", name: "Made-up Bo", roles: [], scopedRoles };
  await page.request.put(apiOf(page, "/member"), { data, failOnStatusCode: true });
  await page.clock.setFixedTime(end.getTime() + 600_000);
  await page.reload();
  await expect(everybody).toHaveText(["Made-up Ann in acme and initech"]);
  // The page asks about the end of the chosen minute, in the browser's time zone.
  const before = new Date(end.getTime() - 60_000 - end.getTimezoneOffset() * 60_000).toISOString();
  await page.getByLabel("On a past date").fill(before.slice(0, 10));
  await page.getByLabel("At", { exact: true }).fill(before.slice(11, 16));
  await expect(heading(page, "2 people could use Delete team")).toBeVisible();

  await screen(page, "History", "Activity");
  await expect(page.getByRole("main")).toContainText(/admin in initech until .*2099/);

  const { accounts } = await (await page.request.get(new URL("/api/accounts", page.url()).href)).json();
  const review = { title: "Ann's roles", members: ["u1"], reviewers: [accounts[0].id], due: "2099-01-01" };
  await page.request.post(apiOf(page, "/access-reviews"), { data: review, failOnStatusCode: true });
  await screen(page, "Access", "Access reviews");
  await page.getByRole("link", { name: review.title }).click();
  await expect(table(page, "Items")).toContainText("holds Member in globex");
  await expect(table(page, "Items")).toContainText(/holds Admin in initech until .*2099/);
});

test("many people are grouped by team", async ({ page }) => {
  const crowd = Array.from(
    { length: 40 },
    (_, at) => `m${at},Made-up ${at},member,${at < 12 ? "globex" : `t${at % 7}`}\n`,
  );
  await importPerTeam(page, ANN + crowd.join(""));
  await revokeFromMember(page);
  await link(page, "Review changes").click();
  const groups = page.getByRole("list", { name: "People by team" }).locator("> li");
  await expect(groups).toHaveText([/^globex13 people/, ...Array(4).fill(/^t\d4 people/)]);
  await button(groups.first(), "Show 10 more").click();
  await expect(groups.first()).toContainText("Made-up Ann");
  await button(page, "Show more (3 left)").click();
  await expect(groups).toHaveCount(8);
  expect(await axeFaults(page)).toEqual([]);
});
