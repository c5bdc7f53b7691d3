// A connection that waits for SQLite's write lock blocks its thread. So while a worker holds that lock for long, the
// main thread starts nothing that may write.
import { memoize } from "@rolegrid/shared/memoize";
import { createMiddleware } from "hono/factory";
import type { Db } from "../db/connection";
import type { AppEnv } from "./routing";

/** For a route that holds the write lock for seconds. */
export const locksDatabase = { "x-locks-database": true };

const pausesOf = memoize((_db: Db) => new Set<Promise<unknown>>());

export const areWritesPaused = (db: Db): boolean => pausesOf(db).size > 0;

/** Goes in front of a route that is marked `locksDatabase`, after its guards. */
export const pauseWrites = createMiddleware<AppEnv>(async (context, next) => {
  const pauses = pausesOf(context.var.db);
  const work = next();
  const pause: Promise<unknown> = Promise.allSettled([work]).then(() => pauses.delete(pause));
  pauses.add(pause);
  await work;
});

/** Any request with a token may write, to record when the token was last used. */
export const waitWhilePaused = createMiddleware<AppEnv>(async ({ req, var: { db } }, next) => {
  const mayWrite = !["GET", "HEAD"].includes(req.method) || /^Bearer\s/i.test(req.header("authorization") ?? "");
  while (mayWrite && areWritesPaused(db)) await Promise.all(pausesOf(db));
  await next();
});
