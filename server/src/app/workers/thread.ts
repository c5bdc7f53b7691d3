import { Worker } from "node:worker_threads";
import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { SECOND } from "../../platform/durations";
import type { AppEnv } from "../../platform/http/routing";
import { Refusal } from "../../platform/refusal";

export interface WorkerSetup {
  dataDir: string;
  publicUrl?: string;
}

export interface SentRequest {
  url: string;
  method: string;
  headers: [string, string][];
  chunks: ArrayBuffer[] | null;
}

/** Some of a reply's body. The thread makes the next part only when it is asked to, so a slow client slows it down. */
export interface BodyPart {
  bytes: ArrayBuffer;
  isLast: boolean;
}

export interface SentReply {
  status: number;
  headers: [string, string][];
  body: BodyPart | null;
}

export type ToThread = { id: number } & ({ type: "request"; request: SentRequest } | { type: "more" | "cancel" });
export type FromThread = { id: number } & ({ result: SentReply | BodyPart } | { error: unknown });

/** Ending an idle thread gives its memory back. */
const IDLE_MS = 60 * SECOND;
export const CHUNK_BYTES = 1024 * 1024;

const OUT_OF_MEMORY = {
  message: "The server ran out of memory for this.",
  remedy: "Use a smaller file or selection, or start Rolegrid with a larger --max-old-space-size in NODE_OPTIONS.",
};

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
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: unknown): void }>();
  /** The requests whose replies have not come whole yet. */
  private readonly open = new Set<number>();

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
    const id = ++this.lastId;
    clearTimeout(this.idleTimer);
    this.open.add(id);
    const request = { url, method, headers: passedOn, chunks };
    const { status, body, ...reply } = await this.ask<SentReply>({ id, type: "request", request }, chunks ?? []);
    const headers = new Headers(reply.headers);
    if (body?.isLast) headers.set("Content-Length", String(body.bytes.byteLength));
    if (!body || body.isLast) this.close(id);
    return context.newResponse(body && this.streamOf(id, body), { status: status as StatusCode, headers });
  }

  async stop(): Promise<void> {
    clearTimeout(this.idleTimer);
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private streamOf(id: number, first: BodyPart): ReadableStream<Uint8Array> {
    const enqueue = (controller: ReadableStreamDefaultController<Uint8Array>, { bytes, isLast }: BodyPart): void => {
      // A response copies a buffer that it is given whole, which for a large export is a stall of its own.
      for (let at = 0; at < bytes.byteLength; at += CHUNK_BYTES)
        controller.enqueue(new Uint8Array(bytes).subarray(at, at + CHUNK_BYTES));
      if (!isLast) return;
      controller.close();
      this.close(id);
    };
    return new ReadableStream({
      start: (controller) => enqueue(controller, first),
      pull: async (controller) => {
        if (!this.open.has(id)) throw new Error("The thread ended before its reply did");
        enqueue(controller, await this.ask<BodyPart>({ id, type: "more" }));
      },
      cancel: () => {
        this.worker?.postMessage({ id, type: "cancel" } satisfies ToThread);
        this.close(id);
      },
    });
  }

  private ask<Result>(message: ToThread, transferred: ArrayBuffer[] = []): Promise<Result> {
    this.start().postMessage(message, transferred);
    return new Promise((resolve, reject) => this.waiting.set(message.id, { resolve, reject }));
  }

  private close(id: number): void {
    this.waiting.delete(id);
    if (this.open.delete(id) && this.open.size === 0 && this.options.endsWhenIdle)
      this.idleTimer = setTimeout(() => this.stop(), IDLE_MS).unref();
  }

  start(): Worker {
    this.worker ??= new Worker(this.file, { workerData: this.setup })
      .on("message", (message: FromThread) => {
        const asked = this.waiting.get(message.id);
        this.waiting.delete(message.id);
        if ("result" in message) return asked?.resolve(message.result);
        asked?.reject(message.error);
        this.close(message.id);
      })
      .on("error", (error: NodeJS.ErrnoException) => {
        // The thread has ended, and its open transaction is rolled back. The next request starts another.
        this.worker = undefined;
        const failure = error.code === "ERR_WORKER_OUT_OF_MEMORY" ? new Refusal("too-large", OUT_OF_MEMORY) : error;
        for (const { reject } of this.waiting.values()) reject(failure);
        this.waiting.clear();
        this.open.clear();
      });
    return this.worker;
  }
}
