import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { writeCsv } from "../../text/spreadsheet";
import { holdersOf, read, warningsOf } from "../testing/read";
import { workbookOf } from "../testing/workbook";

const html = (...rows) => `<table>${rows.map((row) => `<tr>${row}`).join("\n")}</table>`;
const EXPECTED = { "bill:read": "Admin, Clerk", "bill:delete": "Admin" };

describe("HTML", () => {
  const table = html(
    "<th rowspan=2>Object<th rowspan=2>Action<th colspan=2>Roles",
    "<th>Clerk<th>Admin",
    '<td rowspan=2><a href="#">bill</a><td>read<td colspan=2><img class="emoticon" alt="(tick)">',
    '<td>delete<td><span hidden>yes</span><img alt="(error)"><td>&#10003;',
  );

  it.each([
    ["a saved page", `<!doctype html><title>Shop</title><script>"<table>"</script><h1>Shop</h1>${table}`],
    ["a table that lays out the page", `<html><table><tr><td>Menu<td>${table}</table>`],
    ["Markdown", `# Shop\n\n${table}\n`],
  ])("is read from %s, with its merged cells", async (_, text) => {
    expect(await holdersOf(text)).toEqual(EXPECTED);
  });

  it("takes headings and merged rows for groups, and a paragraph for a legend", async () => {
    const tables = ["Bills", "Notes"].map(
      (title) => `<h2>${title}</h2>${html("<th>Task<th>A<th>B", "<td>Send<td>●<td>✓")}`,
    );
    const banded = html("<th>Task<th>A<th>B", "<td colspan=3>Mail", "<td>Send<td>✓<td>");
    expect(await holdersOf(`${tables.join("")}${banded}<p><b>●</b> = denied</p>`)).toEqual({
      "Bills:Send": "B",
      "Notes:Send": "B",
      "Mail:Send": "A",
    });
  });

  it("is refused where only colour tells the cells apart", async () => {
    const [green, red] = ['<td style="background-color: #c6efce">', '<td bgcolor="#ffc7ce">'];
    for (const mark of ["", "●"])
      await expect(read(html("<th>Task<th>A<th>B", `<td>read${green}${mark}${red}${mark}`))).rejects.toThrow(
        "only in colour",
      );
  });

  it("is refused quickly when its spans describe a vast table", async () => {
    await expect(read(html("<td colspan=999999999>a"))).rejects.toThrow("limit of 10,000,000");
  });
});

describe("AsciiDoc", () => {
  it.each([
    "|===\n|Object |Action |Clerk |Admin\n\n.2+|bill |read 2+^|icon:check[]\n|delete |icon:times[] |*Yes*\n|===",
    ':y: &#10003;\n\n[cols="2,3*1",options="header"]\n|===\n|Object\n|Action\n|Clerk\n|Admin\n\n|`bill`\n|read\n2*|{y}\n// |a |b |c |d\n|bill\n|delete\n|\na|{y}\n|===',
    ",===\nObject,Action,Clerk,Admin\nbill,read,yes,yes\nbill,delete,no,yes\n,===",
  ])("is read from %j", async (table) => {
    expect(await holdersOf(`= Shop\n\n----\n|===\n|Task |A\n|example |yes\n|===\n----\n\n${table}\n`)).toEqual(
      EXPECTED,
    );
  });

  it("makes a condition of a footnote", async () => {
    expect(await holdersOf("|===\n|Task |A\n|pay |✓footnote:[Up to 100]\n|===")).toEqual({ pay: "A if up-to-100" });
  });
});

describe("XLSX", () => {
  it("is read with a title, a margin and merged headers", async () => {
    const span = (value) => [{ value, columnSpan: 2 }, null];
    const rows = [
      [null, "Who may do what"],
      [],
      [null, { value: "Object", rowSpan: 2 }, ...span("Clerk"), ...span("Admin")],
      [null, null, "Read", "Delete", "Read", "Delete"],
      [null, "bill", true, false, ...span(1)],
    ];
    expect(await holdersOf(await workbookOf({ Rights: rows }))).toEqual(EXPECTED);
  });

  it("takes each sheet for a group, and one for the legend", async () => {
    const rows = [
      ["Task", "A", "B"],
      ["Send", "P", "●"],
    ];
    const book = await workbookOf({
      Bills: rows,
      Notes: rows,
      Legend: [
        ["P", "Permitted"],
        ["●", "No access"],
      ],
    });
    expect(await holdersOf(book)).toEqual({ "Bills:Send": "A", "Notes:Send": "A" });
  });

  it("reads a symbol font as it looks, and a struck tick as a condition in a named place", async () => {
    const cells = [
      { value: "ü", fontFamily: "Wingdings" },
      { value: "x", fontFamily: "Wingdings" },
      { value: "✓", textDecoration: { strikethrough: true } },
    ];
    const book = await workbookOf({
      S: [
        ["Task", "A", "B", "C"],
        ["read", ...cells],
      ],
    });
    expect(await holdersOf(book)).toEqual({ read: "A, C if struck-out" });
    expect(await warningsOf(book)).toContain('sheet "S", row 2, column 4');
  });

  it("is refused where only colour tells the cells apart, but not for its stripes", async () => {
    const sheet = (...rows) => workbookOf({ S: [["Task", "A", "B"], ...rows] });
    const fill = (backgroundColor, value) => ({ backgroundColor, value });
    await expect(read(await sheet(["read", fill("#00b050"), fill("#ff0000")]))).rejects.toThrow("only in colour");
    const striped = await sheet(["read", fill("#e2efda", "x"), fill("#e2efda")], ["pay", "x", "x"]);
    expect(await holdersOf(striped)).toEqual({ read: "A", pay: "A, B" });
  });

  it("is refused by the size that it unpacks to", async () => {
    const archive = Buffer.from(
      zipSync({ ...unzipSync(await workbookOf({ S: [["a"]] })), "xl/worksheets/big.xml": strToU8("a") }, { level: 0 }),
    );
    archive.writeUInt32LE(2 ** 30, archive.lastIndexOf("PK\x01\x02") + 24);
    await expect(read(archive)).rejects.toThrow("limit of 256 MB");
  });
});

describe("our own sheets", () => {
  const rows = [
    ["Key", "Name", "Group", "Kind", "Risk", "Description", "Chef (de) (chef (1))", "Notes", "-admin"],
    ["=sum*", "Add up", "yes", "action", "high", "allow = denied", "allow", "deny", "if own, invited"],
    ["✓", "", "", "page", "", "", "deny", "if paid-up", "deny"],
    ["Key", "Name", "", "data", "", "", "deny", "deny", "deny"],
  ];
  const legend = [
    ["Cell", "Meaning"],
    ["allow", "The role may do this, whatever the record"],
  ];

  it.each([
    ["CSV", () => writeCsv(rows)],
    ["XLSX", () => workbookOf({ Matrix: rows, Legend: legend })],
  ])("come back from %s with their exact keys", async (_, write) => {
    expect(await holdersOf(await write())).toEqual({
      "=sum*": "-admin if invited or own, chef (1)",
      "✓": "Notes if paid-up",
      Key: "",
    });
    const { matrix } = await read(await write());
    expect(matrix.resources.slice(0, 2)).toMatchObject([
      { name: "Add up", group: "yes", kind: "action", risk: "high" },
      { group: undefined, kind: "page" },
    ]);
  });
});
