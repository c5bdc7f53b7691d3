import { describe, expect, it } from "vitest";
import { holdersOf, piped, read, warningsOf } from "../testing/read";

describe("objects and actions", () => {
  it.each([
    ["object and action columns", "Resource,Action,Clerk,Admin\nbill,read,yes,yes\n,delete,no,yes"],
    ["columns in the reverse order", "Admin,Clerk,Action,Module\nyes,yes,read,bill\nyes,no,delete,bill"],
    [
      "a list in the reverse order, below remarks",
      "# Made up\n# Date: 2020-01-01\nAction,Allowed,Resource,Role\nread,1,bill,Clerk\nread,1,bill,Admin\ndelete,1,bill,Admin",
    ],
    ["a column for each action", "Role,Object,Can read,Delete\nClerk,bill,1,0\nAdmin,bill,1,1"],
    ["actions under each role", "Object,Clerk,,Admin,\n,Read,Delete,Read,Delete\nbill,x,,x,x"],
    ["actions under each object", "Role,bill,\n,read,delete\nClerk,yes,no\nAdmin,yes,yes"],
    [
      "an effect",
      "role,resource,action,effect\nClerk,bill,read,Allow\nClerk,bill,delete,Deny\nAdmin,bill,read,allow\nAdmin,bill,delete,allow",
    ],
    ["a list of actions", 'role,resource,actions\nClerk,bill,read\nAdmin,bill,"read, delete"'],
    ["lists of roles", 'Resource,Action,Roles\nbill,read,"Clerk, Admin"\nbill,delete,Admin'],
    ["lists of roles under each action", "Resource,Read,Delete\nbill,Clerk and Admin,Admin"],
    ["lists of permissions", "role,permissions\nClerk,bill:read\nAdmin,bill:read;bill:delete"],
    [
      "a table for each role",
      `## Clerk${piped("Resource,Read,Delete", "bill,✓,✗")}## Admin${piped("Resource,Read,Delete", "bill,✓,✓")}`,
    ],
    [
      "German headings",
      "Rolle;Objekt;Aktion;Erlaubt\nClerk;bill;read;WAHR\nAdmin;bill;read;ja\nAdmin;bill;delete;ja\nClerk;bill;delete;FALSCH",
    ],
  ])("are read from %s", async (_, text) => {
    expect(await holdersOf(text)).toEqual({ "bill:read": "Admin, Clerk", "bill:delete": "Admin" });
  });

  it("take levels from a list, where a plain yes grants both", async () => {
    expect(await holdersOf("role,resource,access\nA,bill,read\nB,bill,full\nC,bill,none")).toEqual({
      "bill:read": "A, B",
      "bill:write": "B",
    });
  });

  it("are refused where two of them would share a key", async () => {
    await expect(read("role,object,action\nA,a:b,c\nB,a,b:c")).rejects.toThrow("share the key");
  });
});

describe("a condition column", () => {
  it("limits a grant, and never lifts a denial", async () => {
    const text =
      "role,permission,allowed,condition\nA,edit,yes,own\nB,edit,no,own\nC,edit,yes,\nD,edit,yes,read\nE,edit,invited,own";
    expect(await holdersOf(text)).toEqual({ edit: "A if own, C, D if read, E if invited-and-own" });
  });

  it("limits every tick of its row", async () => {
    expect(await holdersOf("Task,Scope,A,B\nedit,own,yes,no\nread,all,yes,yes")).toEqual({
      edit: "A if own",
      read: "A, B",
    });
  });
});

describe("a list of roles", () => {
  it.each([
    ["Admin; Clerk (own)", "Admin, Clerk if own"],
    ["Everyone", "Admin, Clerk"],
    ["All except Admin; Clerk", ""],
    ["All (not Clerk)", ""],
    ["—", ""],
  ])("%j gives %j", async (cell, expected) => {
    expect((await holdersOf(piped("Action,Who can", "read,Admin; Clerk", `pay,${cell}`))).pay).toBe(expected);
  });

  it("is overridden by a column of denied roles", async () => {
    expect(await holdersOf("Permission,Allowed roles,Denied roles\npay,A;B,B")).toEqual({ pay: "A" });
  });
});

describe("groups", () => {
  it.each([
    ["a column filled once", "Area,Task,A,B\nBills,Send it,x,\n,Void it,,x\nNotes,Send it,,x"],
    ["a column in an unknown language", "Alue,Toiminto,A,B\nBills,Send it,x,\n,Void it,,x\nNotes,Send it,,x"],
    ["bold rows", piped("Task,A,B", "**Bills**,,", "Send it,x,", "Void it,,x", "**Notes**,,", "Send it,,x")],
    [
      "a header that recurs in another order",
      `## Bills${piped("Task,A,B", "Send it,x,", "Void it,,x", "Notes,B,A", "Send it,x,")}`,
    ],
  ])("come from %s", async (_, text) => {
    expect(await holdersOf(text)).toEqual({ "Bills:Send it": "A", "Void it": "B", "Notes:Send it": "B" });
  });
});

it("reads key, risk and description columns, and takes none for a role", async () => {
  const { matrix } = await read(
    "ID,Key,Permission,Risk,Requires MFA,A,Description\n1,bill.Pay,Pay a bill,High,yes,yes,Sends money",
  );
  expect(matrix.roles).toMatchObject([{ key: "A" }]);
  expect(matrix.resources).toMatchObject([
    { key: "bill.Pay", name: "Pay a bill", risk: "high", description: "Sends money" },
  ]);
});

it("takes a column of numbers for a label only where there is no other", async () => {
  expect(await holdersOf("Numero,Valikko,A\n201,Laskut,yes")).toEqual({ Laskut: "A" });
});

it("does not take permissions called p1 and p2 for the lines of a policy", async () => {
  expect(await holdersOf("Task,A,B\np1,yes,no\np2,no,yes")).toEqual({ p1: "A", p2: "B" });
});

it.each([
  ["a row of sums", "Task,A,B\nread,1,1\npay,1,0\nTotal,2,1", { read: "A, B", pay: "A" }],
  ["a row that is switched off", "Task,A,Enabled\nread,yes,no\npay,yes,yes", { read: "", pay: "A" }],
  [
    "a list with an exception",
    "role,permissions\nA,all except read;pay\nB,pay (own);read\nC,None",
    { pay: "B if own", read: "B" },
  ],
  ["a wiki's double bars", "||Task||A||B||\n|read|(/)|(x)|", { read: "A" }],
])("is not misled by %s", async (_, text, expected) => {
  expect(await holdersOf(text)).toEqual(expected);
});

it("refuses a column that may deny what the others grant", async () => {
  await expect(read("role,resource,read,write,denied\nA,bill,1,1,1")).rejects.toThrow("line 2, column 5");
});

it("reads Read and Write as roles where they stand among roles", async () => {
  expect(await holdersOf("Action,Read,Write,Admin\npush,no,yes,yes")).toEqual({ push: "Admin, Write" });
});

it("gives a role nothing for its name", async () => {
  const { matrix } = await read("Task,Guest,Anonymous,Super Admin\nread,yes,no,no");
  expect(matrix.roles.filter((role) => role.anonymous || role.grantsAll)).toEqual([]);
});

describe("a table that is no matrix", () => {
  it.each([
    ["plans", piped("Feature,Free,Pro,Enterprise", "SSO,✗,✓,✓")],
    ["prices", piped("Feature,Seed,Tree", "Price,$0,$9/month", "SSO,✗,✓", "Logs,✓,✓")],
    ["one that lost its header", piped("Open,✓,✗,Clerk", "Close,✓,✓,✓")],
    ["remarks and dashes", piped("Action,Checked by", "Pay,—", "Send,—", "Void,the till")],
    ["platforms", piped("Feature,Windows,macOS", "Sync,✓,✓")],
    ["people", piped("Name,Mail,Admin", "Made Up,a@example.com,✓")],
    ["parameters", piped("Name,Type,Required", "id,text,yes")],
    ["roles in words", piped("Role,Permissions", "Admin,Can do all that there is to do in the whole shop")],
    ["denials", `## Forbidden actions${piped("Action,Guest,Clerk", "Delete,x,")}`],
  ])("is skipped and listed: %s", async (_, table) => {
    await expect(read(table)).rejects.toThrow("No permission table");
    const text = piped("Task,Admin", "read,✓") + table;
    expect(await holdersOf(text)).toEqual({ read: "Admin" });
    expect(await warningsOf(text)).toContain("skipped");
  });
});

it("collects the faults of several rows, each with its place", async () => {
  const { problems } = await read("Task,A,B\nread,yes,no\n,yes,no\npay,yes,no,yes").catch((error) => error);
  expect(problems.map(({ place }) => place)).toEqual(["line 3", "line 4, column 4"]);
});
