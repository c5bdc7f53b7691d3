import type { RouteConfig } from "@hono/zod-openapi";
import type { Handler } from "hono";
import type { AppEnv } from "../../platform/http/routing";
import type { WorkerSetup } from "./messages";
import { RequestWorker } from "./request-worker";

type WorkerName = "long" | "edits" | "matrices";

/**
 * The route alone decides which thread runs a request. A route without a worker runs on the main thread, which also
 * serves pages and checks every request's permission.
 */
function workerNameFor(route: RouteConfig): WorkerName | undefined {
  if (route["x-takes-long"]) return "long";
  if (route["x-answers-at-once"]) return "edits";
  return route.path.startsWith("/matrices") ? "matrices" : undefined;
}

/** Runs all work on matrices off the main thread, so that health checks and sign-in never wait for it. */
export class WorkerPool {
  private readonly workers: Record<WorkerName, RequestWorker>;

  constructor(setup: WorkerSetup) {
    this.workers = {
      long: new RequestWorker(setup, { stopsWhenIdle: true }),
      edits: new RequestWorker(setup, { stopsWhenIdle: false }),
      matrices: new RequestWorker(setup, { stopsWhenIdle: false }),
    };
  }

  /** Starts the workers that pages use, so that the first visitor does not wait for them to load. */
  start(): void {
    this.workers.matrices.start();
    this.workers.edits.start();
  }

  /** Returns a handler that forwards the route's requests to its worker, if it has one. */
  handlerFor(route: RouteConfig): Handler<AppEnv> | undefined {
    const name = workerNameFor(route);
    return name && ((context) => this.workers[name].forward(context));
  }

  async stop(): Promise<void> {
    await Promise.all(Object.values(this.workers).map((worker) => worker.stop()));
  }
}
