import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { tenantMatrix } from "@rolegrid/shared/testing/matrices";
import { afterAll, expect, it } from "vitest";

const cwd = mkdtempSync(join(tmpdir(), "rolegrid-scope-"));
afterAll(() => rmSync(cwd, { recursive: true }));
writeFileSync(join(cwd, "matrix.json"), writeMatrixFile(tenantMatrix({ overrides: true })));
writeFileSync(join(cwd, "plain.csv"), "Permission,admin,viewer\ntrace:read,yes,no\n");
writeFileSync(
  join(cwd, "members.csv"),
  `id,roles,org,project,until
root,admin,,,
ana,admin,acme,,
ana,blocked,acme,secret,
ana,viewer,globex,web,
ben,viewer,acme,web,2020-01-01T00:00:00Z
`,
);

const run = (line) =>
  spawnSync(process.execPath, [resolve("dist/cli.js"), ...line.split(" ")], { cwd, encoding: "utf8" });
const READ = "matrix.json --permission trace:read --members members.csv";

it.each([
  ["--user-id ana --scope project=web --scope org=acme", 0, "Allowed: trace:read in acme / web"],
  ["--user-id ana --scope org=acme --scope project=secret", 1, "a role in acme / secret overrides it"],
  ["--user-id ben --scope org=acme --scope project=web", 1, "it ended at 2020-01-01"],
  ["--role viewer --scope org=acme", 1, "needs an id for Project"],
  ['--role viewer --scope org=acme --context {"record":{"projectId":7}}', 0, "in acme / 7"],
  ['--role viewer --scope org=acme --context {"record":{"orgId":"globex","projectId":7}}', 1, "different ids"],
  ['--user-id ana --context {"scope":{"org":"globex","project":"web"}}', 0, "in globex / web"],
])("check %s exits with %i", (flags, status, words) => {
  expect(run(`check ${READ} ${flags}`)).toMatchObject({ status, stdout: expect.stringContaining(words) });
});

it.each([
  [`check ${READ} --scope orgs=acme`, 'There is no scope "orgs". Did you mean "org"'],
  [`who-can ${READ} --scope project=web`, "Add org=ID."],
  [`check ${READ} --scope org=`, "Organisation has no id."],
  [`check ${READ} --scope acme`, "Write it like org=acme."],
  [`check ${READ} --scope org=a --scope org=b`, "two different ids"],
  ["check plain.csv --permission trace:read --scope org=acme", "This matrix has no scopes."],
])("refuses %s", (line, words) => {
  const { status, stdout, stderr } = run(line);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("--scope: ");
  expect(stderr).toContain(words);
});

it("lists people with their locations, or those at one location", () => {
  expect(run(`who-can ${READ}`).stdout).toContain(
    "2 members have it.\n  root: allowed\n  ana: allowed in acme; denied in acme / secret; allowed in globex / web\n",
  );
  const { members } = JSON.parse(run(`who-can ${READ} --scope org=acme --scope project=secret --json`).stdout);
  expect(members).toEqual([{ id: "root", access: "allow" }]);
});
