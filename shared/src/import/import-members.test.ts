import { expect, it } from "vitest";
import { importMembers } from "./import-members";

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
])("finds the name and the e-mail address in %j", async (text) => {
  expect((await read(text)).members).toEqual([{ id: "007", name: 'Doe, "J"', email: "j@example.com", roles: ["a"] }]);
});

it("lists the columns that it does not read", async () => {
  expect((await read("id,roles,active\n1,a,false")).warnings[0].message).toContain('"active"');
});

it("does not take a header that it does not know for a member", async () => {
  await expect(read("id,name\n1,Ann")).rejects.toThrow("not a list of members");
});

it("names the line of a quote that is never closed", async () => {
  await expect(read('id,roles\n1,"a"\n2,"b')).rejects.toThrow("line 3");
});
