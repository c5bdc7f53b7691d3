import { describe, expect, it } from "vitest";
import { importMatrix } from "./import-matrix";

const read = (text) => importMatrix({ name: "", bytes: Buffer.from(text) });
const cellsOf = async (text) =>
  Object.fromEntries((await read(text)).matrix.resources.map((row) => [row.key, row.cells]));
const table = (...rows) => ["| Task | A | B |", "|-|-|-|", ...rows, ""].join("\n");
const [onlyA, onlyB] = [{ A: "allow" }, { B: "allow" }];

describe("marks", () => {
  it.each([
    ["a hollow circle beside a full one", "read,●,○", onlyA],
    ["x with a remark beside a tick", "read,✓,x (never)", onlyA],
    ["x beside O", "read,X,O\nwrite,,O", { B: ["o"] }],
    ["x beside a qualified tick", "read,x,✓ own\nwrite,,✓ own", { B: ["own"] }],
  ])("deny on %s", async (_, rows, cells) => {
    expect((await cellsOf(`Task,A,B\n${rows}`)).read).toEqual(cells);
  });

  it("keep the qualifier of an x that means yes", async () => {
    expect(await cellsOf("Task,A,B,C\nread,x,x (own),")).toEqual({ read: { A: "allow", B: ["own"] } });
  });

  it("that are undecided warn once", async () => {
    expect((await read("Task,A,B\nread,TBD,yes\nwrite,TBD,no")).warnings).toHaveLength(1);
  });
});

describe("columns", () => {
  it.each(["Task,B,A", "Drafts,,\nWhat,B,A"])("follow a second header in the same sheet: %j", async (header) => {
    expect(await cellsOf(`Task,A,B\nread,yes,no\n\n${header}\nwrite,yes,no`)).toEqual({ read: onlyA, write: onlyB });
  });

  it("join a module, written once, with its permissions", async () => {
    expect(await cellsOf("Module,Permission,A,B\nOrders,view,yes,no\n,edit,no,yes")).toEqual({
      "Orders:view": onlyA,
      "Orders:edit": onlyB,
    });
  });

  it.each(["Method,Path,A\nget,/a,yes", "Endpoint,Method,A\n/a,GET,yes"])(
    "give an API row its address: %j",
    async (text) => {
      expect((await read(text)).matrix.resources).toMatchObject([
        { key: "GET /a", kind: "api", method: "GET", path: "/a" },
      ]);
    },
  );

  it("keep a role whose every cell is in words", async () => {
    expect(await cellsOf("Task,A,B,C\nread,yes,on request,no")).toEqual({ read: { A: "allow", B: ["on-request"] } });
  });

  it("that describe roles are not permissions", async () => {
    const roles = "| Role | Anonymous | Level |\n|-|-|-|\n| B | yes | 1 |\n\n";
    expect(await cellsOf(roles + table("| read | ✅ | ❌ |"))).toEqual({ read: onlyA });
  });
});

describe("Markdown", () => {
  it.each([
    ["/users/<id>", "/users/<id>"],
    ["orders.*.items.*", "orders.*.items.*"],
    ["Read <code>config</code>", "Read config"],
    ["**Push** [^1]", "Push"],
  ])("reads the label %s as %s", async (label, key) => {
    expect(await cellsOf(table(`| ${label} | ✅ | ❌ |{% if a %}`, "| {% endif %} |"))).toEqual({ [key]: onlyA });
  });

  it("tells a label apart by the outer heading where the inner ones are the same", async () => {
    const text = `## Orders\n### Misc\n${table("| read | ✅ | ❌ |")}## Users\n### Misc\n${table("| read | ❌ | ✅ |")}`;
    expect(await cellsOf(text)).toEqual({ "Orders:Misc:read": onlyA, "Users:Misc:read": onlyB });
  });

  it.each(['---\ntitle: "Shop"\n# a comment\n---\n', "Shop\n====\n\n"])("finds the title in %j", async (top) => {
    expect((await read(top + table("| read | ✅ | ❌ |"))).matrix.name).toBe("Shop");
  });
});

it("merges roles by case in a typed sheet, but not in a pair list", async () => {
  expect(await cellsOf("role,permission,allowed\nA,read,yes\na,write,yes")).toEqual({ read: onlyA, write: onlyA });
  expect(await cellsOf("role,permission\nA,read\na,write")).toEqual({ read: onlyA, write: { a: "allow" } });
});

it.each([
  [`- \`\`\`\n${table("| read | ✅ | ❌ |")}\`\`\``, "No permission table"],
  [`\`\`\`\n\`\`\`js\n${table("| read | ✅ | ❌ |")}\`\`\``, "No permission table"],
  ["An example:\n```\nrole,permission\nA,read\n```", "No permission table"],
  ["Permission,Allowed\nread,yes", "No permission table"],
  ["## Denied\n| Role | Permission |\n|-|-|\n| guest | delete |", "may be denials"],

  ["<table><tr><td>read</td><td>✅</td></tr></table>", "No permission table"],
  ["PK\u0003\u0004", "workbook"],
])("refuses %j", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

it.each([
  ["Редактор", "d0e5e4e0eaf2eef0"],
  ["経費の申請", "8c6f94ef82cc905c90bf"],
  ["仓储资质", "b2d6b4a2d7cad6ca"],
  ["급여 명세", "b1debfa920b8edbcbc"],
  ["Größe", "4772f6df65"],
  ["Гость", "c3eef1f2fc"],
  ["да", "e4e0"],
  ["Чтение", "fed4c5cec9c5"],
  ["Удалить заказ", "93a4a0aba8e2ec20a7a0aaa0a7"],
  ["查看", "b2e9bfb4"],
  ["删除订单", "c9beb3fdb6a9b5a5"],
  ["管理员", "b9dcc0edd4b1"],
  ["刪除訂單", "a752b0a3ad71b3e6"],
  ["閲覧", "897b9797"],
  ["注文の削除", "c3edcab8a4cebaefbdfc"],
  ["조회", "c1b6c8b8"],
  ["주문 삭제", "c1d6b9ae20bbe8c1a6"],
  ["Usuń użytkownika", "557375f12075bf79746b6f776e696b61"],
  ["Číst zprávy", "c8ed7374207a7072e17679"],
  ["Kullanıcı", "4b756c6c616efd63fd"],
  ["Créer à côté", "4372e9657220e02063f474e9"],
  ["Añadir", "41f161646972"],
  ["Ανάγνωση", "c1eddce3edf9f3e7"],
])("detects the encoding from a single label such as %s", async (name, hex) => {
  const { matrix, warnings } = await read(Buffer.concat([Buffer.from("role,permission\nA,"), Buffer.from(hex, "hex")]));
  expect(matrix.resources[0].key).toBe(name);
  expect(warnings[0].message).toContain("not UTF-8");
});
