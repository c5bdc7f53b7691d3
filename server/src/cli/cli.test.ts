import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { afterEach, beforeEach, describe, expect, it } from "vitest";

let folder = "";
const path = (name) => join(folder, name);
const rolegrid = (line) =>
  spawnSync(process.execPath, [resolve("dist/cli.js"), ...line.split(" ")], { cwd: folder, encoding: "utf8" });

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
    expect(rolegrid("diff sheet.csv m.json --members members.csv").stdout).toContain("1 person loses delete");
    expect(existsSync(path("rolegrid-data"))).toBe(false);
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
    rolegrid(exporting);
    expect(rolegrid(`${exporting} --check`).status).toBe(0);
    rolegrid("grant m.json --role user --permission delete");
    expect(rolegrid(`${exporting} --check`).status).toBe(1);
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
    "import missing.csv",
    "import members.csv --into x",
    "revoke sheet.csv --role user --permission read",
    "export m.json --format pdf",
    "frobnicate",
  ])("%s exits 2 with a sentence, and stores nothing", (line) => {
    expect(rolegrid(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.not.stringMatching(/\n\s+at /) });
    expect(existsSync(path("rolegrid-data"))).toBe(false);
  });
});
