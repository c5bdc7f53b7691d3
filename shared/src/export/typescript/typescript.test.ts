import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { matrixOf } from "../../testing/matrices";
import { itKeepsTheContract } from "../testing/contract";
import { writeTypeScript } from "./typescript";

const STRICT = [
  "--strict",
  "--noUncheckedIndexedAccess",
  "--noUnusedLocals",
  "--exactOptionalPropertyTypes",
  "--erasableSyntaxOnly",
];

function compile(sources) {
  const folder = mkdtempSync(join(tmpdir(), "rolegrid-export-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [at, source] of sources.entries()) writeFileSync(join(folder, `m${at}.ts`), source);
  const args = [
    resolve("node_modules/typescript/bin/tsc"),
    ...STRICT,
    "--target",
    "es2020",
    "--module",
    "commonjs",
    ...sources.map((_, at) => `m${at}.ts`),
  ];
  const { stdout: errors, status } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  return { errors, status, load: (at) => createRequire(import.meta.url)(join(folder, `m${at}.js`)) };
}

itKeepsTheContract({
  numRuns: 120,
  decidesConditions: true,
  *install(samples) {
    const { errors, status, load } = compile(samples.map((matrix) => writeTypeScript(matrix, {})));
    expect({ errors, status }).toEqual({ errors: "", status: 0 });
    for (const at of samples.keys()) yield load(at);
  },
});

it("denies whatever is not a user, a permission or a context, and does not throw", () => {
  const matrix = matrixOf({ u: { anonymous: true } }, { read: { u: "allow" }, edit: { u: ["own"] } });
  const { can, accessOf } = compile([writeTypeScript(matrix, {})]).load(0);
  expect(can(null, "read")).toBe(true);
  for (const junk of [
    undefined,
    "u",
    0,
    true,
    {},
    [["u"]],
    { roles: "u" },
    { roles: [null, 0] },
    Object.create(null),
  ]) {
    expect([can(junk, "read"), can(null, junk), can({ roles: ["u"] }, "edit", junk)]).toEqual([false, false, false]);
    expect(can({ roles: ["u"] }, "edit", { record: junk, conditions: { own: true } })).toBe(false);
    expect(accessOf(junk, "read")).toBe("deny");
  }
});

it("makes a misspelt permission a compile error, and takes a user with more attributes", () => {
  const usage = `import { can } from "./m0";
    can({ id: 1, roles: [], teamId: 2 }, "read");
    can(null, "raed");
    interface Account { id: string; roles: string[]; email: string }
    export const reads = (account: Account | null) => can(account, "read");`;
  const { errors } = compile([writeTypeScript(matrixOf({ user: {} }, { read: {} }), {}), usage]);
  expect(errors.trim().split("\n")).toEqual([expect.stringMatching(/m1\.ts\(3,.*raed/)]);
});
