import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { accessOf } from "../access/resolver";
import { matchMemberRoles } from "../members/match-roles";
import { matrixOf } from "../testing/matrices";
import { importMatrix } from "./import-matrix";
import { importMembers } from "./import-members";
import { mergeImport } from "./merge-import";

const file = (content) => ({ name: "sheet", bytes: typeof content === "string" ? Buffer.from(content) : content });
const read = (content, options) => importMatrix(file(content), options);
const cellsOf = async (content) =>
  Object.fromEntries((await read(content)).matrix.resources.map(({ key, cells }) => [key, cells]));

describe("one matrix in many formats", () => {
  const csv = "Permission,Staff,Chef\nCafé,[OK],[OK]\nPay,[ERROR],[OK] Own\n";
  it.each([
    ["CSV", csv],
    ["gzip", gzipSync(csv)],
    ["a code fence", "\n```md\n| Task | Staff | Chef |\n|-|-|-|\n| Café | ✅ | ✅ |\n| Pay | ❌ | own |\n```\n"],
    ["UTF-16 with tabs", Buffer.from(`\uFEFF${csv.replaceAll(",", "\t")}`, "utf16le")],
    [
      "Windows-1252 with semicolons and a title",
      Buffer.from(`Rights;;\r\n;;\r\n${csv.replaceAll(",", ";")}`, "latin1"),
    ],
    [
      "Markdown",
      "| Permission | Staff | Chef | Notes |\n|-|-|-|-|\n| `Café` | ✔️ | Yes | no limit |\n| Pay | ❌ ask | 🔒 Own | |",
    ],
    ["broken rows", "| Permission | Staff | Chef |\n|-|-|-|\nCafé |\n✅ | ✅ |\nPay |\n❌ | own |"],
    ["a glued header", "| 'x'; // code| Permission | Staff | Chef |\n|-|-|-|\n| Café | ✅ | ✅ |\n| Pay | ❌ | own |"],
    ["spaces only", `Some prose, first.\n${csv.replaceAll(",", " ")}Legend:\n- [OK] yes [ERROR] no 🔒 maybe`],
    ["the label last, after an id and a group", "ID,Group,Chef,Staff,Permission\n1,Shop,yes,yes,Café\n2,,own,no,Pay"],
    ["roles as rows", "Role,Café,Pay\nStaff,yes,no\nChef,yes,own"],
    ["a grant a line", "role,permission,allowed\nStaff,Café,TRUE\nChef,Café,TRUE\nStaff,Pay,FALSE\nChef,Pay,own"],
  ])("reads from %s", async (_, content) => {
    expect(await cellsOf(content)).toEqual({ Café: { Staff: "allow", Chef: "allow" }, Pay: { Chef: ["own"] } });
  });
});

describe("a table", () => {
  it("leaves a bare lock, a footnote and unknown words to the application, with a warning", async () => {
    const table = "| Page | A | B |\n|-|-|-|\n| /a | 🔒 | ✅<sup>1</sup> |\n| /b | ✅ | on request |";
    const { matrix, warnings } = await read(table);
    expect(matrix.resources[0]).toMatchObject({ kind: "page", path: "/a", cells: { A: ["conditional"], B: ["1"] } });
    expect(matrix.conditions.map(({ when }) => when)).toEqual([undefined, undefined, undefined]);
    expect(warnings).toHaveLength(3);
    await expect(read(table, { strict: true })).rejects.toThrow("line 3");
  });

  it("takes x for yes beside blanks and for no beside ticks", async () => {
    expect(await cellsOf("Task,A,B\nread,x,")).toEqual({ read: { A: "allow" } });
    expect(await cellsOf("Task,A,B\nread,x,✓")).toEqual({ read: { B: "allow" } });
  });

  it("takes the lesser of two contradicting rows, and keeps one label under two headings apart", async () => {
    expect(await cellsOf("Task,A,B\nread,yes,no\nread,no,no")).toEqual({ read: {} });
    expect(await cellsOf("Task,A,B\nOrders,,\nread,yes,no\nDrafts,,\nread,no,no")).toEqual({
      "Orders:read": { A: "allow" },
      "Drafts:read": {},
    });
  });

  it("keeps the keys of a pair list exactly", async () => {
    expect(Object.keys(await cellsOf("role,permission\nr,a.Get\nr,a.get\nr,__proto__"))).toEqual([
      "a.Get",
      "a.get",
      "__proto__",
    ]);
  });

  it.each([
    ["role,permission,state\na,b,revoked", "line 2, column 3"],
    ["Task,A,B\nread,write,yes,no\nx,yes,no", "line 2"],
    [
      Buffer.concat([Buffer.from("Task,Büro\nöffnen"), Buffer.from([0xe9]), Buffer.from(",yes")]),
      "line 2: A character",
    ],
    ['Task,A\n"read,yes', "never closed"],
    ["Permission Guest Super Admin\nread ❌ ✅", "not clear which 2 roles"],

    [gzipSync("Task,A\nread,yes").subarray(0, 15), "gzip"],
  ])("is refused rather than misread: case %#", async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

describe("importing into a matrix", () => {
  const current = matrixOf(
    { user: {}, editor: { inherits: ["user"] }, bot: { inherits: ["user"] } },
    { read: {}, kept: { user: "allow" } },
  );

  it("sets the covered cells, and lets no other role gain by inheritance", async () => {
    const { matrix, warnings } = mergeImport(current, await read("Task,User,Editor\nread,yes,no"));
    expect(["user", "editor", "bot"].map((role) => accessOf(matrix, [role], "read"))).toEqual([
      "allow",
      "deny",
      "deny",
    ]);
    expect(accessOf(matrix, ["bot"], "kept")).toBe("allow");
    expect(JSON.stringify(warnings)).toContain("kept");
  });
});

describe("members", () => {
  it.each(["id,roles\n007,a;b\n", "user,role\n007,a\n007,b\n", "007,a\n007,b", '\uFEFFRoles;ID\r\n"a; b";007\r\n'])(
    "are read from %j",
    async (text) => {
      expect((await importMembers(file(text))).members).toEqual([{ id: "007", roles: ["a", "b"] }]);
    },
  );

  it("are refused with the line that lacks an id", async () => {
    await expect(importMembers(file("id,roles\nm1,a\n,b"))).rejects.toThrow("line 3");
  });

  it("get a role by name only when one alone fits", () => {
    const roles = [{ key: "admin" }, { key: "Admin" }, { key: "ed", name: "Editor" }];
    expect(matchMemberRoles([{ id: "m", roles: ["ADMIN", "Admin", "editor"] }], [roles]).members[0].roles).toEqual([
      "ADMIN",
      "Admin",
      "ed",
    ]);
  });
});
