import { expect, it } from "vitest";
import { parseMapping } from "./mapping";
import { holdersOf, piped, read, warningsOf } from "./testing/read";

const TWO = `## Bills${piped("Task,A,B", "pay,x,team")}## Notes${piped("Task,A,B", "edit,x,")}`;

it.each([
  [{ tables: [{ table: "notes", use: false }] }, { pay: "B if team" }],
  [
    {
      marks: [
        { mark: "X", means: "deny" },
        { mark: "team", means: ["own"] },
      ],
    },
    { pay: "B if own", edit: "" },
  ],
  [
    {
      marks: [
        { table: "Notes", mark: "x", means: "deny" },
        { mark: "x", means: "allow" },
      ],
    },
    { pay: "A, B if team", edit: "" },
  ],
  [{ columns: [{ column: "B", is: "description" }] }, { pay: "", edit: "" }],
  [
    {
      tables: [
        { table: "Bills", use: false },
        { table: "Notes", rolesIn: "rows" },
      ],
    },
    { A: "edit", B: "" },
  ],
])("follows %j", async (mapping, expected) => {
  expect(await holdersOf(TWO, { mapping })).toEqual(expected);
});

it("reads a table that would be skipped, and a list with a column that would be refused", async () => {
  const tables = [{ table: "Table", use: true }];
  expect(await holdersOf("Feature,Free,Pro\nSSO,no,yes", { mapping: { tables } })).toEqual({ SSO: "Pro" });
  const columns = [{ column: "state", is: "allowed" }];
  expect(await holdersOf("role,permission,state\nA,pay,revoked\nB,pay,granted", { mapping: { columns } })).toEqual({
    pay: "B",
  });
});

it("makes a strict import pass once every guess is settled", async () => {
  const mapping = { marks: [{ mark: "x", means: "allow" }] };
  await expect(read("Task,A,B\nread,x,", { strict: true })).rejects.toThrow("x was read");
  expect(await holdersOf("Task,A,B\nread,x,", { strict: true, mapping })).toEqual({ read: "A" });
});

it("keeps a stated denial for a role that is made all-granting", async () => {
  const roles = [
    { role: "A", grantsAll: true },
    { role: "B", anonymous: true },
  ];
  const { matrix } = await read("Task,A,B\npurge,no,no", { mapping: { roles } });
  expect(matrix).toMatchObject({
    roles: [{ grantsAll: true }, { anonymous: true }],
    resources: [{ cells: { A: "deny" } }],
  });
});

it("uses the encoding that the mapping names", async () => {
  const bytes = Buffer.concat([Buffer.from("role,permission\nA,"), Buffer.from("f9ece5ed", "hex")]);
  expect(await holdersOf(bytes, { mapping: { encoding: "windows-1255" } })).toEqual({ שלום: "A" });
});

it("reports a correction that fits nothing, and refuses a misspelt field", async () => {
  for (const text of [TWO, "admin: [read]"])
    expect(await warningsOf(text, { mapping: { marks: [{ mark: "aks", means: "deny" }] } })).toContain(
      '"aks" fits nothing',
    );
  expect(() => parseMapping('{\n"mark": []}')).toThrow(/line 2.*"marks"/);
});
