import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Member } from "../shared/src/members/member";

const RUNS = 11;

export const CLI = resolve("dist/cli.js");
export const folder = mkdtempSync(join(tmpdir(), "rolegrid-bench-"));
process.once("exit", () => rmSync(folder, { recursive: true }));

export const save = (name: string, text: string): void => writeFileSync(join(folder, name), text);

export const membersFile = (members: readonly Member[]): string =>
  `id,roles\n${members.map(({ id, roles }) => `${id},${roles.join(";")}\n`).join("")}`;

export const saveMembers = (members: readonly Member[]): void => save("members.csv", membersFile(members));

/** Node's arguments for a script that only reads and parses some matrices and the members. */
export function parseOnly(...matrices: string[]): string[] {
  const script = `
    const read = (name) => require("node:fs").readFileSync(name, "utf8");
    for (const name of ${JSON.stringify(matrices)}) JSON.parse(read(name));
    read("members.csv").split("\\n").map((line) => line.split(",")[1]?.split(";"));`;
  return ["--eval", script];
}

function time(args: string[]): { ms: number; output: string } {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0 && status !== 1) throw new Error(stderr);
  return { ms: Math.round(performance.now() - start), output: stdout };
}

export const median = (times: number[]): number =>
  times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)] ?? Number.NaN;

/** In turns, so that a busy moment slows both sides. `figures` are three cells of a table: ours, the peer's, the ratio. */
export function race(ourArgs: string[], peerArgs: string[]): { output: string; figures: string } {
  const runs = Array.from({ length: RUNS }, () => ({ ours: time(ourArgs), peer: time(peerArgs) }));
  const [ours, peer] = [median(runs.map((run) => run.ours.ms)), median(runs.map((run) => run.peer.ms))];
  return { output: runs[0]?.ours.output ?? "", figures: `${ours} ms | ${peer} ms | ${(ours / peer).toFixed(1)}×` };
}
