import { deflateSync, inflateSync } from "node:zlib";

/** Compressed JSON, for snapshots and edits. */
export function pack(value: unknown): Buffer {
  return deflateSync(JSON.stringify(value));
}

/** Does not validate. Use it only on what `pack` wrote, which was validated before it was stored. */
export function unpack<Value>(packed: Buffer): Value {
  return JSON.parse(inflateSync(packed).toString());
}
