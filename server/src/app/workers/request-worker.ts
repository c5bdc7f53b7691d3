import { Worker } from "node:worker_threads";
import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { SECOND } from "../../platform/durations";
import type { AppEnv } from "../../platform/http/routing";
import { WORKER_FILE } from "../../platform/paths";
import { Refusal } from "../../platform/refusal";
import {
  type BodyPart,
  CHUNK_BYTES,
  type FromWorker,
  type ToWorker,
  type WorkerResponse,
  type WorkerSetup,
} from "./messages";

/** Stopping an idle worker frees the memory that its last import or export used. */
const IDLE_MS = 60 * SECOND;

const OUT_OF_MEMORY = {
  message: "The server ran out of memory for this.",
  remedy: "Use a smaller file or selection, or start Rolegrid with a larger --max-old-space-size in NODE_OPTIONS.",
};

/** The worker joins the chunks, because joining a large upload would block the main thread. */
async function chunksOf(body: ReadableStream<Uint8Array>): Promise<ArrayBuffer[]> {
  const chunks: ArrayBuffer[] = [];
  for await (const chunk of body) chunks.push(new Uint8Array(chunk).buffer);
  return chunks;
}

/** The main thread's handle on one worker thread. The thread starts on first use, and again after a crash. */
export class RequestWorker {
  private worker?: Worker;
  private idleTimer?: NodeJS.Timeout;
  private lastId = 0;
  private readonly pendingById = new Map<number, { resolve(result: unknown): void; reject(error: unknown): void }>();
  /** The ids of the requests whose responses are not complete yet. */
  private readonly inFlight = new Set<number>();

  constructor(
    private readonly setup: WorkerSetup,
    private readonly options: { stopsWhenIdle: boolean },
  ) {}

  async forward(context: Context<AppEnv>): Promise<Response> {
    const { url, method, raw } = context.req;
    const chunks = raw.body && (await chunksOf(raw.body));
    // The main thread has already handled the idempotency key.
    const forwarded = [...raw.headers].filter(([name]) => name !== "idempotency-key");
    const id = ++this.lastId;
    clearTimeout(this.idleTimer);
    this.inFlight.add(id);
    const request = { url, method, headers: forwarded, chunks };
    const { status, body, ...response } = await this.send<WorkerResponse>(
      { id, type: "request", request },
      chunks ?? [],
    );
    const headers = new Headers(response.headers);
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
      // A Response copies each buffer that it gets, and one copy of a large export would block the main thread.
      for (let at = 0; at < bytes.byteLength; at += CHUNK_BYTES)
        controller.enqueue(new Uint8Array(bytes).subarray(at, at + CHUNK_BYTES));
      if (!isLast) return;
      controller.close();
      this.close(id);
    };
    return new ReadableStream({
      start: (controller) => enqueue(controller, first),
      pull: async (controller) => {
        if (!this.inFlight.has(id)) throw new Error("The worker stopped before its response was complete");
        enqueue(controller, await this.send<BodyPart>({ id, type: "more" }));
      },
      cancel: () => {
        this.worker?.postMessage({ id, type: "cancel" } satisfies ToWorker);
        this.close(id);
      },
    });
  }

  private send<Result>(message: ToWorker, transferred: ArrayBuffer[] = []): Promise<Result> {
    this.start().postMessage(message, transferred);
    return new Promise((resolve, reject) => this.pendingById.set(message.id, { resolve, reject }));
  }

  private close(id: number): void {
    this.pendingById.delete(id);
    if (this.inFlight.delete(id) && this.inFlight.size === 0 && this.options.stopsWhenIdle)
      this.idleTimer = setTimeout(() => this.stop(), IDLE_MS).unref();
  }

  start(): Worker {
    this.worker ??= new Worker(WORKER_FILE, { workerData: this.setup })
      .on("message", (message: FromWorker) => {
        const pending = this.pendingById.get(message.id);
        this.pendingById.delete(message.id);
        if ("result" in message) return pending?.resolve(message.result);
        pending?.reject(message.error);
        this.close(message.id);
      })
      .on("error", (error: NodeJS.ErrnoException) => {
        // The thread has ended, and its open transaction is rolled back. The next request starts another.
        this.worker = undefined;
        const failure = error.code === "ERR_WORKER_OUT_OF_MEMORY" ? new Refusal("too-large", OUT_OF_MEMORY) : error;
        for (const { reject } of this.pendingById.values()) reject(failure);
        this.pendingById.clear();
        this.inFlight.clear();
      });
    return this.worker;
  }
}
