import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { afterEach, beforeEach, describe, expect, it } from "vitest";

let folder = "";
const path = (name) => join(folder, name);
const argsOf = (line) => [resolve("dist/cli.js"), ...line.split(" ")];
const rolegrid = (line, input) =>
  spawnSync(process.execPath, argsOf(line), { cwd: folder, encoding: "utf8", input, maxBuffer: 2 ** 26 });
const writeMatrix = (name, roles, resources) =>
  writeFileSync(path(name), JSON.stringify({ format: "rolegrid/1", name: "Test", roles, resources }));

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "rolegrid-cli-"));
  writeFileSync(path("sheet.csv"), "Permission,user,editor\nread,yes,yes\ndelete,own,yes\n");
  writeFileSync(path("members.csv"), "id,roles\nm1,user\nm2,user;editor\n");
  rolegrid("import sheet.csv --output m.json");
});
afterEach(() => rmSync(folder, { recursive: true }));

describe("the built command line", () => {
  it("revokes in a file, and says who loses by it, without opening a database", () => {
    rolegrid("revoke m.json --role user --permission delete");
    const { status, stdout } = rolegrid("diff sheet.csv m.json --members members.csv --json --fail-on loss");
    const change = { resource: "delete", before: ["own"], after: "deny", change: "lost" };
    expect(JSON.parse(stdout)).toMatchObject({
      summary: { cellsChanged: 1, membersLosing: 1, membersGaining: 0 },
      cells: [{ role: "user", ...change }],
      cohorts: [{ members: ["m1"], changes: [change] }],
      kept: [{ through: ["editor"], members: ["m2"] }],
    });
    expect([status, rolegrid("diff sheet.csv m.json --fail-on gain").status]).toEqual([1, 0]);
    expect(rolegrid("diff sheet.csv m.json --members members.csv").stdout).toContain("m2 keeps delete through editor.");
    expect(existsSync(path("rolegrid-data"))).toBe(false);
  });

  it.each([
    ["id,roles\nm1,user\nm2,user;editor\nm3,\nm4,user;user\n", 2, ""],
    ["user,role\nm1,user\nm2,user\nm2,editor\n", 1, ""],
    ["id,roles\r\nm1,User\r\nm2,gone\r\n", 1, '"gone" of 1 member is not in the matrix'],
  ])("counts the same people in a summary as in the whole report: case %#", (members, membersLosing, warning) => {
    rolegrid("revoke m.json --role user --permission delete");
    const diff = "diff sheet.csv m.json --members - --json --fail-on loss";
    for (const { status, stdout, stderr } of [rolegrid(diff, members), rolegrid(`${diff} --summary`, members)]) {
      expect([status, JSON.parse(stdout).summary]).toEqual([1, { cellsChanged: 1, membersLosing, membersGaining: 0 }]);
      expect(stderr).toContain(warning);
    }
  });

  it("fails a summary on a broken rule", () => {
    const rules = [{ key: "no-deleting", type: "never", roles: ["user"], resources: ["delete"] }];
    writeFileSync(path("ruled.json"), JSON.stringify({ ...JSON.parse(readFileSync(path("m.json"))), rules }));
    expect(rolegrid("diff m.json ruled.json --members members.csv --summary --fail-on rule").status).toBe(1);
  });

  it.each([
    ["--role editor", 0],
    ["--role user", 1],
    ['--role user --user-id m1 --context {"record":{"ownerId":"m1"}}', 0],
    ["--user-id m2 --members members.csv", 0],
    ["--json", 1],
    ["--user-id m9 --members members.csv", 2],
    ["--role editr", 2],
    ["--role user --context {", 2],
  ])("check %s exits %i", (flags, status) => {
    expect(rolegrid(`check m.json --permission delete ${flags}`).status).toBe(status);
  });

  it("reads a gzipped sheet in a legacy code page", () => {
    writeFileSync(path("old.csv.gz"), gzipSync(Buffer.from("Task;B\xfcro\nL\xf6schen \x80;ja\n", "latin1")));
    expect(JSON.parse(rolegrid("import old.csv.gz").stdout).resources).toEqual([
      { key: "Löschen €", cells: { Büro: "allow" } },
    ]);
  });

  it("looks up roles and people", () => {
    expect(rolegrid("check m.json --permission delete --role user").stdout).toContain("editor would give it");
    expect(rolegrid("list-role m.json --role user").stdout).toContain("delete: allowed if Own");
    expect(
      JSON.parse(rolegrid("who-can m.json --permission delete --members members.csv --json").stdout).members,
    ).toEqual([
      { id: "m1", access: ["own"] },
      { id: "m2", access: "allow" },
    ]);
  });

  it("finds an export out of date", () => {
    const exporting = "export m.json --format typescript --output p.ts";
    expect(rolegrid(`${exporting} --check`)).toMatchObject({ status: 1, stderr: expect.stringContaining("missing") });
    expect(existsSync(path("p.ts"))).toBe(false);
    rolegrid(exporting);
    expect(rolegrid(`${exporting} --check`).status).toBe(0);
    rolegrid("grant m.json --role user --permission delete");
    expect(rolegrid(`${exporting} --check`).status).toBe(1);
  });

  it("tells losses before gains, the highest risk first, by name", () => {
    const roles = [
      { key: "guest", name: "Guest", anonymous: true },
      { key: "user", name: "User" },
    ];
    const rows = (gained, lost) => [
      { key: "read", name: "Read", cells: { guest: gained } },
      { key: "edit", name: "Edit", risk: "low", cells: { user: lost } },
      { key: "drop", name: "Drop", risk: "critical", cells: { user: lost } },
    ];
    writeMatrix("old.json", roles, rows("deny", "allow"));
    writeMatrix("new.json", roles, rows("allow", "deny"));
    const { stdout } = rolegrid("diff old.json new.json --members -", "id,name,roles\nm1,Ada,user\nm2,Bo,user\n");
    expect(stdout.match(/(?<=^ {2}).*/gm)).toEqual([
      "Ada and Bo lose Drop (critical risk): was allowed, now denied.",
      "Ada and Bo lose Edit (low risk): was allowed, now denied.",
      "User loses Drop (critical risk): was allowed, now denied.",
      "User loses Edit (low risk): was allowed, now denied.",
      "Guest gains Read: was denied, now allowed.",
      "A visitor gains Read: was denied, now allowed. This is public.",
    ]);
  });

  it("names a matrix that comes from standard input", () => {
    expect(JSON.parse(rolegrid("import - --name Shop", readFileSync(path("sheet.csv"))).stdout).name).toBe("Shop");
  });

  it("writes through links, and keeps a file's mode", () => {
    chmodSync(path("m.json"), 0o660);
    symlinkSync("m.json", path("link.json"));
    symlinkSync("new.sql", path("link.sql"));
    rolegrid("revoke link.json --role user --permission read");
    rolegrid("export m.json --format sql --output link.sql");
    expect(["link.json", "link.sql"].map((name) => lstatSync(path(name)).isSymbolicLink())).toEqual([true, true]);
    expect(statSync(path("m.json")).mode & 0o777).toBe(0o660);
    expect(rolegrid("check m.json --role user --permission read").status).toBe(1);
    expect(readFileSync(path("new.sql"), "utf8")).toContain("COMMIT;");
  });

  it("prints no control character that a user typed", () => {
    const name = "a\u001b[2J\u009b2J\u202eb";
    writeMatrix("odd.json", [{ key: "user", name }], [{ key: "read", cells: { user: "allow" } }]);
    const lookUp = "who-can odd.json --permission read";
    const [text, json, usage] = [lookUp, `${lookUp} --json`, name].map((line) => rolegrid(line));
    for (const output of [text.stdout, json.stdout, usage.stderr]) expect(output).toMatch(/^[ -~\n]+$/);
    expect(JSON.parse(json.stdout).roles[0].name).toBe(name);
  });

  it("sends all of a large output through a pipe, and is quiet when the pipe closes", async () => {
    const resources = Array.from({ length: 20_000 }, (_, at) => ({ key: `r${at}`, cells: { user: "allow" } }));
    writeMatrix("large.json", [{ key: "user" }], resources);
    const { status, stdout } = rolegrid("diff m.json large.json --json --fail-on gain");
    expect([status, JSON.parse(stdout).cells.length]).toEqual([1, 20_004]);

    const child = spawn(process.execPath, argsOf("export large.json --format sql"), { cwd: folder });
    child.stdout.once("data", () => child.stdout.destroy());
    const [[code], errors] = await Promise.all([once(child, "close"), child.stderr.toArray()]);
    expect([code, errors]).toEqual([0, []]);
  });

  it("stores a matrix, and changes it only by a draft", () => {
    rolegrid("import m.json --into shop");
    const [, id] = /review\?draft=(\w+)/.exec(rolegrid("grant shop --role user --permission delete").stdout);
    rolegrid(`revoke shop@draft:${id} --role user --permission read`);
    const answers = (source) =>
      ["delete", "read"].map((key) => rolegrid(`check ${source} --role user --permission ${key}`).status);
    expect([answers(`shop@draft:${id}`), answers("shop")]).toEqual([
      [0, 1],
      [1, 0],
    ]);
    expect(rolegrid("export shop@1 --format json").stdout).toBe(readFileSync(path("m.json"), "utf8"));
    expect(rolegrid("who-can shop --permission read --at 2020-01-01").stdout).toContain("Unknown");
    expect(rolegrid("export shop@2 --format json")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no version 2"),
    });
  });

  it.each([
    ["import missing.csv", "missing.csv: It cannot be read"],
    ["import members.csv --into x", "members.csv"],
    ["import sheet.csv --name=", "Give a name"],
    ["import sheet.csv --output sheet.csv", "its own source"],
    ["revoke sheet.csv --role user --permission read", "Only a plain matrix file"],
    ["export m.json --format pdf", "typescript"],
    ["export m.json --format sql --output ./m.json", "its own source"],
    ["export m.json --format sql --output no/such.sql", "no/such.sql: It cannot be written"],
    ["export shop@production --format sql", "no stored matrix"],
    ["export shop --format sql --server URL", "Write it like https://"],
    ["import sheet.csv --server http://127.0.0.1:1", "Add --into"],
    ["serve --allow-address 10.0.0.0/40", "10.1.0.0/16"],
    ["serve --oidc-client-id rolegrid", "--oidc-issuer"],
    ["export shop --format sql", "no stored matrix"],
    ["diff - -", "only once"],
    ["frobnicate", "unknown command"],
  ])("%s exits 2 with an error message, and stores nothing", (line, sentence) => {
    const result = rolegrid(line, readFileSync(path("m.json")));
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.not.stringMatching(/\n\s+at /) });
    expect(result.stderr).toContain(sentence);
    expect(existsSync(path("rolegrid-data"))).toBe(false);
  });
});
