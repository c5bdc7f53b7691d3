import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { readLog } from "./read-log";
import { TimeReader } from "./times";

/** In pieces of three bytes, so that every character and line ending is cut somewhere. */
async function read(content, options = {}) {
  const bytes = Buffer.from(content);
  async function* pieces() {
    for (let at = 0; at < bytes.length; at += 3) yield bytes.subarray(at, at + 3);
  }
  const decisions = [];
  const summary = await readLog(pieces(), options, (found) => void decisions.push(...found));
  return { ...summary, decisions };
}

const AT = Date.UTC(2026, 2, 25, 14, 30);
const EXPECTED = [
  { at: AT, person: "zoë", permission: "post:read", roles: ["a", "b"], allowed: true },
  { at: AT, person: "", permission: "post:delete", roles: undefined, allowed: false },
];
const CSV =
  "time,user,roles,permission,allowed\n2026-03-25T14:30:00Z,zoë,b;a,post:read,true\n2026-03-25T14:30:00Z,,,post:delete,false\n";
const JSON_LINES = EXPECTED.map(({ at, person, ...rest }) =>
  JSON.stringify({ time: new Date(at), user: person || null, ...rest }),
);

describe("a decision log", () => {
  it.each([
    ["JSON lines", JSON_LINES.join("\n")],
    ["JSON lines behind a collector's prefix", JSON_LINES.map((line) => `web-1 | ${line}`).join("\n")],
    ["CSV", CSV],
    ["gzip", gzipSync(CSV)],
    ["UTF-16 with CRLF", Buffer.from(`\uFEFF${CSV.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["Windows-1252 with CR", Buffer.from(CSV.replaceAll("\n", "\r"), "latin1")],
    [
      "a title, other headings, quotes and a note of two lines",
      'Decisions\n\nDate;Time;User ID;Role;Permission;Result;Note\n25.03.2026;14:30;"zoë";"a; b"; post:read ;Allowed;"one\ntwo"\n;;;;\n25.03.2026;14:30;;;post:delete;DENY;',
    ],
  ])("is read the same as %s", async (_, content) => {
    expect(await read(content)).toMatchObject({ decisions: EXPECTED, bad: 0 });
  });

  it("without an outcome column is a list of uses", async () => {
    expect((await read("user,permission,time\nm1,read,2026-03-25\n")).decisions).toMatchObject([{ allowed: true }]);
  });

  it("counts and names its bad lines, and reads on", async () => {
    const lines = [
      "user,permission,time,allowed",
      "m1,read,soon,yes",
      "m1,,2026-03-25,yes",
      'm1,"read,2026-03-25,yes',
      "m1,read,2026-03-25,maybe",
      "m1,read,2999-01-01,yes",
      "m1,read,2026-03-25,yes",
    ];
    const { decisions, badLines } = await read(lines.join("\n"));
    expect([decisions.length, badLines.map(({ place }) => place)]).toEqual([
      1,
      [2, 3, 4, 5, 6].map((line) => `line ${line}`),
    ]);
  });

  it("is refused when no line can be read, or when it is cut short", async () => {
    await expect(read("a,b\n1,2\n")).rejects.toThrow("No line could be read");
    await expect(read(gzipSync(CSV).subarray(0, 40))).rejects.toThrow("cut short");
  });

  it("asks about a date that could be either way round, unless an earlier one has said", async () => {
    const log = (...days) => `user,permission,time\n${days.map((day) => `m1,read,${day}\n`).join("")}`;
    const lastOf = async (...args) => (await read(...args)).decisions.at(-1).at;
    await expect(read(log("02/03/2026"))).rejects.toMatchObject({ problems: [{ place: "line 2", asks: "dateOrder" }] });
    expect(await lastOf(log("02/03/2026"), { dateOrder: "month-first" })).toBe(Date.UTC(2026, 1, 3));
    expect(await lastOf(log("25/02/2026", "02/03/2026"))).toBe(Date.UTC(2026, 2, 2));
    expect((await read(log("25/02/2026", "02/25/2026"))).bad).toBe(1);
  });
});

describe("a time", () => {
  it.each([
    "2026-03-25T14:30:00.000Z",
    "2026-03-25T20:00:00+05:30",
    "2026-03-25 09:30:00-05",
    "2026-03-25 14:30:00,000 UTC",
    "2026-03-25 15:30:00 +0100 UTC",
    "2026/3/25 14:30",
    "25.03.26 14:30:00",
    "3/25/2026 2:30 PM",
    "25-Mar-2026 14:30",
    "March 25th, 2026 at 2:30 pm",
    "Wed, 25 Mar 2026 14:30:00 GMT",
    "Wed Mar 25 2026 15:30:00 GMT+0100 (Central European Standard Time)",
    "[25/Mar/2026:14:30:00 +0000]",
    "2026年3月25日 14:30",
    "20260325143000",
    "20260325T143000Z",
    "1774449000",
    "1774449000000",
    "1774449000000000000",
    "46106.604166667",
  ])("is understood as %s", (text) => {
    expect(new TimeReader({}).read(text)).toBe(AT);
  });

  it.each(["2026-02-30", "2026-03-25 25:00", "2026-03-25 14:30 EST", "13/13/2026", "12", "", "yesterday"])(
    "is not %j",
    (text) => {
      expect(new TimeReader({}).read(text)).toBeUndefined();
    },
  );

  it("without an offset is in the given zone, summer time included", () => {
    const reader = new TimeReader({ timeZone: "Europe/Berlin" });
    expect(["2026-03-25 15:30", "2026-03-30 16:30"].map((text) => reader.read(text))).toEqual([
      AT,
      Date.UTC(2026, 2, 30, 14, 30),
    ]);
  });
});
