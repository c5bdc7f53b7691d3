import { setCell } from "@rolegrid/shared/edits/edit";
import { afterEach, expect, it, vi } from "vitest";
import { DAY } from "../../platform/durations";
import { bodyOf } from "../../testing/client";
import { inTeam, TEAMS, teamsServer } from "../../testing/teams-server";

afterEach(() => vi.useRealTimers());

const line = (permission, team, allowed, more = {}) =>
  JSON.stringify({
    time: new Date(Date.now() + 1000).toISOString(),
    user: "ann",
    permission,
    scope: team && { team },
    allowed,
    ...more,
  });

async function deployed() {
  const server = await teamsServer();
  await bodyOf(server.post(`${TEAMS}/environments/production/deploy`, { version: 1, reason: "Go" }));
  return { ...server, log: (...lines) => bodyOf(server.post(`${TEAMS}/usage`, lines.join("\n"))) };
}

it("reports drift only where the roles of that location disagree", async () => {
  const { log, read } = await deployed();
  await log(
    line("team:delete", "a", true),
    line("team:delete", "a", true, { roles: [] }),
    line("team:delete", "a", true, { roles: ["admin"] }),
    line("team:delete", "b", false),
    line("team:delete", undefined, true),
    line("team:delete", undefined, false),
    line("trace:read", "a", true),
  );
  expect((await read("usage/drift")).drift).toEqual([]);

  await log(line("team:delete", "b", true), line("post:delete", "b", false), line("site:configure", "a", true));
  expect((await read("usage/drift")).drift).toMatchObject([
    { permission: "site:configure", allowed: true },
    { permission: "team:delete", allowed: true, total: 1, names: ["Ann"], locations: [{ team: "b" }] },
    { permission: "post:delete", allowed: false },
  ]);
});

it("judges an expiring role by the time of the decision", async () => {
  const { log, read, save } = await deployed();
  const start = Date.now();
  await save({ id: "ann", scopedRoles: [inTeam("admin", "a", new Date(start + DAY / 4).toISOString())] });
  await log(line("team:delete", "a", true));
  expect((await read("usage/drift")).drift).toEqual([]);
  vi.useFakeTimers({ toFake: ["Date"], now: start + 1000 * 60 });
  await log(line("team:delete", "a", true, { time: new Date(start + DAY + 30_000).toISOString() }));
  expect((await read("usage/drift")).drift).toMatchObject([{ permission: "team:delete", total: 1 }]);
});

it("credits a use to the roles of its location", async () => {
  const { log, read, draft } = await deployed();
  const { id } = await draft(setCell("post:delete", "member", "deny"));
  await log(line("post:delete", "a", true));
  expect((await read("usage/grants")).used).toMatchObject([{ permission: "post:delete", roles: ["admin"] }]);
  expect((await read(`usage/losses?draft=${id}`)).losses).toMatchObject([{ losing: 1, used: 0 }]);
  await log(line("post:delete", "b", true));
  expect((await read(`usage/losses?draft=${id}`)).losses).toMatchObject([{ losing: 1, used: 1 }]);
});

it("reads a scope from CSV, ignores an OAuth scope, and refuses a damaged one", async () => {
  const { log, read } = await deployed();
  const time = new Date(Date.now() + 1000).toISOString();
  const rows = ['"{""team"":7}"', "openid profile", '"{""team"":"', '"{""team"":[]}"'];
  expect(
    await log("time,user,permission,allowed,scope", ...rows.map((scope) => `${time},ann,team:delete,true,${scope}`)),
  ).toMatchObject({
    counted: 2,
    badLines: [{ place: "line 4" }, { place: "line 5" }],
  });
  expect((await read("usage/drift")).drift).toMatchObject([{ total: 1, locations: [{ team: "7" }] }]);
});
