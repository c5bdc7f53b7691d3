import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, it, onTestFinished } from "vitest";

function cliWith(files) {
  const cwd = mkdtempSync(join(tmpdir(), "rolegrid-import-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return (line) =>
    spawnSync(process.execPath, [resolve("dist/cli.js"), "import", ...line.split(" ")], { cwd, encoding: "utf8" });
}

it("takes corrections from a file, and remembers them for a stored matrix", () => {
  const run = cliWith({
    "a.csv": "Task,A,B\nread,yes,ask",
    "m.json": '{"marks":[{"mark":"ask","means":"deny"}]}',
    "bad.json": '{"mark":[]}',
  });
  expect(JSON.parse(run("a.csv --mapping m.json --strict").stdout).resources[0].cells).toEqual({ A: "allow" });
  run("a.csv --mapping m.json --into shop");
  expect(run("a.csv --into shop").stdout).toContain("already says the same");
  expect(run("a.csv --mapping bad.json")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("bad.json: line 1"),
  });
});

it("reads a policy by its model", () => {
  const run = cliWith({ "p.csv": "p, bill, A", "m.conf": "p = obj, sub\nm = r.sub == p.sub && r.obj == p.obj" });
  expect(JSON.parse(run("p.csv --model m.conf").stdout).resources).toEqual([{ key: "bill", cells: { A: "allow" } }]);
});

it("declares a scope in a file's matrix, and in a stored one", () => {
  const run = cliWith({ "a.csv": "Task,A\nread,yes" });
  const scoped = { scopes: [{ key: "team" }], resources: [{ key: "read", scope: "team" }] };
  expect(JSON.parse(run("a.csv --scope team").stdout)).toMatchObject(scoped);
  run("a.csv --into plain");
  expect(JSON.parse(run("plain --scope team").stdout)).toMatchObject(scoped);
  expect(run("a.csv --scope team --into plain").stdout).toContain("Opened a draft");
  expect(run("a.csv --scope team=red").status).toBe(2);
});
