import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";
import { LIMITS } from "@rolegrid/shared/matrix/limits";
import { expect, it, onTestFinished, vi } from "vitest";
import { MINUTE } from "../../platform/durations";
import { bodyOf } from "../../testing/client";
import { inTeam, TEAM_MEMBERS, TEAMS, TEAMS_MATRIX, teamsServer } from "../../testing/teams-server";
import { verifyDatabase } from "../verification/verify-database";
import { planChanges } from "./member-changes";

const ANN = [inTeam("admin", "a"), inTeam("member", "b")];
const PAST = "2020-01-01T00:00:00Z";

it("stores assignments, keeps their past, and groups people with the same pattern", async () => {
  const { search, save, read, get } = await teamsServer();
  const { membersChangedAt } = (await get(TEAMS)).body;
  await save({ id: "cat", scopedRoles: [inTeam("member", "y"), inTeam("admin", "z")] });
  expect((await read("role-sets")).roleSets.map(({ size }) => size).sort()).toEqual([1, 2]);

  await save({ id: "ann", scopedRoles: [inTeam("admin", "a"), inTeam("member", "c", "2099-01-01T01:00:00+01:00")] });
  expect((await search({ id: "ann", at: membersChangedAt })).members[0].scopedRoles).toEqual(ANN);
  expect((await read("member/assignments?id=ann")).assignments).toMatchObject([
    { ...ANN[0], removedAt: null },
    { ...ANN[1], removedAt: expect.any(Number) },
    { ...inTeam("member", "c", "2099-01-01T00:00:00Z"), removedAt: null },
  ]);
});

it("keeps the assignments that a client does not send, and removes them only on request", async () => {
  const { search, save } = await teamsServer();
  await save({ id: "ann", name: "Anne" });
  expect((await search({ id: "ann" })).members).toEqual([{ id: "ann", name: "Anne", roles: [], scopedRoles: ANN }]);
  await save({ id: "ann", scopedRoles: [] });
  expect((await search({ id: "ann" })).members).toEqual([{ id: "ann", roles: [] }]);
});

it("refuses a bad assignment, names its place, and stores nothing", async () => {
  const { search, save } = await teamsServer({ members: "" });
  for (const [assignment, message] of [
    [{ scope: { org: "a" } }, 'no scope "org"'],
    [{ scope: { project: "web" } }, 'is within "team"'],
    [{ scope: { team: "" } }, "is empty"],
    [{ scope: { team: null } }, "is not text"],
    [{ scope: JSON.parse('{"__proto__":"a"}'), until: "2099-01-01T00:00:00Z" }, 'no scope "__proto__"'],
    [{ scope: {} }, "neither a location nor an end"],
    [{ scope: { team: "a" }, until: "2099-02-30T00:00:00Z" }, "is not a time"],
    [{ until: "2099-01-01T00:00:00Z" }, "scope"],
  ]) {
    const { status, body } = await save({ id: "cat", scopedRoles: [{ role: "admin", ...assignment }] });
    expect([status, body.message]).toEqual([400, expect.stringContaining(message)]);
    expect(body.problems[0].place).toContain("scopedRoles[0]");
  }
  expect((await search()).total).toBe(0);
});

it("finds and counts the members in or inside a location, without ended assignments", async () => {
  const { search, save, read } = await teamsServer();
  await save({
    id: "cat",
    scopedRoles: [inTeam("admin", "b", PAST), { role: "admin", scope: { project: "b", team: 'c"' } }],
  });
  const { locations } = await read("locations");
  expect(locations.map(({ scope, members }) => [Object.values(scope).join("/"), members])).toEqual([
    ["a", 1],
    ["b", 2],
    ["b/web", 1],
    ['c"', 1],
    ['c"/b', 1],
  ]);
  for (const { scope, members } of locations) expect((await search({ location: scope })).total).toBe(members);
  expect((await search({ location: { team: "b" } })).members.map(({ id }) => id)).toEqual(["ann", "bob"]);
  expect(await read("locations?text=WEB&limit=0")).toEqual({ total: 1, locations: [] });
});

it("previews a load by location, and undoes it", async () => {
  const { load, search, read, post } = await teamsServer();
  expect((await load("id,roles,team\nann,member,b\nann,admin,a\n", "mode=merge")).body.changed).toBe(0);
  expect((await load("id,roles,team\nann,member,a\nann,admin,b\n", "mode=merge")).body).toMatchObject({
    changed: 1,
    losing: { total: 1, names: ["Ann in a"] },
    gaining: { total: 1, names: ["Ann in b"] },
  });
  const path = `member-loads/${(await read("member-loads")).loads[0].id}/undo`;
  await bodyOf(post(`${TEAMS}/${path}`, { digest: (await read(path)).digest }));
  expect((await search({ id: "ann" })).members[0].scopedRoles).toEqual(ANN);

  const overridden = "id,roles,team,project\nann,admin,a,\nann,member,b,\nann,helper,a,web\n";
  expect((await load(overridden, "mode=merge&preview=true")).body.losing.names).toEqual(["Ann in a / web"]);
  expect((await load("id,roles\nann,admin\n", "preview=true")).body.warnings[0].message).toContain(
    "removes those of 1 member",
  );
});

it("refuses a per-team file without the scope, and loads it with the scopes of a draft", async () => {
  const matrix = { ...TEAMS_MATRIX, scopes: undefined, resources: [{ key: "team:delete", cells: { admin: "allow" } }] };
  const { load, draft, publish, save } = await teamsServer({ matrix, members: "id,roles\nann,admin\n" });
  const file = "id,teamId,userId,role\n1,a,ann,admin\n2,b,ann,member\n";
  expect((await load(file)).body.problems[0].missingScope).toMatchObject({ key: "team" });

  const perTeam = await draft(
    addItem("scopes", { key: "team" }),
    updateItem("resources", "team:delete", { scope: "team" }),
  );
  const { losing, warnings } = await bodyOf(load(file, `draft=${perTeam.id}`));
  expect(losing).toEqual({ total: 1, names: ["ann"] });
  expect(warnings[0].message).toContain("give nothing until it is published");
  expect((await save({ id: "ann", name: "Ann", scopedRoles: ANN })).status).toBe(200);
  expect((await save({ id: "cat", scopedRoles: ANN })).status).toBe(400);
  expect((await save({ id: "cat", scopedRoles: ANN, draft: perTeam.id })).status).toBe(200);
  expect((await publish(perTeam)).body).toMatchObject({ membersLosing: 0, membersGaining: 2 });
  expect((await load(file, `draft=${perTeam.id}`)).status).toBe(409);
});

it("reports on past members with the assignments that were in force then", async () => {
  const { save, draft, get } = await teamsServer({ members: "" });
  await save({ id: "cat", scopedRoles: [inTeam("member", "a", new Date(Date.now() + MINUTE).toISOString())] });
  const { membersChangedAt } = (await get(TEAMS)).body;
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 2 * MINUTE });
  onTestFinished(() => vi.useRealTimers());
  await save({ id: "dan" });
  const report = `${TEAMS}/report?format=csv&draft=${(await draft(setCell("post:delete", "member", "deny"))).id}`;
  expect((await get(`${report}&at=${membersChangedAt}`)).text).toContain("cat");
  expect((await get(report)).text).not.toContain("cat");
});

it("counts the assignments that a merge keeps towards the limit", () => {
  const current = [{ id: "ann", roles: [], scopedRoles: new Array(LIMITS.scopedAssignments) }];
  const listed = [{ id: "bob", roles: [], scopedRoles: ANN }];
  expect(() => planChanges(current, listed, "merge")).toThrow("limit of 2,000,000 scoped");
  expect(planChanges(current, listed, "replace")).toHaveLength(2);
});

it("erases a member but keeps their past assignments, and says if a location has their id", async () => {
  const { post, search, get, db } = await teamsServer({
    members: `${TEAM_MEMBERS}user-123456,Cat,admin,user-123456,\n`,
  });
  const { membersChangedAt: at } = (await get(TEAMS)).body;
  const forget = (id) => bodyOf(post(`${TEAMS}/member/forget`, { id }));
  const { pseudonym, remaining } = await forget("ann");
  expect(remaining.join()).not.toContain("location");
  expect((await search({ id: pseudonym, at })).members[0].scopedRoles).toEqual(ANN);
  const [{ details }] = (await get("/activity?action=members.load")).body.entries;
  expect(details.changes[0].after).toEqual({ id: pseudonym, roles: [], scopedRoles: ANN });
  expect((await forget("user-123456")).remaining.join()).toContain("another location has their id");
  expect(verifyDatabase(db).faults).toEqual([]);
});
