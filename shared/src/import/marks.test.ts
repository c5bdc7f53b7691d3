import { describe, expect, it } from "vitest";
import { holdersOf, piped, read, warningsOf } from "./testing/read";

/** What role A gets from one cell, in a table of ticks. */
const meaning = async (cell, around = "") =>
  (
    await holdersOf(
      `${piped("Task,A,B", "other,✓,✗", "more,✗,✓")}${around}`.replace("| more", `| it | ${cell} | ✗ |\n| more`),
    )
  ).it;

describe("a cell", () => {
  it.each([
    ..."✔️ ☑ √ Y 1 TRUE Oui Sí да 是 はい 허용 + [x] :heavy_check_mark: :material-check: Full".split(" "),
    "✅ Full access",
    "Yes, all",
    "**Yes.**",
    '<img src="a.png" alt="Yes">',
    "![](icons/check-green.svg)",
    "![Check mark](a.png)",
    '<i class="fa fa-check"></i>',
    '{% octicon "check" aria-label="Yes" %}',
    "{{< yes >}}",
    "<Check />",
    '<input type="checkbox" checked>',
  ])("grants with %s", async (cell) => {
    expect(await meaning(cell)).toBe("A");
  });

  it.each([
    ..."❌ × x N 0 false Nein нет 否 不可 — n/a :no_entry_sign: TBD ?".split(" "),
    "❌ unless asked",
    "ask first ❌",
    "✅ No",
    "- (see below)",
    '<i class="fa fa-times-circle"></i> ask a manager',
    '<span aria-label="No">✓</span>',
    '{% octicon "check" aria-label="No" %}',
    '<img src="cross.png" alt="Yes">',
    '<input type="checkbox">',
  ])("denies with %s", async (cell) => {
    expect(await meaning(cell)).toBe("");
  });

  it.each([
    ["✓ own", "own"],
    ["✓ (drafts)", "drafts"],
    ["✓¹", "1"],
    ["¹", "1"],
    ["✓*", "conditional"],
    ["(✓)", "conditional"],
    ["~~✓~~", "struck-out"],
    ["if paid", "paid"],
    ["{% if beta %}✓{% endif %}", "if-beta-endif"],
    ['✓ <img src="a.png" alt="weekdays">', "weekdays"],
    ["![](star.png)", "image-star-png"],
    ["○", "conditional"],
    ["C", "c"],
  ])("makes %s a condition", async (cell, key) => {
    expect(await meaning(cell)).toBe(`A if ${key}`);
  });

  it.each(["△", "🔒"])("explains the condition that a bare %s becomes", async (mark) => {
    expect(await warningsOf(piped("Permission,Admin,Editor", `edit,✓,${mark}`))).toContain(
      'A mark for conditional access, such as △ or 🔒, became the condition "conditional"',
    );
  });

  it("names a condition after its footnote, the nearest below the table", async () => {
    const text = `${piped("Task,A", "a,✓[^1]")}[^1]: Up to 100.\n${piped("Task,A", "b,✓<sup>1</sup>")}<sup>1</sup> On weekdays.`;
    expect(await holdersOf(text)).toEqual({ a: "A if up-to-100", b: "A if on-weekdays" });
  });

  it("is not changed by a note or by a footnote on its label", async () => {
    const { matrix } = await read(`${piped("Task,A,Notes", "Pay out*,✓,never on Sundays")}\\* Takes a day.`);
    expect(matrix.resources).toMatchObject([
      { key: "Pay out", description: "never on Sundays Takes a day.", cells: { A: "allow" } },
    ]);
  });
});

describe("a legend", () => {
  it.each([
    ["Legend: ● = denied, ✓ = allowed", "●", ""],
    ["Legend: ● = denied", "● (own)", ""],
    ["- ✅ Own records only\n- ❌ No access", "✅", "A if own-records-only"],
    ["Key: ✅ allowed during office hours", "✅ all", "A if all"],
    ["## Legend\n\n- 🟢 Needs a second person", "🟢", "A if needs-a-second-person"],
    ["○ 本人のみ / × 不可", "○", "A if 本人のみ"],
    ["An X means that the role has access.", "X", "A"],
    ["X marks what a role cannot do in the shop.", "X", ""],
    ["x = drafts only", "x", "A if drafts-only"],
    ["F = Full access; L = Limited", "F", "A"],
    ["R = Restricted", "R", "A if restricted"],
    [piped("Symbol,Meaning", "★,Allowed", "☑,Not allowed"), "☑", ""],
    [piped("Symbol,Meaning", "★,Allowed", "☑,Not allowed"), "★", "A"],
    ["Legend:\n- ✅ Allowed\n\nA link lets you:\n- ✅ See public data only\n- ❌ No edits", "✅", "A"],
    ["Legend: ❌ = ask a manager", "❌", ""],
    ["● = allowed\n\nText.\n\n● = denied", "●", ""],
  ])("such as %j defines %s", async (legend, cell, expected) => {
    expect(await meaning(cell, legend)).toBe(expected);
  });

  it.each(["- ✅ Only typed keys\n- ✅ No setup", "✅ Good\n\n❌ Bad", "We put a ✅ only where it was tested."])(
    "is not found in %j",
    async (prose) => {
      expect(await meaning("✅", prose)).toBe("A");
    },
  );

  it.each([
    "x = denied\nTask,A,B\nread,x,",
    "Task,A,B\nread,x,\n\nLegend\nx,no access",
    "Task,A,B,,Legend,\nread,x,,,x,no access",
  ])("is read from within the sheet %j", async (text) => {
    expect(await holdersOf(text)).toEqual({ read: "" });
  });

  it.each(["V = View, A = Approve", "- **V** (View): see a list\n- **A** (Approve): sign it off"])(
    "names letters in %j",
    async (legend) => {
      expect(await holdersOf(`${legend}\n${piped("Module,A,B", "Bills,V,VA")}`)).toEqual({
        "Bills:read": "A, B",
        "Bills:write": "",
        "Bills:approve": "B",
      });
    },
  );
});

describe("a mark that depends on the rest of its table", () => {
  it("makes x a cross in every table once one has it beside ticks", async () => {
    expect(await holdersOf(piped("Task,A,B", "read,✓,x") + piped("Task,A,B", "write,,x"))).toEqual({
      read: "A",
      write: "",
    });
  });

  it.each([
    ["기능,학생,교사\nread,O,X", "학생"],
    ["Task,A,B,C\nread,Yes (own),x,", "A if own"],
    ["Y = own\nTask,A,B,C\nread,Y,x,", "A if own"],
    ["Tarefa,A,B\nread,S,N", "A"],
    ["Task,Admin,Guest\nread,2,1", "Admin if 2, Guest if 1"],
  ])("settles %j", async (text, expected) => {
    expect((await holdersOf(text)).read).toBe(expected);
  });

  it("splits a row with a level word into read and write, and no other row", async () => {
    expect(
      await holdersOf("Area,A,B,C,D,E\nBills,Read-only,Write,yes,none,read (own)\nLogin,yes,yes,no,no,no"),
    ).toEqual({
      "Bills:read": "A, B, C, E if own",
      "Bills:write": "B, C",
      Login: "A, B",
    });
  });

  it("does not let writing include reading where the table says both", async () => {
    expect(await holdersOf("Area,A,B\nLog,W,R/W")).toEqual({ "Log:read": "B", "Log:write": "A, B" });
  });

  it.each(["CRUD,-R--,RU (own)", '"create, view, edit, delete",view,"read, update (own)"'])(
    "reads %s as four actions",
    async (cells) => {
      expect(await holdersOf(`Object,A,B,C\nBill,${cells}`)).toEqual({
        "Bill:create": "A",
        "Bill:read": "A, B, C if own",
        "Bill:update": "A, C if own",
        "Bill:delete": "A",
      });
    },
  );

  it("does not read a RACI chart's R and C as read and create", async () => {
    expect(Object.values(await holdersOf("Task,Manager,Admin\nPlan,R,A\nShip,C,I")).join()).not.toMatch(
      /Manager(?! if)/,
    );
  });

  it("gives the place of a guess", async () => {
    expect(await warningsOf("Task,A,B\nread,yes,no\npay,no,on request")).toContain("line 3, column 3");
  });
});
