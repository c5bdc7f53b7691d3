import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished } from "vitest";

const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1", PORT: "0" };

export function run(cwd, script, line) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve(script), ...line.split(" ")], { cwd, env });
  expect(status, `${stdout}${stderr}`).toBe(0);
}

/** Starts a server for the rest of the test, and gives its address. */
export async function start(cwd, ...args) {
  const server = spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(async () => server.kill("SIGKILL") && (await once(server, "exit")));
  for await (const line of createInterface(server.stdout)) {
    const address = /http:\/\/127\S+/.exec(line)?.[0];
    if (address) return address;
  }
  throw new Error("The server printed no address");
}
