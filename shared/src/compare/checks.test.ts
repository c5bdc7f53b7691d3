// Edits that change an answer without changing a cell. law.test.ts tries random ones against the real exports.
import { describe, expect, it } from "vitest";
import { applyEdits } from "../edits/apply-edits";
import { setCell, updateItem } from "../edits/edit";
import { diff } from "../library";
import { analyseChange, headlineOf } from "../report/change-analysis";
import { writeChangeReport } from "../report/change-report";
import { failedGates, GATES } from "../report/gates";
import { sectionsOf } from "../report/sections";
import { matrixOf } from "../testing/matrices";
import { compareMatrices, directionsOf, opensToPublic } from "./compare";

const ROLES = {
  guest: { anonymous: true },
  user: { inherits: ["guest"], default: true },
  admin: { inherits: ["user"] },
};
const siteOf = (resources, roles = ROLES) => matrixOf(roles, {}, { resources });
const openTo = (role, key, fields) => ({ key, ...fields, cells: role ? { [role]: "allow" } : {} });

/** The key gives the address. */
const route = (key, role) => openTo(role, key, { kind: key.includes("/api") ? "api" : "page" });

function gatesFailedBy(before, after) {
  const comparison = compareMatrices(before, after);
  const gates = { ...directionsOf(comparison), public: opensToPublic(comparison) };
  return Object.keys(gates).filter((gate) => gates[gate]);
}
const linesOf = (before, after) => sectionsOf(analyseChange(before, after)).flatMap(({ lines }) => lines);
const addressesOf = (before, after) =>
  compareMatrices(siteOf(before), siteOf(after)).addresses.map((change) =>
    [change.address, ...change.before, "→", ...change.after].join(" "),
  );

describe("an address", () => {
  const [article, office] = [route("/[slug]", "guest"), route("/office", "admin")];

  it.each([
    ["removed", []],
    ["mistyped", [{ ...office, path: "/ofice" }]],
    ["no longer a page", [{ ...office, kind: "data" }]],
  ])("falls to a public row when its own is %s", (_, rows) => {
    const [before, after] = [siteOf([article, office]), siteOf([article, ...rows])];
    expect(gatesFailedBy(before, after)).toEqual(["loss", "gain", "public"]);
    expect(linesOf(before, after)).toContain(
      "/office: Was answered by /office, now by /[slug]. Gained by visitors, new users, guest and user. This is public.",
    );
  });

  it("shows in the headline, the Markdown report and the library", () => {
    const [before, after] = [siteOf([article, office]), siteOf([article])];
    const report = writeChangeReport(analyseChange(before, after, []), { from: "v1", to: "v2", members: "none" });
    expect(report).toContain(
      "0 gain. Visitors gain 1 permission. New users gain 1 permission. Access changes for 1 address.",
    );
    expect(report).toContain("### Addresses that other rows answer\n\n- /office: Was answered by");
    expect(diff(before, after)).toMatchObject({
      summary: { visitorGains: 1, visitorLosses: 0, newUserGains: 1, newUserLosses: 0 },
      addresses: [{ address: "/office", gained: { roles: ["guest", "user"], visitor: true }, lost: { roles: [] } }],
    });
  });

  it.each([
    ["a new row takes it", ["/[slug]"], ["/office"], ["/office /[slug] → /office"]],
    [
      "two patterns cross",
      ["/[team]/keys"],
      ["/docs/[page]"],
      ["/docs/[page] → /docs/[page]", "/docs/keys /[team]/keys → /docs/[page]"],
    ],
    [
      "a catch-all may be empty",
      ["/[slug]"],
      ["/docs/[[...page]]"],
      ["/docs /[slug] → /docs/[[...page]]", "/docs/[[...page]] → /docs/[[...page]]"],
    ],
    ["catch-alls nest", ["/[...all]"], ["/docs/[...page]"], ["/docs/[...page] /[...all] → /docs/[...page]"]],
    ["HEAD follows GET", ["/api/posts"], ["GET /api/posts"], ["GET, HEAD /api/posts /api/posts → GET /api/posts"]],
    [
      "a path's other methods are refused",
      ["/api/[name]"],
      ["PUT /api/keys"],
      ["/api/keys (except PUT) /api/[name] →", "PUT /api/keys /api/[name] → PUT /api/keys"],
    ],
    ["nothing overlaps", ["/[slug]"], ["/docs/intro"], ["/docs/intro → /docs/intro"]],
  ])("is compared where %s", (_, old, added, expected) => {
    const rows = old.map((key) => route(key, "user"));
    expect(addressesOf(rows, [...rows, ...added.map((key) => route(key, "admin"))])).toEqual(expected);
  });

  it("is no gain when no row has it any more, and the report names the setting that decides", () => {
    expect(gatesFailedBy(siteOf([office]), siteOf([]))).toEqual(["loss"]);
    expect(linesOf(siteOf([office]), siteOf([])).at(-1)).toContain("unless its unlisted setting lets people through");
  });

  it.each([
    ["becomes unlisted", [route("/old")], [], { unlisted: true, wasUnlisted: false }, "unless its unlisted setting"],
    ["stops being unlisted", [], [route("/old")], { unlisted: false, wasUnlisted: true }, "no longer applies"],
  ])("fails only the gate `any` when it %s through a row that everyone is denied", (_, old, rows, flags, words) => {
    const [before, after] = [siteOf(old), siteOf(rows)];
    expect(failedGates(analyseChange(before, after), GATES)).toEqual(["any"]);
    expect(diff(before, after).addresses).toMatchObject([{ address: "/old", ...flags }]);
    expect(linesOf(before, after).at(-1)).toContain(words);
    expect(headlineOf(analyseChange(before, after))).toBe("0 cells change. 1 address becomes listed or unlisted.");
  });

  it("opens its CORS preflight when the last row that takes OPTIONS goes", () => {
    const [posts, options] = [route("GET /api/posts", "guest"), route("OPTIONS /api/posts")];
    expect(gatesFailedBy(siteOf([posts, options]), siteOf([posts]))).toEqual(["gain", "public"]);
  });

  it("is compared again after each further edit of a draft", () => {
    const before = siteOf([article, office]);
    const draft = applyEdits(before, [updateItem("resources", "/office", { path: "/staff/office" })]);
    expect(gatesFailedBy(before, draft)).toContain("public");
    expect(gatesFailedBy(before, applyEdits(draft, [setCell("/[slug]", "guest", "deny")]))).not.toContain("public");
    expect(gatesFailedBy(before, applyEdits(draft, [updateItem("resources", "/office", { path: null })]))).toEqual([]);
  });

  it("fails every gate when paths overlap in too many ways to compare", () => {
    const rows = (pathOf) => Array.from({ length: 500 }, (_, at) => route(pathOf(at)));
    const old = rows((at) => `/[team]/page${at}`);
    const [before, after] = [siteOf(old), siteOf([...old, ...rows((at) => `/team${at}/[page]`)])];
    expect(gatesFailedBy(before, after)).toEqual(["loss", "gain", "public"]);
    expect(linesOf(before, after)).toEqual([expect.stringContaining("Change fewer paths at a time.")]);
  });
});

describe("a policy", () => {
  const DROP = { object: "db", action: "drop" };

  it("opens when a public row takes another row's object and action", () => {
    const before = siteOf([openTo("admin", "purge", DROP), openTo("guest", "read")]);
    const after = siteOf([openTo("admin", "purge"), openTo("guest", "read", DROP)]);
    expect(gatesFailedBy(before, after)).toEqual(["gain", "public"]);
    expect(linesOf(before, after)).toEqual([
      "policies.db.drop: Was answered by purge, now by read. Gained by visitors, new users, guest and user. This is public.",
    ]);
  });

  it("opens to someone who holds two roles, though to neither alone", () => {
    const roles = { a: {}, b: {} };
    const rows = [openTo("a", "first", DROP), openTo("b", "second", DROP)];
    const [before, after] = [siteOf([...rows, openTo(null, "third", DROP)], roles), siteOf(rows, roles)];
    expect(compareMatrices(before, after).policies).toMatchObject([{ gained: { roles: [], combinations: true } }]);
    expect(gatesFailedBy(before, after)).toEqual(["gain"]);
    expect(gatesFailedBy(after, before)).toEqual(["loss"]);
  });

  it("is not listed when it comes with a new row, because the changed cells report it", () => {
    expect(compareMatrices(siteOf([]), siteOf([openTo("user", "post:read")])).policies).toEqual([]);
  });
});

describe("a role check", () => {
  it("changes with inheritance, though the new cells are denied", () => {
    const rows = [{ key: "purge", cells: { admin: "allow", intern: "deny" } }];
    const [before, after] = [[], ["admin"]].map((inherits) => siteOf(rows, { admin: {}, intern: { inherits } }));
    expect(gatesFailedBy(before, after)).toEqual(["gain"]);
    expect(headlineOf(analyseChange(before, after))).toBe("0 cells change. Access changes for 1 role check.");
    expect(linesOf(before, after)).toEqual(['hasRole(user, "admin"): Gained by intern.']);
  });

  it("changes for a replaced key along with its successor's level", () => {
    const [before, after] = [1, 3].map((level) =>
      siteOf([], { owner: { level: 9 }, lead: { level, replaces: ["old"] }, staff: { level: 2 } }),
    );
    expect(linesOf(before, after)).toContain('canManageRole(user, "staff"): Gained by old.');
  });

  it("gives visitors nothing when their role is renamed", () => {
    const after = siteOf([], { visitor: { anonymous: true, replaces: ["guest"] } });
    expect(gatesFailedBy(siteOf([], { guest: { anonymous: true } }), after)).not.toContain("public");
  });
});

it.each([
  ["default", "user", "New users gain 1 permission."],
  ["anonymous", "guest", "Visitors gain 1 permission."],
])("names in the headline who gains when the %s flag moves to admin", (flag, role, sentence) => {
  const before = siteOf([openTo("admin", "purge")]);
  const edits = [updateItem("roles", role, { [flag]: null }), updateItem("roles", "admin", { [flag]: true })];
  expect(headlineOf(analyseChange(before, applyEdits(before, edits), []))).toContain(
    `0 people lose access; 0 gain. ${sentence}`,
  );
});
