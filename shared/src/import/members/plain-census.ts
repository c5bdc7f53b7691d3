import { enforceLimit, LIMITS } from "../../matrix/limits";
import type { HeldRoles } from "../../members/role-set-index";
import type { InputFile } from "../input-file";
import { dataForm } from "../recognise";
import { scanPlainFile } from "./plain-file";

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
  if (dataForm(text.slice(0, text.indexOf("\n") + 1), name)) return undefined;
  const positions = new Map(keys.map((key, position) => [key, position]));
  const ids = new Float64Array(Math.min(text.length, LIMITS.members));
  // A role takes a letter and a sign at least.
  const [starts, held] = [new Uint32Array(ids.length + 1), new Uint32Array(text.length >> 1)];
  let [line, at, needsMore] = [0, 0, false];
  const isPlain = scanPlainFile(
    text,
    (key) => {
      const position = positions.get(key);
      needsMore ||= position === undefined;
      held[at++] = position ?? 0;
    },
    (from, to) => {
      needsMore ||= line === ids.length || to - from > LIMITS.keyLength;
      ids[line] = hashOf(text, from, to);
      starts[++line] = at;
    },
  );
  if (!isPlain || needsMore || line === 0) return undefined;
  const sorted = ids.subarray(0, line).sort();
  if (sorted.some((id, next) => id === sorted[next + 1])) return undefined;
  return { keys, starts, held, sizes: new Uint32Array(line).fill(1) };
}
