import { createHash } from "node:crypto";
import type { MiddlewareHandler } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { LRUCache } from "lru-cache";
import { entriesEverWritten, hasEntrySince } from "../features/activity/store";
import { MINUTE } from "../platform/durations";
import type { AppEnv } from "../platform/http/routing";
import { Refusal } from "../platform/refusal";
import { sha256 } from "../platform/secrets";

interface CachedResponse {
  /** The method, the URL and a digest of the body. */
  request: string;
  /** The id of the next activity entry at the time of the response. A later erasure makes the response unsafe to replay. */
  nextEntryId: number;
  status: StatusCode;
  headers: Headers;
  body: ArrayBuffer;
}

const MAX_CACHE_BYTES = 32 * 1024 * 1024;

/** Hashes the body chunk by chunk, so that a large upload does not block the event loop. */
async function digestOfBody(request: Request): Promise<string> {
  // A multipart form gets a new boundary each time it is sent, so the boundary is blanked out before hashing.
  const boundary = /boundary=([\w-]+)/.exec(request.headers.get("content-type") ?? "")?.[1] ?? "";
  const hash = createHash("sha256");
  let rest = Buffer.alloc(0);
  for await (const chunk of request.clone().body ?? []) {
    const bytes = Buffer.concat([rest, chunk]);
    if (boundary)
      for (let at = bytes.indexOf(boundary); at >= 0; at = bytes.indexOf(boundary, at))
        bytes.fill(0, at, at + boundary.length);
    // Hold back the last bytes: they may be the start of a boundary that the next chunk completes.
    const hashable = Math.max(0, bytes.length - boundary.length);
    hash.update(bytes.subarray(0, hashable));
    rest = bytes.subarray(hashable);
  }
  return hash.update(rest).digest("hex");
}

/** A write that is repeated with the same `Idempotency-Key` gets the first response again. Errors are not cached. */
export function idempotency(): MiddlewareHandler<AppEnv> {
  const inFlight = new Map<string, Promise<unknown>>();
  const responses = new LRUCache<string, CachedResponse>({
    ttl: 60 * MINUTE,
    maxSize: MAX_CACHE_BYTES,
    sizeCalculation: ({ body }) => body.byteLength + 2000,
  });

  return async (context, next) => {
    const { method, url, raw } = context.req;
    const [clientKey, caller] = [context.req.header("idempotency-key"), context.var.account];
    if (!clientKey || !caller || method === "GET" || method === "HEAD") return next();
    const key = sha256(JSON.stringify([caller.id, caller.token?.id, clientKey]));
    const request = `${method} ${url} ${await digestOfBody(raw)}`;
    while (inFlight.has(key)) await inFlight.get(key);

    const { db } = context.var;
    const cached = responses.get(key);
    if (cached && hasEntrySince(db, "member.forget", cached.nextEntryId))
      throw new Refusal("conflict", {
        message: "This request was carried out. Its answer is no longer given, because a person has been erased since.",
        remedy: "Check its result. To carry it out again, send a new Idempotency-Key.",
      });
    if (cached?.request === request) return context.newResponse(cached.body, cached);
    if (cached)
      throw new Refusal("conflict", {
        message: "This Idempotency-Key was used for another request.",
        remedy: "Send a new key with each new request.",
      });

    async function handleAndCache(): Promise<void> {
      await next();
      // Downloads are not cached: they can be larger than memory, and repeating one changes nothing.
      if (!context.res.ok || context.res.headers.has("content-disposition")) return;
      const nextEntryId = entriesEverWritten(db) + 1;
      const [status, headers] = [context.res.status as StatusCode, new Headers(context.res.headers)];
      responses.set(key, { request, nextEntryId, status, headers, body: await context.res.clone().arrayBuffer() });
    }
    const work = handleAndCache().finally(() => inFlight.delete(key));
    inFlight.set(key, Promise.allSettled([work]));
    return work;
  };
}
