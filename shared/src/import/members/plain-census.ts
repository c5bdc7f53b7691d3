import { enforceLimit, LIMITS } from "../../matrix/limits";
import type { HeldRoles } from "../../members/role-set-index";
import type { InputFile } from "../input-file";
import { dataForm } from "../recognise";
import { indexOrEnd, plainBodyAt } from "./plain-file";

/** Of some letters of a text, in 53 bits. */
function hashOf(text: string, from: number, to: number): number {
  let low = 0;
  let high = 0;
  for (let at = from; at < to; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul((high + text.charCodeAt(at)) ^ (high >>> 15), 0x5bd1e995);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/**
 * The roles of the plain file's members, without an object for each person, which is most of the cost of reading it.
 * Undefined for any file that needs more: another form, a role that is not in `keys`, a fault, or an id that may be repeated.
 */
export function plainCensus({ name, bytes }: InputFile, keys: string[]): HeldRoles | undefined {
  enforceLimit("fileBytes", bytes.length);
  const text = new TextDecoder().decode(bytes);
  const body = plainBodyAt(text);
  if (body === undefined || dataForm(text.slice(0, body), name)) return undefined;
  const positions = new Map(keys.map((key, position) => [key, position]));
  const ids = new Float64Array(Math.min(text.length, LIMITS.members));
  // A role takes a letter and a sign at least.
  const [starts, held] = [new Uint32Array(ids.length + 1), new Uint32Array(text.length >> 1)];
  let [line, at] = [0, 0];
  for (let start = body, semicolon = 0; start < text.length; ) {
    const comma = text.indexOf(",", start);
    const end = indexOrEnd(text, "\n", comma);
    if (line === ids.length || comma - start > LIMITS.keyLength) return undefined;
    ids[line] = hashOf(text, start, comma);
    for (let from = comma + 1, to = from; from < end; from = to + 1) {
      if (semicolon < from) semicolon = indexOrEnd(text, ";", from);
      to = Math.min(semicolon, end);
      const position = positions.get(text.slice(from, to));
      if (position === undefined) return undefined;
      held[at++] = position;
    }
    starts[++line] = at;
    start = end + 1;
  }
  const sorted = ids.subarray(0, line).sort();
  if (line === 0 || sorted.some((id, next) => id === sorted[next + 1])) return undefined;
  return { keys, starts, held, sizes: new Uint32Array(line).fill(1) };
}
