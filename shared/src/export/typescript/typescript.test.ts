import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { levelOf } from "../../access/access";
import { decide } from "../../access/decide";
import { emptyMatrix } from "../../matrix/schema";
import { AWKWARD_KEYS, facts, matrices } from "../../testing/arbitraries";
import { matrixOf } from "../../testing/matrices";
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

it("compiles, and gives the engine's answer to every question", () => {
  const samples = [emptyMatrix("Empty\n*/"), ...fc.sample(matrices, { seed: 1, numRuns: 120 })];
  const { errors, status, load } = compile(samples.map((matrix) => writeTypeScript(matrix, {})));
  expect({ errors, status }).toEqual({ errors: "", status: 0 });
  const conditionalAnswers = new Set();
  for (const [at, matrix] of samples.entries()) {
    const { can, accessOf } = load(at);
    const holdings = [null, AWKWARD_KEYS, ...matrix.roles.flatMap(({ key, replaces }) => [[key], replaces])];
    for (const { user, ...context } of fc.sample(facts, { seed: at, numRuns: 8 })) {
      for (const roles of holdings) {
        for (const { key } of [...matrix.resources, { key: "unknown" }]) {
          const subject = roles && { ...user, roles };
          const { allowed, access } = decide(matrix, subject, key, context);
          expect(can(subject, key, context)).toBe(allowed);
          if (roles) expect(accessOf(roles, key)).toBe(levelOf(access));
          if (levelOf(access) === "conditional") conditionalAnswers.add(allowed);
        }
      }
    }
  }
  expect(conditionalAnswers.size).toBe(2);
});

it("makes a misspelt permission a compile error, and takes a user with more attributes", () => {
  const usage = 'import { can } from "./m0";\ncan({ id: 1, roles: [], teamId: 2 }, "read");\ncan(null, "raed");';
  const { errors } = compile([writeTypeScript(matrixOf({ user: {} }, { read: {} }), {}), usage]);
  expect(errors.trim().split("\n")).toEqual([expect.stringMatching(/m1\.ts\(3,.*raed/)]);
});
