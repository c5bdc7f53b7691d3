// A thread that answers heavy requests. It runs the same app on a connection of its own, guards included.
import { parentPort, workerData } from "node:worker_threads";
import { pino } from "pino";
import { openStore } from "../db/store";
import { newSecret } from "../secrets";
import { createApp } from "./app";
import type { SentReply, SentRequest, WorkerSetup } from "./thread";

const { dataDir, publicUrl }: WorkerSetup = workerData;
const app = createApp({
  store: openStore(dataDir, { create: false }),
  config: { publicUrl: publicUrl === undefined ? undefined : new URL(publicUrl), allowedAddresses: [] },
  log: pino(process.stderr),
  setupToken: newSecret(),
});

parentPort?.on("message", async ({ id, url, chunks, ...init }: SentRequest) => {
  const response = await app.fetch(new Request(url, { ...init, body: chunks && new Blob(chunks) }));
  const body = response.body && (await response.arrayBuffer());
  const reply: SentReply = { id, status: response.status, headers: [...response.headers], body };
  parentPort?.postMessage(reply, body ? [body] : []);
});
