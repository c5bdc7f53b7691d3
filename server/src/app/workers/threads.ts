import type { RouteConfig } from "@hono/zod-openapi";
import type { Context, MiddlewareHandler } from "hono";
import type { Db } from "../../platform/db/connection";
import type { AppEnv } from "../../platform/http/routing";
import { hugeMatrixTest, largeMatrixTest } from "./size";
import { Thread, type WorkerSetup } from "./thread";

const LARGE_JSON_BYTES = 256 * 1024;

function sendsLargeJson({ req }: Context): boolean {
  const isJson = req.header("content-type")?.includes("json") === true && req.raw.body !== null;
  return isJson && Number(req.header("content-length")) > LARGE_JSON_BYTES;
}

/**
 * Keeps the main thread free for health checks, small edits and small matrices. One thread reads and writes files, and
 * another answers whatever else concerns a large matrix, so that its pages do not wait for an export. A third takes the
 * small edits to a huge matrix, and only to such a one, since the way through a thread doubles their wait.
 */
export class Threads {
  private readonly files: Thread;
  private readonly matrices: Thread;
  private readonly edits: Thread;
  private readonly isLarge: (slug?: string) => boolean;
  private readonly isHuge: (slug?: string) => boolean;

  constructor(db: Db, workerFile: string, setup: WorkerSetup) {
    this.files = new Thread(workerFile, setup, { endsWhenIdle: true });
    this.matrices = new Thread(workerFile, setup, { endsWhenIdle: false });
    this.edits = new Thread(workerFile, setup, { endsWhenIdle: false });
    this.isLarge = largeMatrixTest(db);
    this.isHuge = hugeMatrixTest(db);
  }

  /** A thread takes a moment to start, which the first page of a large matrix should not wait for. */
  prepare(): void {
    if (this.isLarge()) this.matrices.start();
    if (this.isHuge()) this.edits.start();
  }

  /** It goes in front of the route, after its guards. */
  handOver({ path, "x-takes-long": isLong, "x-answers-at-once": isQuick }: RouteConfig): MiddlewareHandler<AppEnv> {
    const isAboutMatrices = path.startsWith("/matrices");
    return (context, next) => {
      if (isLong) return this.files.answer(context).finally(() => this.prepare());
      if (!isAboutMatrices) return next();
      const slug = context.req.param("slug");
      if (sendsLargeJson(context) || (!isQuick && this.isLarge(slug))) return this.matrices.answer(context);
      return isQuick && this.isHuge(slug) ? this.edits.answer(context) : next();
    };
  }

  async stop(): Promise<void> {
    await Promise.all([this.files.stop(), this.matrices.stop(), this.edits.stop()]);
  }
}
