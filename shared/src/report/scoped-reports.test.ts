import { describe, expect, it } from "vitest";
import { applyEdits } from "../edits/apply-edits";
import { setCell, updateItem } from "../edits/edit";
import { groupByOutermost } from "../members/member-locations";
import { matrixOf } from "../testing/matrices";
import { usageOfLosses } from "../usage/uses";
import { affectedPeopleCsv } from "./affected-people";
import { analyseChange } from "./change-analysis";
import { changeJson } from "./change-json";
import { noticesOf } from "./notices";
import { sectionsOf } from "./sections";

const before = matrixOf(
  { member: {}, admin: {} },
  {},
  {
    scopes: [{ key: "org" }, { key: "project", within: "org" }],
    resources: [{ key: "delete", name: "Delete post", scope: "project", cells: { member: "allow", admin: "allow" } }],
  },
);
const after = applyEdits(before, [setCell("delete", "member", null)]);

/** `person("ann", "admin acme", "member globex web")` */
const person = (id, ...held) => ({
  id,
  roles: [],
  scopedRoles: held
    .map((words) => words.split(" "))
    .map(([role, org, project]) => ({ role, scope: { org, ...(project && { project }) } })),
});
const ann = person("ann", "admin acme", "member globex");
const bob = person("bob", "member acme", "admin acme web", "member globex api");
const everywhere = { ...person("cy", "admin acme"), roles: ["member"] };
const analysisOf = (...members) => analyseChange(before, after, members);
const linesOf = (analysis, title) => sectionsOf(analysis).find((section) => section.title === title).lines;
const losses = (...members) =>
  linesOf(analysisOf(...members), "People who lose access").map((line) => line.split(":")[0]);

describe("the report", () => {
  it("names the location of a loss, and of what is kept", () => {
    expect(losses(ann, bob, everywhere).sort()).toEqual([
      "ann loses Delete post in globex",
      "bob loses Delete post in acme",
      "bob loses Delete post in globex / api",
      "cy loses Delete post",
    ]);
    expect(linesOf(analysisOf(bob), "People who keep access")).toEqual([
      "bob keeps Delete post in acme / web through admin.",
    ]);
  });

  it("groups many locations by organisation, the largest first", () => {
    const inProjects = [..."abcdef"].map((id) => person(id, `member big ${id}`));
    expect(losses(ann, ...inProjects)).toEqual([
      "a, b, c, d, e and f lose Delete post in 6 locations of big",
      "ann loses Delete post in globex",
    ]);
    const inOrganisations = [..."uvwxyz"].map((id) => person(id, `member ${id}-org`));
    expect(losses(...inOrganisations, ...inProjects).slice(1)).toEqual([
      "u loses Delete post in u-org",
      "v loses Delete post in v-org",
      "w, x, y and z lose Delete post in 4 other locations",
    ]);
  });
});

it("groups pairs by their outermost id, with the global location first", () => {
  const { impact, pairsOf } = analysisOf(ann, bob, everywhere);
  const groups = groupByOutermost(pairsOf(impact.outcomes[0]));
  expect(groups.map(({ scope, members }) => [scope, members.length])).toEqual([
    [{}, 1],
    [{ org: "globex" }, 2],
    [{ org: "acme" }, 1],
  ]);
});

it("lists locations in the JSON and the CSV, but only for a matrix with scopes", () => {
  expect(changeJson(analysisOf(ann)).cohorts).toMatchObject([
    { members: ["ann"], locations: [{ member: "ann", scope: { org: "globex" } }] },
  ]);
  expect([...affectedPeopleCsv(analysisOf(ann))].map((line) => line.trim())).toEqual([
    "id,name,email,roles,change,permission,permission name,risk,before,after,scope",
    "ann,,,member,lost,delete,Delete post,,allowed,denied,globex",
  ]);

  const plain = (cells) => matrixOf({ member: {} }, { delete: cells });
  const unscoped = analyseChange(plain({ member: "allow" }), plain({}), [everywhere]);
  expect(JSON.stringify(changeJson(unscoped))).not.toMatch(/locations|scope/);
  expect([...affectedPeopleCsv(unscoped)].join("")).not.toContain("scope");
});

it("gives each person one notice, which names only their own locations", () => {
  const twin = person("dee", "admin initech", "member globex");
  const notices = [...noticesOf(analysisOf(ann, twin, bob, everywhere), { when: "Today", why: "Audit" })];
  const found = notices.map(({ members, text }) => [members.map(({ id }) => id).join(), text.match(/^- .*/gm)]);
  expect(Object.fromEntries(found)).toEqual({
    "ann,dee": ["- Delete post in globex"],
    bob: ["- Delete post in acme and globex / api"],
    cy: ["- Delete post, except in acme"],
  });
});

it.each([
  [undefined, true],
  [{ org: "acme", project: "other" }, true],
  [{ org: "acme", project: "web" }, false],
  [{ org: "globex", project: "api" }, true],
  [{ org: "globex", project: "web" }, false],
  [{ org: "globex" }, true],
  [{ org: "initech" }, false],
  [{ tenant: "7" }, true],
])("says whether a use at %j was where the person loses access: %s", (scope, counts) => {
  const [loss] = usageOfLosses(analysisOf(bob), [{ person: "bob", permission: "delete", lastAt: 1, scope }]);
  expect(loss).toMatchObject({ losing: 1, users: counts ? [{ member: bob, lastAt: 1 }] : [] });
});

it("reports a change of scope beside the cells", () => {
  const analysis = analyseChange(before, applyEdits(before, [updateItem("resources", "delete", { scope: null })]), [
    ann,
  ]);
  expect(linesOf(analysis, "Scopes")).toEqual([expect.stringContaining("Delete post")]);
  expect(changeJson(analysis)).toMatchObject({ summary: { cellsChanged: 0, membersLosing: 1 }, scopes: [{}] });
});
