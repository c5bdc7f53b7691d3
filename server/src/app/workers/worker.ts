// A thread that answers heavy requests. It runs the same app on a connection of its own, guards included.
import { parentPort, workerData } from "node:worker_threads";
import { pino } from "pino";
import { openDatabase } from "../../platform/db/connection";
import { newSecret } from "../../platform/secrets";
import { createApp } from "../app";
import {
  type BodyPart,
  CHUNK_BYTES,
  type FromThread,
  type SentReply,
  type SentRequest,
  type ToThread,
  type WorkerSetup,
} from "./thread";

const { dataDir, publicUrl }: WorkerSetup = workerData;
const app = createApp({
  db: openDatabase(dataDir, { create: false }),
  config: { publicUrl: publicUrl === undefined ? undefined : new URL(publicUrl), allowedAddresses: [] },
  log: pino(process.stderr),
  setupToken: newSecret(),
});

/** The bodies that have been sent in part, by request. */
const readers = new Map<number, ReadableStreamDefaultReader<Uint8Array>>();

async function nextPart(id: number): Promise<BodyPart> {
  const chunks: Uint8Array[] = [];
  let [size, isLast] = [0, false];
  // Past the first chunk however large it is, so that a body that was made whole is sent whole, with its length.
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

async function replyTo(id: number, { url, chunks, ...init }: SentRequest): Promise<SentReply> {
  const { status, headers, body } = await app.fetch(new Request(url, { ...init, body: chunks && new Blob(chunks) }));
  if (body) readers.set(id, body.getReader());
  return { status, headers: [...headers], body: body && (await nextPart(id)) };
}

parentPort?.on("message", async (message: ToThread) => {
  const { id } = message;
  try {
    if (message.type === "cancel") {
      const reader = readers.get(id);
      readers.delete(id);
      return await reader?.cancel();
    }
    const result = await (message.type === "request" ? replyTo(id, message.request) : nextPart(id));
    const part = "body" in result ? result.body : result;
    parentPort?.postMessage({ id, result } satisfies FromThread, part ? [part.bytes] : []);
  } catch (error) {
    readers.delete(id);
    parentPort?.postMessage({ id, error } satisfies FromThread);
  }
});
