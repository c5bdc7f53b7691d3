import { expect, it } from "vitest";
import { matchMemberRoles } from "../members/match-roles";
import { importMatrix } from "./import-matrix";
import { importMembers } from "./import-members";
import { workbookOf } from "./testing/workbook";

const read = (text) => importMembers({ name: "", bytes: Buffer.from(text) });

it.each([
  "user_id,role_id\n007,a;b;a",
  "UID,Assigned role(s)\n007,a;b",
  "username,id,role 1,role 2\nann,007,a,b",
  "id,role id,role name\n007,1,a\nID,Role ID,Role name\n007,2,b",
  "```csv\nid,roles\n007,a;b\n```\n",
])("finds the id and the roles in %j", async (text) => {
  expect((await read(text)).members).toEqual([{ id: "007", roles: ["a", "b"] }]);
});

it.each([
  '007,"Doe, ""J""",j@example.com,a',
  'Mail,Role,User-ID,Full Name\n,a,007,\nj@example.com,a,"007","Doe, ""J"""',
])("finds the name and the email address in %j", async (text) => {
  expect((await read(text)).members).toEqual([{ id: "007", name: 'Doe, "J"', email: "j@example.com", roles: ["a"] }]);
});

it("lists the columns that it does not read", async () => {
  expect((await read("id,roles,team\n1,a,red")).warnings[0].message).toContain('"team"');
});

it("does not take a header that it does not know for a member", async () => {
  await expect(read("id,name\n1,Ann")).rejects.toThrow("not a list of members");
});

it("names the line of a quote that is never closed", async () => {
  await expect(read('id,roles\n1,"a"\n2,"b')).rejects.toThrow("line 3");
});

const rolesById = async (content) =>
  Object.fromEntries((await read(content)).members.map(({ id, roles }) => [id, roles]));

it.each([
  "id,roles,active\n1,a,TRUE\n2,a,false",
  "id,roles,Active\n1,a,x\n2,a,",
  "User Id,Role,Status\n1,a,ACTIVE\n2,a,DEPROVISIONED",
  "id,roleDisplayName,accountEnabled,state\n1,a,True,Ohio\n2,a,False,Ohio",
  "Email Address [Required],Groups,Suspended\n1,a,\n2,a,yes",
  "id,roles,deleted_at\n1,a,NULL\n2,a,2020-01-01",
  "user,role,enabled\n1,a,1\n2,a,1\n2,b,0",
  '[{"id":1,"roles":["a"],"active":true},{"id":2,"roles":["a","b"],"active":false}]',
  '{"Resources":[{"id":"1","userName":"x","roles":[{"value":"a"}]},{"id":"2","userName":"y","active":false,"roles":[{"value":"a"}]}]}',
  '{"realm":"r","users":[{"username":"1","realmRoles":["a"]},{"username":"2","enabled":false,"realmRoles":["a"]}]}',
])("gives no roles to someone who is not active in %j", async (text) => {
  expect(await rolesById(text)).toEqual({ 1: ["a"], 2: [] });
  expect((await read(text)).warnings.at(-1).message).toContain('no roles: "2"');
});

it("takes a column that nobody filled in for no statement", async () => {
  expect(await rolesById("id,roles,status\n1,a,")).toEqual({ 1: ["a"] });
});

it("gives a Keycloak user the roles of their clients, groups and the groups above", async () => {
  const groups = [{ name: "staff", realmRoles: ["a"], subGroups: [{ name: "cooks", realmRoles: ["b"] }] }];
  const users = [
    { username: "1", groups: ["/staff/cooks"], clientRoles: { till: ["a"] } },
    { username: "2", groups: ["/staff"] },
  ];
  expect(await rolesById(JSON.stringify({ realm: "r", groups, users }))).toEqual({ 1: ["till/a", "a", "b"], 2: ["a"] });
});

it("reads the first sheet of a workbook that lists members, and no other", async () => {
  const header = ["Login", "First name", "Last name", "Roles"];
  const { members, warnings } = await read(
    await workbookOf({
      About: [["Export"]],
      Now: [header, [7, "Made", "Up", '["a","b"]']],
      Left: [header, [8, "", "", "a"]],
    }),
  );
  expect(members).toEqual([{ id: "7", name: "Made Up", roles: ["a", "b"] }]);
  expect(warnings.map(({ place }) => place)).toEqual(['sheet "About"', 'sheet "Left"']);
});

it("parts roles at commas only where each part is a role and the whole is none", () => {
  const roles = [{ key: "a" }, { key: "b" }, { key: "a, b" }];
  const [member] = matchMemberRoles([{ id: "m", roles: ["a, b", "B,a", "b, retired"] }], [roles]).members;
  expect(member.roles).toEqual(["a, b", "b", "a", "b, retired"]);
});

const SCIM = { Resources: [1, 2].map((id) => ({ id, userName: `user${id}`, roles: [{ value: "a" }] })) };
const USERS = [1, 2].map((id) => ({ id, roles: ["a"] }));
const readWhole = (reply) =>
  importMembers({ name: "", bytes: Buffer.from(JSON.stringify(reply)) }, { refusePartial: "Join the pages." });

it.each([
  ["totalResults", { ...SCIM, totalResults: 200 }],
  ["TotalResults", { ...SCIM, TotalResults: "200" }],
  ["startIndex", { ...SCIM, startIndex: 101 }],
  ["nextCursor", { ...SCIM, nextCursor: "abc" }],
  ["previousCursor", { ...SCIM, previousCursor: "abc" }],
  ["@odata.nextLink", { value: USERS, "@odata.count": 2, "@odata.nextLink": "https://example.com/users?skip=2" }],
  ["total", { users: USERS, start: 0, limit: 2, length: 2, total: 3 }],
  ["total_count", { data: USERS, total_count: 3 }],
  ["next_page_token", { users: USERS, next_page_token: "abc" }],
  ["PaginationToken", { Users: USERS, PaginationToken: "abc" }],
  ["after", { data: USERS, list_metadata: { before: null, after: "user_2" } }],
  ["next", { data: USERS, _links: { next: { href: "/users?page=2" } } }],
  ["total_pages", { data: USERS, meta: { pagination: { total_pages: 2 } } }],
  ["has_more", { data: USERS, has_more: true }],
  ["isLast", { values: USERS, isLast: false }],
  ["offset", { items: USERS, offset: 100 }],
])("knows one page of a longer list by its %s", async (field, reply) => {
  await expect(readWhole(reply)).rejects.toThrow(new RegExp(`only one page.*"${field}".*Join the pages`));
  expect((await read(JSON.stringify(reply))).warnings.at(-1).message).toContain("only one page");
});

it.each([
  { ...SCIM, totalResults: 2, startIndex: 1, itemsPerPage: 100, nextCursor: null },
  { totalResults: 3, Resources: [...SCIM.Resources, { id: "g", displayName: "A group" }] },
  { users: USERS, start: 0, limit: 50, total: 2, next_page_token: "", page_count: 1, page_number: 1 },
  { data: USERS, has_more: false, list_metadata: { before: null, after: null }, links: { last: "/u", next: null } },
  { data: USERS, licences: { total: 500 } },
  USERS.map((user) => ({ ...user, total: 9, next: "abc" })),
])("takes %j for a whole list", async (reply) => {
  expect((await readWhole(reply)).members).toHaveLength(2);
});

it("warns when a matrix is imported from one page of a longer list", async () => {
  for (const list of [SCIM, { data: [{ role: "a", permission: "read" }] }]) {
    const { warnings } = await importMatrix({ name: "", bytes: Buffer.from(JSON.stringify({ ...list, total: 9 })) });
    expect(JSON.stringify(warnings)).toContain("only one page");
  }
});
