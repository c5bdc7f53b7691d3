// Comparisons written as plainly as possible, and values of every type to try them on.

import { OPERATORS } from "../matrix/when";

/** Stands in for a MongoDB id: two with the same text are different objects. */
export class HexId {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toHexString() {
    return this.#text;
  }
}

const typeOf = (value) => (typeof value === "bigint" ? "number" : typeof value);
const plain = (value) => (value instanceof HexId ? value.toHexString() : value);
const usable = (value) => ["string", "number", "boolean"].includes(typeOf(value)) && !Number.isNaN(value);

export function referenceCompare(attribute, op, other, isRef) {
  const [left, right] = [plain(attribute), plain(other)];
  if (op === "in") return Array.isArray(right) && right.some((item) => referenceCompare(left, "eq", item, isRef));
  if (op === "contains") return referenceCompare(right, "in", left, isRef);
  if (!usable(left) || !usable(right) || typeOf(left) !== typeOf(right)) return false;
  if (isRef && left === "" && right === "") return false;
  // JavaScript orders a bigint and a number by their exact values.
  const [less, more] = [left < right, left > right];
  if (op === "eq" || op === "ne") return (less || more) === (op === "ne");
  return typeOf(left) === "number" && { lt: less, lte: !more, gt: more, gte: !less }[op];
}

const CONSTANTS = [null, "", "7", "ab", 7, 7.5, 2 ** 53, true];
const ids = () => [7n, 2n ** 53n, 2n ** 53n + 1n, 10n ** 400n, new HexId("ab"), new HexId("cd"), new HexId("")];

function values() {
  const singles = [...CONSTANTS, ...ids(), undefined, Number.NaN, Infinity, {}, { toHexString: "ab" }];
  return [...singles, [], ...singles.map((value) => [value])];
}

/** Every operator against `user.b` and against each constant. */
export const COMPARISONS = OPERATORS.flatMap((op) => [
  { attr: "record.a", op, ref: "user.b" },
  { attr: "user.b", op, ref: "record.a" },
  ...CONSTANTS.map((value) => ({ attr: "record.a", op, value: op === "in" ? [value] : value })),
]);

/** Every pair of values, for `record.a` and `user.b`. */
export const VALUE_PAIRS = values().flatMap((a) => values().map((b) => [a, b]));
