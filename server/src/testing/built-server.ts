import { once } from "node:events";
import { onTestFinished } from "vitest";
import { spawnServer } from "./processes";

/** The built product in a process of its own, on a test's data folder. It takes requests like an in-process app. */
export async function startBuiltServer(dataDir) {
  const { child, link } = await spawnServer(dataDir);
  onTestFinished(async () => {
    if (child.kill("SIGKILL")) await once(child, "exit");
  });
  return { child, origin: link.origin, request: (path, init) => fetch(link.origin + path, init) };
}
