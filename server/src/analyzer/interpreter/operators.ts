import { compareIdentity } from "./identity";
import type { Interpreter } from "./interpreter";
import { alternativesOf, claimOf, type KnownValue, known, stringOf, unionOf, unknown, type Value } from "./values";

const COMPARISONS = new Map<string, (a: number, b: number) => boolean>([
  ["<", (a, b) => a < b],
  ["<=", (a, b) => a <= b],
  [">", (a, b) => a > b],
  [">=", (a, b) => a >= b],
]);

export const isNullish = (value: Value): boolean => value.is === "known" && (value.value ?? null) === null;

/** An unknown value that inherits the taint and the claim of the values it was computed from. */
export function derivedFrom(parts: readonly Value[], name = ""): Value {
  const origins = parts.map((part) => (part.is === "unknown" ? part.origin : undefined));
  const origin = (["secret", "user", "request"] as const).find((operand) => origins.includes(operand));
  return unknown(name, { origin, claim: parts.map(claimOf).find(Boolean) });
}

function areEqual(interpreter: Interpreter, a: Value, b: Value, isLoose: boolean): Value {
  const claim = claimOf(a) ?? claimOf(b);
  if (a.is === "known" && b.is === "known") {
    const [nullish, other] = isNullish(a) ? [a, b] : [b, a];
    if (isLoose && isNullish(nullish)) return known(isNullish(other), claim);
    return isLoose && typeof a.value !== typeof b.value ? derivedFrom([a, b]) : known(a.value === b.value, claim);
  }
  for (const [operand, other] of [
    [a, b],
    [b, a],
  ] as const) {
    const text = stringOf(other);
    if (operand.is === "unknown" && operand.name === "request.method" && text) interpreter.trace.methods.add(text);
    const identity = operand.is === "unknown" ? compareIdentity(interpreter, operand, other) : undefined;
    if (identity) return identity;
    if (other.is === "known" && (operand.is !== "unknown" || (operand.isTruthy && !other.value)))
      return known(false, claim);
  }
  return unknown("", { claim });
}

export function negate(value: Value): Value {
  if (value.is === "union") return unionOf(value.alternatives.map(negate));
  if (value.is === "known") return known(!value.value, value.claim);
  if (value.is !== "unknown") return known(false);
  return value.isTruthy ? known(false, value.claim) : unknown("", { claim: value.claim });
}

function isInstance(value: Value, type: Value): Value {
  const name = type.is === "unknown" ? type.name : "";
  if (value.is === "known") return known(false, value.claim);
  if (/Response$/.test(name) && (value.is !== "unknown" || value.origin === "user"))
    return known(value.is === "outcome");
  return unknown();
}

function operate(interpreter: Interpreter, operator: string, a: Value, b: Value): Value {
  if (/^[=!]==?$/.test(operator)) {
    const equal = areEqual(interpreter, a, b, operator.length === 2);
    return operator.startsWith("!") ? negate(equal) : equal;
  }
  if (operator === "instanceof") return isInstance(a, b);
  if (
    operator === "in" &&
    b.is === "object" &&
    stringOf(a) !== undefined &&
    (b.fields.has(`${stringOf(a)}`) || !b.fallback)
  )
    return known(b.fields.has(`${stringOf(a)}`));
  if (a.is !== "known" || b.is !== "known") return derivedFrom([a, b]);
  const claim = a.claim ?? b.claim;
  // In `RANKS[user.role] < 2`, a role that the table lacks is assumed to rank lowest.
  const rank = (side: KnownValue): number =>
    side.claim?.kind === "role" && side.value === undefined ? -Infinity : Number(side.value);
  const comparison = COMPARISONS.get(operator);
  if (comparison && !stringOf(a) && !stringOf(b)) return known(comparison(rank(a), rank(b)), claim);
  return operator === "+" && (stringOf(a) ?? stringOf(b)) !== undefined ? concatenate([a, b]) : derivedFrom([a, b]);
}

export function concatenate(parts: readonly Value[]): Value {
  const texts = parts.flatMap((part) => (part.is === "known" ? `${part.value}` : []));
  const text = texts.join("");
  return texts.length === parts.length && text.length < 5_000
    ? known(text)
    : derivedFrom(parts, `"${text.slice(0, 80)}"`);
}

export function compare(interpreter: Interpreter, operator: string, left: Value, right: Value): Value {
  return unionOf(
    alternativesOf(left).flatMap((a) => alternativesOf(right).map((b) => operate(interpreter, operator, a, b))),
  );
}
