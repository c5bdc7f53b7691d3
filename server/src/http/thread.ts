import { Worker } from "node:worker_threads";
import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { SECOND } from "../durations";
import { Refusal } from "../refusal";
import type { AppEnv } from "./routing";

export interface WorkerSetup {
  dataDir: string;
  publicUrl?: string;
}

interface Message {
  id: number;
  headers: [string, string][];
}
export type SentRequest = Message & { url: string; method: string; chunks: ArrayBuffer[] | null };
export type SentReply = Message & { status: number; body: ArrayBuffer | null };

/** Ending an idle thread gives its memory back. */
const IDLE_MS = 60 * SECOND;
const CHUNK_BYTES = 1024 * 1024;

const OUT_OF_MEMORY = {
  message: "The server ran out of memory for this.",
  remedy: "Use a smaller file or selection, or start Rolegrid with a larger --max-old-space-size in NODE_OPTIONS.",
};

/** A response copies a buffer that it is given whole, which for a large export is a stall of its own. */
function streamOf(buffer: ArrayBuffer): ReadableStream<Uint8Array> {
  const bytes = new Uint8Array(buffer);
  return new ReadableStream({
    start(controller): void {
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) controller.enqueue(bytes.subarray(at, at + CHUNK_BYTES));
      controller.close();
    },
  });
}

/** Copied as they arrive and joined in the thread, because joining a large upload here is a stall too. */
async function chunksOf(body: ReadableStream<Uint8Array>): Promise<ArrayBuffer[]> {
  const chunks: ArrayBuffer[] = [];
  for await (const chunk of body) chunks.push(new Uint8Array(chunk).buffer);
  return chunks;
}

/** A thread that answers requests with the same app, started when it is first needed. */
export class Thread {
  private worker?: Worker;
  private idleTimer?: NodeJS.Timeout;
  private lastId = 0;
  private readonly waiting = new Map<number, { resolve(reply: SentReply): void; reject(error: Error): void }>();

  constructor(
    private readonly file: string,
    private readonly setup: WorkerSetup,
    private readonly options: { endsWhenIdle: boolean },
  ) {}

  async answer(context: Context<AppEnv>): Promise<Response> {
    const { url, method, raw } = context.req;
    const chunks = raw.body && (await chunksOf(raw.body));
    // Repeats are caught on this side.
    const passedOn = [...raw.headers].filter(([name]) => name !== "idempotency-key");
    const reply = await this.send({ id: ++this.lastId, url, method, headers: passedOn, chunks });
    const headers = new Headers(reply.headers);
    if (reply.body) headers.set("Content-Length", String(reply.body.byteLength));
    return context.newResponse(reply.body && streamOf(reply.body), { status: reply.status as StatusCode, headers });
  }

  async stop(): Promise<void> {
    clearTimeout(this.idleTimer);
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private send(request: SentRequest): Promise<SentReply> {
    clearTimeout(this.idleTimer);
    this.start().postMessage(request, request.chunks ?? []);
    return new Promise((resolve, reject) => this.waiting.set(request.id, { resolve, reject }));
  }

  start(): Worker {
    this.worker ??= new Worker(this.file, { workerData: this.setup })
      .on("message", (reply: SentReply) => {
        this.waiting.get(reply.id)?.resolve(reply);
        this.waiting.delete(reply.id);
        if (this.options.endsWhenIdle && this.waiting.size === 0)
          this.idleTimer = setTimeout(() => this.stop(), IDLE_MS).unref();
      })
      .on("error", (error: NodeJS.ErrnoException) => {
        // The thread has ended, and its open transaction is rolled back. The next request starts another.
        this.worker = undefined;
        const failure = error.code === "ERR_WORKER_OUT_OF_MEMORY" ? new Refusal("too-large", OUT_OF_MEMORY) : error;
        for (const { reject } of this.waiting.values()) reject(failure);
        this.waiting.clear();
      });
    return this.worker;
  }
}
