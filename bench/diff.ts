// Times `diff --summary` as a whole process, beside a script that only reads and parses the same three files.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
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

function time(args: string[]): { ms: number; output: string } {
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const output = execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    return { ms: Math.round(performance.now() - start), output };
  });
  return runs.sort((a, b) => a.ms - b.ms)[Math.floor(RUNS / 2)] ?? { ms: 0, output: "" };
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
  const [ours, peer] = [time(DIFF), time(["--eval", PARSE_ONLY])];
  const { membersLosing } = JSON.parse(ours.output).summary;
  console.log(
    `| ${name} | ${size.members} | ${membersLosing} | ${ours.ms} ms | ${peer.ms} ms | ${(ours.ms / peer.ms).toFixed(1)}× |`,
  );
}
rmSync(folder, { recursive: true });
