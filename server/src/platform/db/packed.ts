import { deflateSync, inflateSync } from "node:zlib";

/** Compressed JSON, for snapshots and edits. */
export function pack(value: unknown): Buffer {
  return deflateSync(JSON.stringify(value));
}

/** Only for what `pack` wrote, which was validated on its way in. */
export function unpack<Value>(packed: Buffer): Value {
  return JSON.parse(inflateSync(packed).toString());
}
