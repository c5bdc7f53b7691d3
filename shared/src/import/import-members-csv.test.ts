import fc from "fast-check";
import { expect, it } from "vitest";
import { check } from "../testing/arbitraries";
import { importMembers } from "./import-members";

const read = (text) => importMembers({ name: "members.csv", bytes: new TextEncoder().encode(text) });

const word = fc.constantFrom("a", "b", "007", "-x", "+1", "a@example.com", "roles/x.y", "roles");
const lines = fc.array(fc.tuple(word, fc.array(fc.oneof(word, fc.constant("")), { maxLength: 4 })), { minLength: 1 });

it("gives each id the roles of all its lines, once each and without a warning", async () => {
  const [header, end] = [fc.constantFrom("id,roles", "user,role"), fc.constantFrom("", "\n")];
  await check(
    fc.asyncProperty(header, lines, end, async (first, rows, last) => {
      const expected = new Map();
      for (const [id, roles] of rows)
        expected.set(id, new Set([...(expected.get(id) ?? []), ...roles.filter(Boolean)]));
      const text = [first, ...rows.map(([id, roles]) => `${id},${roles.join(";")}`)].join("\n") + last;
      expect(await read(text)).toEqual({
        members: [...expected].map(([id, roles]) => ({ id, roles: [...roles] })),
        warnings: [],
      });
    }),
  );
});

it.each([
  ["", []],
  ["ID,Roles", []],
  ["a", [{ id: "a", roles: [] }]],
  ["id,a", [{ id: "id", roles: ["a"] }]],
  ['a,"b"', [{ id: "a", roles: ["b"] }]],
  ["a, b", [{ id: "a", roles: ["b"] }]],
  ["'-a,b", [{ id: "-a", roles: ["b"] }]],
  ["a;b,c", [{ id: "a;b", roles: ["c"] }]],
  [";,;", [{ id: ";", roles: [] }]],
])("reads the line %j", async (line, expected) => {
  expect((await read(`id,roles\n${line}\nz,y\n`)).members).toEqual([...expected, { id: "z", roles: ["y"] }]);
});

it.each([
  [",a", "is empty"],
  ["a,b,c", "more cells than the header"],
  [`${"k".repeat(201)},a`, "over the limit of 200"],
  [`a,${"k".repeat(201)}`, "over the limit of 200"],
])("refuses a faulty line, and names it: %#", async (line, fault) => {
  await expect(read(`id,roles\n${line}\nz,y\n`)).rejects.toThrow(new RegExp(`line 2.*${fault}`));
});
