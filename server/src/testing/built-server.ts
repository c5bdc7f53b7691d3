import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";

const CLI = resolve("dist/cli.js");

/** The built product in a process of its own, on a test's data folder. It takes requests like an in-process app. */
export async function startBuiltServer(dataDir) {
  const child = spawn(process.execPath, [CLI, "serve", "--port", "0", "--data", dataDir]);
  onTestFinished(async () => {
    if (child.kill("SIGKILL")) await once(child, "exit");
  });
  const [line] = await once(createInterface(child.stdout), "line");
  const origin = /http:\S+/.exec(line)[0];
  return { origin, request: (path, init) => fetch(origin + path, init) };
}

export function rolegrid(line, env = {}) {
  return new Promise((done) => {
    execFile(
      process.execPath,
      [CLI, ...line.split(" ")],
      { env: { ...process.env, ...env } },
      (error, stdout, stderr) => done({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}
