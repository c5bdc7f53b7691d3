import { execFile, spawn } from "node:child_process";
import { resolve } from "node:path";
import { createInterface } from "node:readline";

const CLI = resolve("dist/cli.js");

/** Starts the built server and waits for its link. The caller must kill the process. */
export async function spawnServer(dataDir, cli = CLI) {
  const child = spawn(process.execPath, [cli, "serve", "--port", "0", "--data", dataDir], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  for await (const line of createInterface(child.stdout)) {
    const address = /http:\S+/.exec(line)?.[0];
    if (address) return { child, link: new URL(address) };
  }
  throw new Error("The server printed no link");
}

export function rolegrid(line, env = {}, cwd = ".") {
  return new Promise((done) => {
    execFile(
      process.execPath,
      [CLI, ...line.split(" ")],
      { cwd, env: { ...process.env, ...env } },
      (error, stdout, stderr) => done({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}
