import { groupByRoles } from "@rolegrid/shared/members/member";
import { expect, it } from "vitest";
import { answersFor, roleSetsToAsk } from "./access-question";
import { groupHolders } from "./holder-groups";

const resource = { key: "read", scope: "project", cells: { admin: "allow", user: ["own"] } };
const matrix = {
  scopes: [{ key: "org" }, { key: "project", within: "org", overrides: true }],
  roles: [{ key: "admin" }, { key: "user" }, { key: "none" }],
  conditions: [{ key: "own", name: "Own" }],
  resources: [resource],
};
const [ACME, WEB, GLOBEX] = [{ org: "acme" }, { org: "acme", project: "web" }, { org: "globex" }];
const END = "2030-01-01T00:00:00.000Z";
const member = (id, roles, ...held) => ({
  id,
  roles,
  ...(held.length > 0 && { scopedRoles: held.map(([role, scope, until]) => ({ role, scope, until })) }),
});
const MEMBERS = [
  member("global", ["user"]),
  member("raised", ["user"], ["admin", ACME]),
  member("overridden", [], ["admin", ACME], ["none", WEB]),
  member("project", [], ["admin", WEB, END]),
  member("elsewhere", [], ["admin", GLOBEX], ["none", ACME]),
];
const roleSets = groupByRoles(MEMBERS).map((set, id) => ({ ...set, id }));
const question = (location, at = 0) => ({
  pointInTime: { matrix, at, memberSnapshot: { at: 0, roleSets } },
  resource,
  location,
});

function holders(location, at) {
  const { general, local } = roleSetsToAsk(question(location, at));
  const { total, groups } = groupHolders(
    question(location, at),
    general,
    local.flatMap(({ members }) => members),
  );
  const idsOf = (group) => {
    const inSets = group.roleSets.flatMap((id) => roleSets[id].members.map((one) => one.id));
    const ids = [...inSets.filter((id) => !group.without.includes(id)), ...group.local.map((one) => one.member.id)];
    expect(ids).toHaveLength(group.size);
    return ids;
  };
  return { total, ...Object.fromEntries([...groups].map(([access, group]) => [access, idsOf(group)])) };
}

it("counts someone once, though their access differs between locations", () => {
  expect(holders({})).toEqual({
    total: 5,
    allowed: ["raised", "overridden", "project", "elsewhere"],
    "allowed if Own": ["global", "raised"],
  });
});

it("answers for an organisation with its projects, and for one project", () => {
  expect(holders(ACME)).toEqual({
    total: 4,
    allowed: ["raised", "overridden", "project"],
    "allowed if Own": ["global"],
  });
  expect(holders(WEB)).toEqual({ total: 3, allowed: ["raised", "project"], "allowed if Own": ["global"] });
  expect(holders(WEB, Date.parse(END))).toEqual({ total: 2, allowed: ["raised"], "allowed if Own": ["global"] });
});

it("lists a denial only where it is an exception", () => {
  const answers = (holder) => answersFor(question({}), holder).map(({ scope, access }) => [scope, access]);
  expect(answers(MEMBERS[2])).toEqual([
    [ACME, "allow"],
    [WEB, "deny"],
  ]);
  expect(answers(MEMBERS[4])).toEqual([[GLOBEX, "allow"]]);
});
