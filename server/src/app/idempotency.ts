import { createHash } from "node:crypto";
import type { MiddlewareHandler } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { LRUCache } from "lru-cache";
import { hasErasureSince } from "../features/activity/erasures";
import { entriesEverWritten } from "../features/activity/store";
import { MINUTE } from "../platform/durations";
import type { AppEnv } from "../platform/http/routing";
import { Refusal } from "../platform/refusal";
import { sha256 } from "../platform/secrets";

interface Answer {
  request: string;
  /** The id of the first activity entry that was written after the answer. */
  nextEntry: number;
  status: StatusCode;
  headers: Headers;
  body: ArrayBuffer;
}

const KEPT_BYTES = 32 * 1024 * 1024;

/** Piece by piece, so that a large upload holds nothing up. */
async function digestOfBody(request: Request): Promise<string> {
  // A form gets another boundary each time that it is sent.
  const boundary = /boundary=([\w-]+)/.exec(request.headers.get("content-type") ?? "")?.[1] ?? "";
  const hash = createHash("sha256");
  let rest = Buffer.alloc(0);
  for await (const chunk of request.clone().body ?? []) {
    const bytes = Buffer.concat([rest, chunk]);
    if (boundary)
      for (let at = bytes.indexOf(boundary); at >= 0; at = bytes.indexOf(boundary, at))
        bytes.fill(0, at, at + boundary.length);
    // The next piece may complete a boundary.
    const settled = Math.max(0, bytes.length - boundary.length);
    hash.update(bytes.subarray(0, settled));
    rest = bytes.subarray(settled);
  }
  return hash.update(rest).digest("hex");
}

/** A write that is sent again with the same `Idempotency-Key` gets the first answer. A refusal is not remembered. */
export function onlyOnce(): MiddlewareHandler<AppEnv> {
  const underWay = new Map<string, Promise<unknown>>();
  const answers = new LRUCache<string, Answer>({
    ttl: 60 * MINUTE,
    maxSize: KEPT_BYTES,
    sizeCalculation: ({ body }) => body.byteLength + 2000,
  });

  return async (context, next) => {
    const { method, url, raw } = context.req;
    const [given, caller] = [context.req.header("idempotency-key"), context.var.account];
    if (!given || !caller || method === "GET" || method === "HEAD") return next();
    const key = sha256(JSON.stringify([caller.id, caller.token?.id, given]));
    const request = `${method} ${url} ${await digestOfBody(raw)}`;
    while (underWay.has(key)) await underWay.get(key);

    const { db } = context.var;
    const earlier = answers.get(key);
    if (earlier && hasErasureSince(db, earlier.nextEntry))
      throw new Refusal("conflict", {
        message: "This request was carried out. Its answer is no longer given, because a person has been erased since.",
        remedy: "Check its result. To carry it out again, send a new Idempotency-Key.",
      });
    if (earlier?.request === request) return context.newResponse(earlier.body, earlier);
    if (earlier)
      throw new Refusal("conflict", {
        message: "This Idempotency-Key was used for another request.",
        remedy: "Send a new key with each new request.",
      });

    async function answer(): Promise<void> {
      await next();
      // A download can be larger than memory, and making it again changes nothing.
      if (!context.res.ok || context.res.headers.has("content-disposition")) return;
      const nextEntry = entriesEverWritten(db) + 1;
      const [status, headers] = [context.res.status as StatusCode, new Headers(context.res.headers)];
      answers.set(key, { request, nextEntry, status, headers, body: await context.res.clone().arrayBuffer() });
    }
    const work = answer().finally(() => underWay.delete(key));
    underWay.set(key, Promise.allSettled([work]));
    return work;
  };
}
