import { expect, it } from "vitest";
import { bodyOf } from "../../testing/client";
import { inTeam, TEAMS, teamsServer } from "../../testing/teams-server";
import { verifyDatabase } from "../verification/verify-database";

const END = "2099-01-01T00:00:00Z";

it("reviews each assignment in its own location", async () => {
  const { save, post, get, read, db, id: reviewer } = await teamsServer();
  const scopedRoles = [
    inTeam("admin", "acme"),
    inTeam("admin", "globex", END),
    inTeam("admin", "old", "2020-01-01T00:00:00Z"),
  ];
  await save({ id: "ann", name: "Ann", roles: ["member"], scopedRoles });
  const plan = { title: "Q1", members: ["ann"], reviewers: [reviewer], due: "2099-01-01" };
  const path = `access-reviews/${(await bodyOf(post(`${TEAMS}/access-reviews`, plan))).id}`;
  const time = new Date().toISOString();
  const use = (scope) =>
    post(`${TEAMS}/usage`, JSON.stringify({ time, user: "ann", permission: "team:delete", scope, allowed: true }));
  const items = async () =>
    (await read(`${path}/items`)).items.map(({ role, scope, until, lastUse }) => ({ role, scope, until, lastUse }));

  await use({ team: "acme" });
  expect(await items()).toEqual([
    { role: "member", lastUse: "unused" },
    { ...scopedRoles[0], lastUse: Date.parse(time) },
    { ...scopedRoles[1], lastUse: "unused" },
  ]);
  await use(undefined);
  expect((await items())[2].lastUse).toBe("unknown");

  expect(
    (await post(`${TEAMS}/${path}/decisions`, { items: { text: "globex" }, decision: "revoke" })).body.decided,
  ).toBe(1);
  const evidence = async (format) => (await get(`${TEAMS}/${path}/evidence?format=${format}`)).text;
  expect(await evidence("removals")).toContain(`role to remove,scope,until\r\nann,Ann,,admin,team=globex,${END}\r\n`);
  expect(await evidence("csv")).toContain("team=acme");
  expect(await evidence("markdown")).toMatch(/\| Ann +\| ann +\| admin +\| team=globex/);
  expect(verifyDatabase(db).faults).toEqual([]);

  const { pseudonym } = await bodyOf(post(`${TEAMS}/member/forget`, { id: "ann" }));
  const [{ details }] = (await get("/activity?action=access-review.decide")).body.entries;
  expect(details.changes[0].subject).toBe(`admin in globex · ${pseudonym}`);
  expect(verifyDatabase(db).faults).toEqual([]);
  db.$client.exec("update review_items set scope = null");
  expect(verifyDatabase(db).faults.join()).toContain("the digest of its items");
});
