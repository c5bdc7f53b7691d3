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

/** Saves the members as an identity provider exports them: with made-up names and email addresses, and CRLF. */
export function saveMembers(members: readonly Member[]): void {
  const lines = members.map(
    ({ id, roles }, at) => `${id},Example Person ${at},person.${at}@example.com,${roles.join(";")}\r\n`,
  );
  save("members.csv", `id,name,email,roles\r\n${lines.join("")}`);
}

/** Node's arguments for a script that only reads: it parses the matrices and makes an object of each member, unchecked. */
export function parseOnly(...matrices: string[]): string[] {
  const script = `
    const read = (name) => require("node:fs").readFileSync(name, "utf8");
    for (const name of ${JSON.stringify(matrices)}) JSON.parse(read(name));
    read("members.csv").trimEnd().split("\\r\\n").slice(1).map((line) => {
      const [id, name, email, roles] = line.split(",");
      return { id, name, email, roles: roles.split(";") };
    });`;
  return ["--eval", script];
}

// Preloaded into each timed process, which then reports its CPU time on file descriptor 3.
save(
  "report-cpu.cjs",
  `process.on("exit", () => {
    const { user, system } = process.cpuUsage();
    require("node:fs").writeSync(3, String(Math.round((user + system) / 1000)));
  });`,
);

function time(args: string[]): { ms: number; cpuMs: number; output: string } {
  const start = performance.now();
  const { stdout, stderr, status, output } = spawnSync(process.execPath, ["--require", "./report-cpu.cjs", ...args], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  if (status !== 0 && status !== 1) throw new Error(stderr);
  return { ms: Math.round(performance.now() - start), cpuMs: Number(output[3]), output: stdout };
}

export const median = (times: number[]): number =>
  times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)] ?? Number.NaN;

/**
 * Runs two commands alternately, so that a busy moment slows both. `figures` (elapsed time) and `cpuFigures` are each
 * three cells of a table: our median, the peer's, and their ratio.
 */
export function race(ourArgs: string[], peerArgs: string[]): Record<"output" | "figures" | "cpuFigures", string> {
  const runs = Array.from({ length: RUNS }, () => ({ ours: time(ourArgs), peer: time(peerArgs) }));
  function cells(measure: "ms" | "cpuMs"): string {
    const [ours, peer] = [median(runs.map((run) => run.ours[measure])), median(runs.map((run) => run.peer[measure]))];
    return `${ours} ms | ${peer} ms | ${(ours / peer).toFixed(1)}×`;
  }
  return { output: runs[0]?.ours.output ?? "", figures: cells("ms"), cpuFigures: cells("cpuMs") };
}
