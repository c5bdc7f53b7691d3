import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { memoize } from "@rolegrid/shared/memoize";
import type { Context, TypedResponse } from "hono";
import { accepts } from "hono/accepts";
import type { JSONParsed } from "hono/utils/types";
import { LRUCache } from "lru-cache";
import type { Db } from "../db/connection";
import type { AppEnv } from "./routing";

const CACHE_BYTES = 32 * 1024 * 1024;

const cacheOf = memoize(
  (_db: Db) =>
    new LRUCache<string, Uint8Array<ArrayBuffer>, () => object>({
      maxSize: CACHE_BYTES,
      sizeCalculation: ({ byteLength }) => byteLength,
      fetchMethod: async (_key, _stale, { context: build }) =>
        new Uint8Array(await promisify(gzip)(JSON.stringify(build()))),
      // If the cache evicts an entry while it is being computed, callers that already wait for it still get the result.
      ignoreFetchAbort: true,
    }),
);

/**
 * Sends a large JSON response gzipped, and caches the compressed bytes. The same key must always give the same body.
 * The body must hold no secret, because the compressed length can leak one.
 */
export async function cachedJson<Body extends object>(
  context: Context<AppEnv>,
  key: string,
  build: () => Body,
): Promise<Response & TypedResponse<JSONParsed<Body>, 200, "json">> {
  context.header("Vary", "Accept-Encoding");
  const encoding = accepts(context, { header: "Accept-Encoding", supports: ["gzip"], default: "identity" });
  const headers = { "Content-Type": "application/json", "Content-Encoding": "gzip" };
  const response =
    encoding === "gzip"
      ? context.body(await cacheOf(context.var.db).forceFetch(key, { context: build }), 200, headers)
      : context.json(build(), 200);
  return response as Response & TypedResponse<JSONParsed<Body>, 200, "json">;
}
