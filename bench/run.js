// Runs the benchmarks that are named, or all of them, each in a process of its own. Files that are named go to each.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { parse, resolve } from "node:path";

const ALL = [
  "can.ts",
  "impact.ts",
  "impact-scoped.ts",
  "diff.ts",
  "lint.ts",
  "usage.ts",
  "audit.ts",
  "browser.ts",
  "versions.ts",
  "growth.ts",
  "stalls.js",
  "concurrency.js",
  "limits.js",
  "crashes.js",
];
const scripts = new Map(ALL.map((script) => [parse(script).name, script]));
const words = process.argv.slice(2);
const names = words.filter((word) => scripts.has(word));
// npm moves to the project's root, and says where it was called.
const files = words.filter((word) => !scripts.has(word)).map((word) => resolve(process.env.INIT_CWD ?? "", word));

const unknown = files.find((file) => !statSync(file, { throwIfNoEntry: false })?.isFile());
if (unknown) {
  console.error(`${unknown} is neither a file nor a benchmark. Choose from ${[...scripts.keys()].join(", ")}.`);
  process.exit(2);
}
for (const name of names.length > 0 ? names : scripts.keys()) {
  const args = ["--import", "./scripts/from-source.js", `bench/${scripts.get(name)}`, ...files];
  const { status } = spawnSync(process.execPath, args, { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
