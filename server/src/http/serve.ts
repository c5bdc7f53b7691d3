import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { resolve } from "node:path";
import { getRequestListener } from "@hono/node-server";
import { InputError } from "@rolegrid/shared/input-error";
import { pino } from "pino";
import { createAuth } from "../accounts/auth";
import { needsSetup } from "../accounts/setup";
import { openStore } from "../db/store";
import { createApp } from "./app";

export interface ServeOptions {
  port: number;
  host: string;
  dataDir: string;
}

function listenError(error: unknown, { host, port }: ServeOptions): InputError {
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  return code === "EADDRINUSE"
    ? new InputError({
        message: `Port ${port} is in use.`,
        remedy: "Stop what is using it, or choose another with --port.",
      })
    : new InputError({
        message: `Cannot listen on ${host}, port ${port} (${code}).`,
        remedy: "Check --host and --port.",
      });
}

function addressToOpen(host: string, port: number): string {
  if (host === "0.0.0.0" || host === "::") return `http://localhost:${port}`;
  return `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
}

/** Resolves once the server listens. It stops on SIGINT or SIGTERM, after the requests in flight. */
export async function serve(options: ServeOptions): Promise<void> {
  const store = openStore(options.dataDir, { create: true });
  const setupToken = randomBytes(24).toString("base64url");
  const app = createApp({ store, auth: createAuth(store), setupToken }, pino(process.stderr));
  const server = createServer(getRequestListener(app.fetch));
  try {
    await once(server.listen(options.port, options.host), "listening");
  } catch (error) {
    store.$client.close();
    throw listenError(error, options);
  }
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close(() => store.$client.close()));

  const bound = server.address();
  const address = addressToOpen(options.host, typeof bound === "object" && bound ? bound.port : options.port);
  console.error(`Data is kept in ${resolve(options.dataDir)}`);
  // In the fragment, the secret stays out of any proxy's log.
  console.log(
    needsSetup(store)
      ? `Rolegrid is running. Open this link to create the first admin:\n\n  ${address}/setup#${setupToken}\n`
      : `Rolegrid is running at ${address}`,
  );
}
