import { strictEqual } from "node:assert";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { ADMIN, clientOf } from "../server/src/testing/client";
import { spawnServer } from "../server/src/testing/processes";
import { folder } from "./processes";

export async function bodyOf(reply) {
  const { status, text, body } = await reply;
  strictEqual(status, 200, text);
  return body;
}

/** Runs `work` against the built server, on a new data folder and with a signed-in admin. */
export async function withServer(work, cli) {
  const start = performance.now();
  const { child, link } = await spawnServer(mkdtempSync(join(folder, "data-")), cli);
  const startUpMs = performance.now() - start;
  const exited = once(child, "exit");
  const app = { origin: link.origin, startUpMs, request: (path, init) => fetch(link.origin + path, init) };
  const admin = clientOf(app);
  try {
    await bodyOf(admin.post("/setup", { token: link.hash.slice(1), ...ADMIN }));
    return await work(admin, app);
  } finally {
    child.kill("SIGKILL");
    await exited;
  }
}
