// Runs the benchmarks that are named, or all of them, each in a process of its own.
import { spawnSync } from "node:child_process";
import { parse } from "node:path";

const ALL = [
  "can.ts",
  "impact.ts",
  "diff.ts",
  "lint.ts",
  "usage.ts",
  "audit.ts",
  "versions.ts",
  "stalls.js",
  "crowd.js",
  "limits.js",
  "crashes.js",
];
const files = new Map(ALL.map((file) => [parse(file).name, file]));
const names = process.argv.length > 2 ? process.argv.slice(2) : [...files.keys()];

const unknown = names.find((name) => !files.has(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${[...files.keys()].join(", ")}.`);
  process.exit(2);
}
for (const name of names) {
  const { status } = spawnSync(process.execPath, ["--import", "tsx", `bench/${files.get(name)}`], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
