import { execFile, spawn } from "node:child_process";
import { resolve } from "node:path";
import { createInterface } from "node:readline";

const CLI = resolve("dist/cli.js");

/** The built server, once it has printed its link. The caller ends it. */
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
