import { compareIdentity } from "./identity";
import type { Run } from "./interpreter";
import { anyOf, claimOf, type Known, known, optionsOf, textOf, unknown, type Value } from "./values";

const ORDERS = new Map<string, (a: number, b: number) => boolean>([
  ["<", (a, b) => a < b],
  ["<=", (a, b) => a <= b],
  [">", (a, b) => a > b],
  [">=", (a, b) => a >= b],
]);

export const isNullish = (value: Value): boolean => value.is === "known" && (value.value ?? null) === null;

/** Something made from these parts, about which nothing is known but where it came from. */
export function derived(parts: readonly Value[], name = ""): Value {
  const origins = parts.map((part) => (part.is === "unknown" ? part.origin : undefined));
  const origin = (["secret", "user", "request"] as const).find((one) => origins.includes(one));
  return unknown(name, { origin, claim: parts.map(claimOf).find(Boolean) });
}

function areEqual(run: Run, a: Value, b: Value, isLoose: boolean): Value {
  const claim = claimOf(a) ?? claimOf(b);
  if (a.is === "known" && b.is === "known") {
    const [nothing, other] = isNullish(a) ? [a, b] : [b, a];
    if (isLoose && isNullish(nothing)) return known(isNullish(other), claim);
    return isLoose && typeof a.value !== typeof b.value ? derived([a, b]) : known(a.value === b.value, claim);
  }
  for (const [one, other] of [
    [a, b],
    [b, a],
  ] as const) {
    const text = textOf(other);
    if (one.is === "unknown" && one.name === "request.method" && text) run.trace.methods.add(text);
    const identity = one.is === "unknown" ? compareIdentity(run, one, other) : undefined;
    if (identity) return identity;
    if (other.is === "known" && (one.is !== "unknown" || (one.isTruthy && !other.value))) return known(false, claim);
  }
  return unknown("", { claim });
}

export function negate(value: Value): Value {
  if (value.is === "union") return anyOf(value.options.map(negate));
  if (value.is === "known") return known(!value.value, value.claim);
  if (value.is !== "unknown") return known(false);
  return value.isTruthy ? known(false, value.claim) : unknown("", { claim: value.claim });
}

function isInstance(value: Value, type: Value): Value {
  const name = type.is === "unknown" ? type.name : "";
  if (value.is === "known") return known(false, value.claim);
  if (/Response$/.test(name) && (value.is !== "unknown" || value.origin === "user")) return known(value.is === "reply");
  return unknown();
}

function operate(run: Run, operator: string, a: Value, b: Value): Value {
  if (/^[=!]==?$/.test(operator)) {
    const equal = areEqual(run, a, b, operator.length === 2);
    return operator.startsWith("!") ? negate(equal) : equal;
  }
  if (operator === "instanceof") return isInstance(a, b);
  if (operator === "in" && b.is === "thing" && textOf(a) !== undefined && (b.fields.has(`${textOf(a)}`) || !b.other))
    return known(b.fields.has(`${textOf(a)}`));
  if (a.is !== "known" || b.is !== "known") return derived([a, b]);
  const claim = a.claim ?? b.claim;
  // A role that a table of ranks does not list is below them all.
  const rank = (side: Known): number =>
    side.claim?.kind === "role" && side.value === undefined ? -Infinity : Number(side.value);
  const order = ORDERS.get(operator);
  if (order && !textOf(a) && !textOf(b)) return known(order(rank(a), rank(b)), claim);
  return operator === "+" && (textOf(a) ?? textOf(b)) !== undefined ? joined([a, b]) : derived([a, b]);
}

export function joined(parts: readonly Value[]): Value {
  const texts = parts.flatMap((part) => (part.is === "known" ? `${part.value}` : []));
  const text = texts.join("");
  return texts.length === parts.length && text.length < 5_000 ? known(text) : derived(parts, `"${text.slice(0, 80)}"`);
}

export function compare(run: Run, operator: string, left: Value, right: Value): Value {
  return anyOf(optionsOf(left).flatMap((a) => optionsOf(right).map((b) => operate(run, operator, a, b))));
}
