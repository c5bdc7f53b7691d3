// The entry point of a worker thread. It runs the whole app, permission checks included, on its own database connection.
import { parentPort, workerData } from "node:worker_threads";
import { pino } from "pino";
import { openDatabase } from "../../platform/db/connection";
import { newSecret } from "../../platform/secrets";
import { createApp } from "../app";
import {
  type BodyPart,
  CHUNK_BYTES,
  type FromWorker,
  type ToWorker,
  type WorkerRequest,
  type WorkerResponse,
  type WorkerSetup,
} from "./messages";

const { dataDir, publicUrl }: WorkerSetup = workerData;
const app = createApp({
  db: openDatabase(dataDir, { create: false }),
  config: { publicUrl: publicUrl === undefined ? undefined : new URL(publicUrl), allowedAddresses: [] },
  log: pino(process.stderr),
  setupToken: newSecret(),
});

/** The response bodies that are still being streamed, by request id. */
const readers = new Map<number, ReadableStreamDefaultReader<Uint8Array>>();

async function nextPart(id: number): Promise<BodyPart> {
  const chunks: Uint8Array[] = [];
  let [size, isLast] = [0, false];
  // Always read twice, so that a body of one large chunk is seen to be complete and gets a Content-Length.
  while (!isLast && (size < CHUNK_BYTES || chunks.length < 2)) {
    const chunk = (await readers.get(id)?.read())?.value;
    isLast = chunk === undefined;
    if (chunk) chunks.push(chunk);
    size += chunk?.length ?? 0;
  }
  if (isLast) readers.delete(id);
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return { bytes: bytes.buffer, isLast };
}

async function respond(id: number, { url, chunks, ...init }: WorkerRequest): Promise<WorkerResponse> {
  const { status, headers, body } = await app.fetch(new Request(url, { ...init, body: chunks && new Blob(chunks) }));
  if (body) readers.set(id, body.getReader());
  return { status, headers: [...headers], body: body && (await nextPart(id)) };
}

parentPort?.on("message", async (message: ToWorker) => {
  const { id } = message;
  try {
    if (message.type === "cancel") {
      const reader = readers.get(id);
      readers.delete(id);
      return await reader?.cancel();
    }
    const result = await (message.type === "request" ? respond(id, message.request) : nextPart(id));
    const part = "body" in result ? result.body : result;
    parentPort?.postMessage({ id, result } satisfies FromWorker, part ? [part.bytes] : []);
  } catch (error) {
    readers.delete(id);
    parentPort?.postMessage({ id, error } satisfies FromWorker);
  }
});
