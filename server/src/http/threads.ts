import type { RouteConfig } from "@hono/zod-openapi";
import type { Context, MiddlewareHandler } from "hono";
import type { Store } from "../db/store";
import { largeMatrixTest } from "../matrices/size";
import type { AppEnv } from "./routing";
import { Thread, type WorkerSetup } from "./thread";

const LARGE_JSON_BYTES = 256 * 1024;

function sendsLargeJson({ req }: Context): boolean {
  const isJson = req.header("content-type")?.includes("json") === true && req.raw.body !== null;
  return isJson && Number(req.header("content-length")) > LARGE_JSON_BYTES;
}

/**
 * Keeps the main thread free for health checks, small edits and small matrices. One thread reads and writes files, and
 * another answers whatever else concerns a large matrix, so that its pages do not wait for an export.
 */
export class Threads {
  private readonly files: Thread;
  private readonly matrices: Thread;
  private readonly isLarge: (slug?: string) => boolean;

  constructor(store: Store, workerFile: string, setup: WorkerSetup) {
    this.files = new Thread(workerFile, setup, { endsWhenIdle: true });
    this.matrices = new Thread(workerFile, setup, { endsWhenIdle: false });
    this.isLarge = largeMatrixTest(store);
  }

  /** A thread takes a moment to start, which the first page of a large matrix should not wait for. */
  prepare(): void {
    if (this.isLarge()) this.matrices.start();
  }

  /** It goes in front of the route, after its guards. */
  handOver({ path, "x-takes-long": isLong, "x-answers-at-once": isQuick }: RouteConfig): MiddlewareHandler<AppEnv> {
    const isAboutMatrices = path.startsWith("/matrices");
    return (context, next) => {
      if (isLong) return this.files.answer(context).finally(() => this.prepare());
      const isHeavy =
        isAboutMatrices && (sendsLargeJson(context) || (!isQuick && this.isLarge(context.req.param("slug"))));
      return isHeavy ? this.matrices.answer(context) : next();
    };
  }

  async stop(): Promise<void> {
    await Promise.all([this.files.stop(), this.matrices.stop()]);
  }
}
