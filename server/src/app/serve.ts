import { once } from "node:events";
import { createServer } from "node:http";
import { resolve } from "node:path";
import { getRequestListener } from "@hono/node-server";
import { InputError } from "@rolegrid/shared/input-error";
import { pino } from "pino";
import { needsSetup } from "../features/auth/setup";
import type { Config } from "../platform/config";
import { openDatabase } from "../platform/db/connection";
import { saveSetting } from "../platform/db/settings";
import { newSecret } from "../platform/secrets";
import { createApp } from "./app";
import { startScheduledJobs } from "./scheduled-jobs";
import { WorkerPool } from "./workers/pool";

export interface ServeOptions {
  port: number;
  host: string;
  dataDir: string;
  config: Config;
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
  const db = openDatabase(options.dataDir, { create: true });
  const setupToken = newSecret();
  const services = { db, config: options.config, log: pino(process.stderr), setupToken };
  const workers = new WorkerPool({ dataDir: options.dataDir, publicUrl: options.config.publicUrl?.href });
  const app = createApp(services, (route) => workers.handlerFor(route));
  const server = createServer(getRequestListener(app.fetch));
  try {
    await once(server.listen(options.port, options.host), "listening");
  } catch (error) {
    db.$client.close();
    throw listenError(error, options);
  }
  // server.close() ends only idle connections. Without this, a page that polls would keep the server from stopping.
  server.on("request", (_, response) =>
    response.once("close", () => server.listening || server.closeIdleConnections()),
  );
  workers.start();
  const stopJobs = startScheduledJobs(services);
  const stop = (): Promise<unknown> =>
    Promise.all([stopJobs(), once(server.close(), "close")])
      .then(() => workers.stop())
      .finally(() => db.$client.close());
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, stop);

  const bound = server.address();
  const listening = addressToOpen(options.host, typeof bound === "object" && bound ? bound.port : options.port);
  const address = options.config.publicUrl?.origin ?? listening;
  saveSetting(db, "address", address);
  if (address !== listening) console.error(`Listening at ${listening}`);
  console.error(`Data is kept in ${resolve(options.dataDir)}`);
  // The token goes in the URL's fragment, which browsers do not send, so it stays out of any proxy's log.
  console.log(
    needsSetup(db)
      ? `Rolegrid is running. Open this link to create the first admin:\n\n  ${address}/setup#${setupToken}\n`
      : `Rolegrid is running at ${address}`,
  );
}
