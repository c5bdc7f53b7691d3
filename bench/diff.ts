// Times `diff --summary` as a whole process, beside a script that only reads and parses the same three files.
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { countChanges } from "./count-changes";
import { SIZES, workload } from "./workload";

const RUNS = 5;
const DIFF = [
  resolve("dist/cli.js"),
  ..."diff before.json after.json --members members.csv --summary --json".split(" "),
];
const PARSE_ONLY = `
  const read = (name) => require("node:fs").readFileSync(name, "utf8");
  JSON.parse(read("before.json"));
  JSON.parse(read("after.json"));
  read("members.csv").split("\\n").map((line) => line.split(",")[1]?.split(";"));`;

const folder = mkdtempSync(join(tmpdir(), "rolegrid-bench-"));
process.once("exit", () => rmSync(folder, { recursive: true }));

function time(args: string[]): { ms: number; output: string } {
  const start = performance.now();
  const output = execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  return { ms: Math.round(performance.now() - start), output };
}

function median(times: number[]): number {
  return times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)] ?? Number.NaN;
}

console.log("| Workload | Members | Losing | `diff --summary` | Parsing only | Ratio |\n|---|---|---|---|---|---|");
for (const [name, size] of Object.entries(SIZES)) {
  const { before, after, members } = workload(size);
  writeFileSync(join(folder, "before.json"), JSON.stringify(before));
  writeFileSync(join(folder, "after.json"), JSON.stringify(after));
  writeFileSync(
    join(folder, "members.csv"),
    `id,roles\n${members.map(({ id, roles }) => `${id},${roles.join(";")}\n`).join("")}`,
  );
  // In turns, so that a busy moment slows both sides.
  const runs = Array.from({ length: RUNS }, () => ({ diff: time(DIFF), parse: time(["--eval", PARSE_ONLY]) }));
  const expected = countChanges({ before, after, members });
  for (const { diff } of runs) deepStrictEqual(JSON.parse(diff.output).summary, expected);
  const [ours, peer] = [median(runs.map(({ diff }) => diff.ms)), median(runs.map(({ parse }) => parse.ms))];
  console.log(
    `| ${name} | ${size.members} | ${expected.membersLosing} | ${ours} ms | ${peer} ms | ${(ours / peer).toFixed(1)}× |`,
  );
}
