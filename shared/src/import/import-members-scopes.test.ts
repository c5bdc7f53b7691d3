import { describe, expect, it } from "vitest";
import { LIMITS } from "../matrix/limits";
import { matchMemberRoles } from "../members/match-roles";
import { importMembers } from "./import-members";
import { MemberCollector } from "./members/member-collector";
import { fileOf } from "./testing/read";
import { workbookOf } from "./testing/workbook";

const SCOPES = [
  { key: "org", name: "Organisation" },
  { key: "project", within: "org" },
];
const read = (content, scopes = SCOPES) => importMembers(fileOf(content), { scopes });
const problemOf = (content, scopes) =>
  read(content, scopes).then(
    () => expect.unreachable(),
    (error) => error.problems[0],
  );
const warningsOf = async (content, scopes) => (await read(content, scopes)).warnings.map((w) => w.message).join("\n");

const ANN = {
  id: "u1",
  roles: ["user"],
  scopedRoles: [
    { role: "admin", scope: { org: "acme" } },
    { role: "viewer", scope: { org: "7", project: "web" }, until: "2027-03-01T00:00:00Z" },
  ],
};
const LINES = "u1,user,,,\nu1,admin,acme,,\nu1,viewer,7,web,2027-03-01T00:00:00Z\nu1,admin,acme,,";

describe("scope columns", () => {
  it.each([
    "id,roles,org,project,until",
    "user_id,role,ORG_ID,projectId,expires_at",
    "User,Role,Organisation ID,PROJECTID,valid_to",
    "id,roles,organisation,project.id,End date",
  ])("are read under %j", async (header) => {
    expect(await read(`${header}\n${LINES}`)).toEqual({ members: [ANN], warnings: [] });
  });

  it("are read from JSON and YAML records, also those that look like SCIM", async () => {
    const records = [
      { userName: "u1", roles: ["user"], orgId: null },
      { userName: "u1", roles: ["admin"], orgId: "acme" },
      { userName: "u1", roles: ["viewer"], projectId: "web", orgId: 7, expires: "2027-03-01T01:00:00+01:00" },
    ];
    const yaml = records.map(
      (record) =>
        `- ${Object.entries(record)
          .map(([k, v]) => `${k}: ${v}`)
          .join("\n  ")}`,
    );
    for (const text of [JSON.stringify(records), yaml.join("\n")]) expect((await read(text)).members).toEqual([ANN]);
  });

  it("are read from a workbook, with its dates", async () => {
    const day = { value: new Date("2027-03-01T00:00:00Z"), format: "dd/mm/yyyy" };
    const book = await workbookOf({
      S: [
        ["id", "role", "project", "org", "until"],
        ["u1", "viewer", "web", 7, day],
      ],
    });
    expect(JSON.stringify((await read(book)).members[0].scopedRoles)).toBe(
      '[{"role":"viewer","scope":{"org":"7","project":"web"},"until":"2027-02-28T10:00:00Z"}]',
    );
  });

  it("win over the other meanings of their heading", async () => {
    const { members } = await read("account_id,email,role\n9,a@example.com,admin", [{ key: "account" }]);
    expect(members).toMatchObject([{ id: "a@example.com", roles: [], scopedRoles: [{ scope: { account: "9" } }] }]);
  });

  it("prefer a scope's id to its name", async () => {
    const { members } = await read("id,role,org,org_id,org_name\nu1,admin,Acme,9,Acme Ltd");
    expect(members[0].scopedRoles).toEqual([{ role: "admin", scope: { org: "9" } }]);
  });

  it("may follow either matrix of a diff", async () => {
    const { members } = await read("id,role,org,project\nu1,a,x,y\nu1,a,,z", [{ key: "project" }, ...SCOPES]);
    expect(members[0].scopedRoles.map(({ scope }) => scope)).toEqual([{ org: "x", project: "y" }, { project: "z" }]);
  });

  it.each([
    ["id,role,org,project\nu1,a,,web", "line 2", 'not the "org"'],
    ["id,role,project\nu1,a,web", "line 2", 'not the "org"'],
    ["id,role,org\nu1,a,NULL", "line 2, column 3", "not the id"],
    ["id,role,org\nu1,a,*", "line 2, column 3", "not the id"],
    [`id,role,org\nu1,a,${"x".repeat(201)}`, "line 2, column 3", "over the limit"],
    ["id,role,org_id,org_name\nu1,a,,Acme", "line 2, column 3", "lacks the id"],
    ["id,role,org,Organisation\nu1,a,1,2", "line 1, column 4", "Both"],
    ["id,role,org,world\nu1,a,1,2", "line 2", "not inside each other"],
  ])("refuse %j", async (text, place, message) => {
    expect(await problemOf(text, [...SCOPES, { key: "world" }])).toMatchObject({
      place,
      message: expect.stringContaining(message),
    });
  });

  it("give an inactive member nothing", async () => {
    expect((await read("id,role,org,active\nu1,a,acme,no")).members).toEqual([{ id: "u1", roles: [] }]);
  });

  it("have their roles matched by name, each member counted once", async () => {
    const { members } = await read("id,role,org\nu1,Admin,x\nu1,admin,x\nu1,Admin,y");
    const matched = matchMemberRoles(members, [[{ key: "admin" }]]);
    expect(matched.members[0].scopedRoles).toEqual(["x", "y"].map((org) => ({ role: "admin", scope: { org } })));
    expect(matched.warnings).toEqual([{ message: 'The role "Admin" of 1 member was matched to "admin".' }]);
  });

  it("are refused past the limit on assignments", () => {
    const member = { id: "u1", roles: Array(LIMITS.scopedAssignments + 1).fill("a") };
    expect(() => new MemberCollector(SCOPES).add(member, () => "", { scope: { org: "x" } })).toThrow("2,000,000");
  });
});

describe("the person", () => {
  it.each([
    ["id,userId,role\nm1,u1,a", "u1"],
    ["account_id,user_id,role\n9,u1,a", "u1"],
    ["id,team_id,member_id,role\nm1,t,u1,a", "u1"],
    ["id,employee_id,role\nu1,e1,a", "u1"],
  ])("in %j is %j", async (text, id) => {
    expect((await read(text, [])).members).toEqual([{ id, roles: ["a"] }]);
  });
});

describe("an end", () => {
  const untilOf = async (...texts) =>
    (await read(`id,role,until\n${texts.map((text, at) => `${at},a,"${text}"`).join("\n")}`, [])).members[0]
      .scopedRoles?.[0].until;

  it.each([
    ["2027-03-01 09:30:00+02", "2027-03-01T07:30:00Z"],
    ["2027-03-01 09:30 UTC", "2027-03-01T09:30:00Z"],
    ["1803859200", "2027-03-01T00:00:00Z"],
    ["2027-03-01", "2027-02-28T10:00:00Z"],
    ["2027-03-01T18:00", "2027-03-01T04:00:00Z"],
    ["March 1, 2027", "2027-02-28T10:00:00Z"],
    ["01.03.2027", "2027-02-28T10:00:00Z"],
    ["12/25/2027", "2027-12-24T10:00:00Z"],
    ["9999-12-31T23:59:59-05:00", "9999-12-31T23:59:59Z"],
    ["never", undefined],
    ["NULL", undefined],
  ])("written %j is %j", async (text, until) => {
    expect(await untilOf(text)).toBe(until);
  });

  it.each(["03/04/2027", "25/03/27", "2027-02-30", "2027-03", "2027", "0", "soon", "2027-03-01T00:00-99:00"])(
    "written %j is refused",
    async (text) => {
      await expect(untilOf(text)).rejects.toThrow(/^line 2, column 3: .*Write it like/);
    },
  );

  it("follows the order of the column's other dates, if they agree", async () => {
    expect(await untilOf("03/04/2027", "25/12/2027")).toBe("2027-04-02T10:00:00Z");
    expect(await untilOf("03/04/2027", "12/25/2027")).toBe("2027-03-03T10:00:00Z");
    await expect(untilOf("03/04/2027", "12/25/2027", "25/12/2027")).rejects.toThrow("day or the month");
  });

  it("without a time zone is a warning, and the earliest of several counts", async () => {
    const { members, warnings } = await read("id,role,until,expires\nu1,a,2030-01-01,2028-01-01T00:00Z", []);
    expect(members).toEqual([
      { id: "u1", roles: [], scopedRoles: [{ role: "a", scope: {}, until: "2028-01-01T00:00:00Z" }] },
    ]);
    expect(warnings[0].message).toContain("without a time zone");
  });
});

describe("a scope that the matrix lacks", () => {
  it.each([
    ["id,teamId,userId,role\n1,a,u1,admin\n2,b,u1,member", { key: "team", name: "Team" }],
    ["user,project,org,role\nu1,p,,admin\nu1,q,b,admin", { key: "org", name: "Org" }],
    ["user,clinic_id,role\nu1,1,admin\nu1,2,member", { key: "clinic", name: "Clinic" }],
  ])("is refused if one person's lines differ in it: %j", async (text, missingScope) => {
    expect(await problemOf(text, [])).toEqual({
      place: expect.stringContaining("line 3"),
      message: expect.stringContaining('"u1"'),
      remedy: expect.stringContaining(`import SOURCE --scope ${missingScope.key}`),
      missingScope,
    });
  });

  it("is a warning on a matrix without scopes while nobody's lines differ", async () => {
    const text = "id,role,team\nu1,a,red\nu1,b,red\nu2,a,blue";
    expect((await read(text, [])).members[0]).toEqual({ id: "u1", roles: ["a", "b"] });
    expect(await warningsOf(text, [])).toContain("--scope team");
  });

  it("is offered inside the scope that the file names", async () => {
    const { missingScope } = await problemOf("id,role,org,team\nu1,a,acme,red");
    expect(missingScope).toEqual({ key: "team", name: "Team", within: "org" });
  });

  it.each(["tenant", "company", "orgs", "Org name", "organization_id", "clinicId"])(
    "never gives a global role on a scoped matrix: %j",
    async (heading) => {
      expect((await problemOf(`id,role,${heading}\nu1,a,acme`)).remedy).toContain('"org"');
    },
  );

  it("is not seen in columns that describe the person or the row", async () => {
    const text = "id,role,department,manager_id,assignment_id\nu1,a,Sales,m1,1\nu1,b,Legal,m2,2";
    for (const scopes of [[], SCOPES])
      expect((await read(text, scopes)).members).toEqual([{ id: "u1", roles: ["a", "b"] }]);
    expect(await warningsOf(text)).toContain("held everywhere");
  });
});
