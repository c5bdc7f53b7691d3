import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { ADMIN, bodyOf, clientOf } from "../server/src/testing/client";
import { spawnServer } from "../server/src/testing/processes";
import { folder } from "./processes";

export { bodyOf };

/** Runs `work` against the built server, on a new data folder and with a signed-in admin. */
export async function withServer(work) {
  const { child, link } = await spawnServer(mkdtempSync(join(folder, "data-")));
  const exited = once(child, "exit");
  const app = { origin: link.origin, request: (path, init) => fetch(link.origin + path, init) };
  const admin = clientOf(app);
  try {
    await bodyOf(admin.post("/setup", { token: link.hash.slice(1), ...ADMIN }));
    return await work(admin, app);
  } finally {
    child.kill("SIGKILL");
    await exited;
  }
}
