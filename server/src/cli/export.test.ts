import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { blog } from "@rolegrid/shared/templates/blog";
import { afterEach, beforeEach, expect, it } from "vitest";

let cwd = "";
const exporting = (flags, source = "m.json") =>
  spawnSync(process.execPath, [resolve("dist/cli.js"), "export", source, ...flags.split(" ")], {
    cwd,
    encoding: "utf8",
  });
const read = (name) => readFileSync(join(cwd, name), "utf8");

beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), "rolegrid-export-"));
  writeFileSync(join(cwd, "m.json"), writeMatrixFile(blog));
});
afterEach(() => rmSync(cwd, { recursive: true }));

it("writes several formats into a new folder, and finds the one file that is out of date", () => {
  const flags = "--format express,sql --format tests --dialect mysql --output src/access";
  expect(exporting(flags)).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(readdirSync(join(cwd, "src/access")).sort().join(" ")).toBe(
    "README.md express-guards.ts permissions.sql permissions.test.ts permissions.ts route-suite.ts",
  );
  expect(exporting(`${flags} --check`).status).toBe(0);
  writeFileSync(join(cwd, "src/access/permissions.ts"), `${read("src/access/permissions.ts")}// edited`);
  expect(exporting(`${flags} --check`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^src.access.permissions\.ts is out of date\. Run/),
  });
  expect([exporting(flags).status, exporting(`${flags} --check`).status]).toEqual([0, 0]);
});

it.each(["--format hono --output a.zip", "--format xlsx --output a.xlsx"])(
  "writes and checks a zip for %s",
  (flags) => {
    exporting(flags);
    expect(read(flags.split(" ").at(-1))).toMatch(/^PK/);
    expect(exporting(`${flags} --check`).status).toBe(0);
    writeFileSync(join(cwd, "m.json"), writeMatrixFile({ ...blog, name: "Other" }));
    expect(exporting(`${flags} --check`).status).toBe(1);
  },
);

it("prints one file, and says what it leaves out and what the target cannot do", () => {
  const { stdout, stderr } = exporting("--format casbin");
  expect(stdout).toContain("p, role:admin, post:delete");
  expect(stderr).toMatch(/denies 3 conditional cells.*without casbin-model\.conf/s);
  expect(exporting("--format casbin --file casbin-model.conf").stdout).toContain("[matchers]");
});

it("writes nothing into a folder where it would replace the user's own file, or its source", () => {
  mkdirSync(join(cwd, "app"));
  writeFileSync(join(cwd, "app/README.md"), "Ours");
  expect(exporting("--format react --output app")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("README"),
  });
  expect([readdirSync(join(cwd, "app")), read("app/README.md")]).toEqual([["README.md"], "Ours"]);
  writeFileSync(join(cwd, "permissions.csv"), "Permission,user\nread,yes\n");
  expect(exporting("--format csv --output .", "permissions.csv").stderr).toContain("its own source");
});

it.each([
  ["--format sql,markdown", "FOLDER/"],
  ["--format sql --file nothing.sql", "permissions.sql or README.md"],
  ["--format react --prefix a_", "--prefix is for --format sql, seed, prisma or drizzle"],
  ["--format prisma --no-transaction", "--no-transaction is for --format sql or seed"],
  ["--format sql --users-table a;b", "cannot be the name"],
  ["--format sql --output m.json/out/", "cannot be"],
])("refuses %s", (flags, remedy) => {
  expect(exporting(flags)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(remedy) });
});
