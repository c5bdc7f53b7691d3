import { once } from "node:events";
import { onTestFinished } from "vitest";

/** Starts a server of the test's own on a free loopback port, and stops it when the test ends. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections?.();
    server.close();
  });
  return server.address().port;
}
