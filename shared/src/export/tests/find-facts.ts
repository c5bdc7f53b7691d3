import { type Facts, whenHolds } from "../../access/conditions";
import { groupBy } from "../../collections";
import type { AttributeTest, Hours, When } from "../../matrix/when";

/** Values by dotted path. */
type Values = ReadonlyMap<string, unknown>;

export const FIXED_TIME = "2026-01-05T12:00:00.000Z";
const MAX_STEPS = 5000;
const QUARTERS_IN_A_WEEK = 7 * 24 * 4;

/** Builds an object from values and their paths. */
export function nested(entries: [path: string[], value: unknown][]): object {
  const fields = [...groupBy(entries, ([[name]]) => name)].map(([name, group]) => {
    const deeper = group.filter(([path]) => path.length > 1);
    return [name, deeper.length > 0 ? nested(deeper.map(([path, value]) => [path.slice(1), value])) : group[0]?.[1]];
  });
  return Object.fromEntries(fields);
}

const factsOf = (values: Values): Facts => nested([...values].map(([path, value]) => [path.split("."), value]));

function* times({ from }: Hours, values: Values): Generator<Values> {
  // Time zone offsets are multiples of 15 minutes, so one of these times is the first minute of the allowed hours.
  const start = Date.parse(FIXED_TIME) + (Number(from.slice(3)) % 15) * 60_000;
  for (let quarter = 0; quarter < QUARTERS_IN_A_WEEK; quarter++)
    yield new Map(values).set("request.time", new Date(start + quarter * 900_000).toISOString());
}

/** Values that are equal to this one, or close to it. */
function near(value: unknown): unknown[] {
  if (Array.isArray(value)) return [...value, ...near(value[0] ?? "one")];
  if (typeof value === "number") return [value, value + 1, value - 1, value + 0.001, value - 0.001];
  return [value, typeof value === "boolean" ? !value : `not-${value}`];
}

function* candidateValues(test: AttributeTest, values: Values): Generator<Values> {
  const plain = test.op === "in" ? ["one"] : ["eq", "ne", "contains"].includes(test.op) ? "one" : 1;
  const others = "ref" in test ? [values.get(test.ref) ?? plain, plain] : [test.value];
  const list = values.get(test.attr);
  for (const other of others) {
    const base = "ref" in test ? new Map(values).set(test.ref, other) : values;
    for (const value of near(other))
      yield new Map(base).set(
        test.attr,
        test.op === "contains" ? [...(Array.isArray(list) ? list : []), value] : value,
      );
  }
}

/** Searches for a user, record and request for which the condition gives `wanted`. The search may give up. */
export function findFacts(when: When, wanted: boolean): Facts | undefined {
  let steps = 0;
  const isRight = (test: When, values: Values): boolean => whenHolds(test, factsOf(values)) === wanted;

  function* each([first, ...rest]: When[], values: Values): Generator<Values> {
    if (!first) yield values;
    else for (const next of attempts(first, values)) yield* each(rest, next);
  }

  function* attempts(test: When, values: Values): Generator<Values> {
    if ("all" in test || "any" in test) {
      // Comparisons with constants go first, because one between two attributes can reuse the values that they set.
      const parts = ("all" in test ? test.all : test.any).toSorted((a, b) => Number("ref" in a) - Number("ref" in b));
      if ("all" in test === wanted) yield* each(parts, values);
      else for (const part of parts) yield* attempts(part, values);
      return;
    }
    // Do not settle for a missing attribute: a wrong value makes a stronger test.
    if (("hours" in test || values.has(test.attr)) && isRight(test, values)) yield values;
    for (const next of "hours" in test ? times(test.hours, values) : candidateValues(test, values)) {
      if (steps++ > MAX_STEPS) return;
      if (isRight(test, next)) yield next;
    }
  }

  for (const values of attempts(when, new Map([["request.time", FIXED_TIME]]))) {
    if (isRight(when, values)) return factsOf(values);
    if (steps++ > MAX_STEPS) break;
  }
  return undefined;
}
