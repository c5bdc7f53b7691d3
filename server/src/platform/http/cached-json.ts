import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { memoize } from "@rolegrid/shared/memoize";
import type { Context, TypedResponse } from "hono";
import { accepts } from "hono/accepts";
import type { JSONParsed } from "hono/utils/types";
import { LRUCache } from "lru-cache";
import type { Db } from "../db/connection";
import type { AppEnv } from "./routing";

const KEPT_BYTES = 32 * 1024 * 1024;

const kept = memoize(
  (_db: Db) =>
    new LRUCache<string, Uint8Array<ArrayBuffer>, () => object>({
      maxSize: KEPT_BYTES,
      sizeCalculation: ({ byteLength }) => byteLength,
      fetchMethod: async (_key, _stale, { context: build }) =>
        new Uint8Array(await promisify(gzip)(JSON.stringify(build()))),
      // An answer that is pushed out while it is being made is still owed to those who asked.
      ignoreFetchAbort: true,
    }),
);

/**
 * For the large replies that a page waits for, which never change under their key: each is compressed once. It must hold no
 * secret, which its compressed length could betray.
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
      ? context.body(await kept(context.var.db).forceFetch(key, { context: build }), 200, headers)
      : context.json(build(), 200);
  return response as Response & TypedResponse<JSONParsed<Body>, 200, "json">;
}
