import type { Condition } from "../matrix/schema";
import type { AttributeTest, When } from "../matrix/when";
import { withinHours } from "./hours";

/** What the application knows about one request. */
export interface Facts {
  user?: object | null;
  record?: object;
  request?: object;
  /** The application's own answers for conditions that have no `when`. */
  conditions?: Record<string, boolean>;
}

/**
 * Reads an own property, or a class getter such as ORMs define. Ignores plain values on a prototype, which may be
 * polluted.
 */
export function fieldOf(holder: unknown, name: string): unknown {
  if (typeof holder !== "object" || holder === null) return undefined;
  if (Object.hasOwn(holder, name)) return Reflect.get(holder, name);
  for (
    let type = Object.getPrototypeOf(holder);
    type && Object.getPrototypeOf(type);
    type = Object.getPrototypeOf(type)
  ) {
    if (Object.getOwnPropertyDescriptor(type, name)?.get) return Reflect.get(holder, name);
  }
  return undefined;
}

export function attributeOf(facts: Facts, path: string): unknown {
  return path.split(".").reduce<unknown>(fieldOf, facts);
}

type Scalar = string | number | bigint | boolean;

/** Normalises a value so that `===` can compare it: 7n becomes 7, and a MongoDB id becomes its hex text. */
export function scalarOf(value: unknown): Scalar | undefined {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isNaN(value) ? undefined : value;
  if (typeof value === "bigint") return Number(value) < value || Number(value) > value ? value : Number(value);
  if (typeof value !== "object" || value === null || !("toHexString" in value)) return undefined;
  const text: unknown = typeof value.toHexString === "function" ? value.toHexString() : undefined;
  return typeof text === "string" ? text : undefined;
}

const isNumber = (value: unknown): value is number | bigint => typeof value === "number" || typeof value === "bigint";

function compare(test: AttributeTest, facts: Facts): boolean {
  const { op } = test;
  const sides = [attributeOf(facts, test.attr), "ref" in test ? attributeOf(facts, test.ref) : test.value];
  const [left, right] = sides.map(scalarOf);
  // Forms and database columns use "" for a missing id, so an empty string never matches another attribute.
  const isAmong = (list: unknown, value: Scalar | undefined): boolean =>
    value !== undefined &&
    !(value === "" && "ref" in test) &&
    Array.isArray(list) &&
    list.some((item) => scalarOf(item) === value);
  if (op === "eq") return isAmong([right], left);
  if (op === "in") return isAmong(sides[1], left);
  if (op === "contains") return isAmong(sides[0], right);
  if (isNumber(left) && isNumber(right))
    return { ne: left !== right, lt: left < right, lte: left <= right, gt: left > right, gte: left >= right }[op];
  return op === "ne" && typeof left === typeof right && left !== right;
}

export function whenHolds(when: When, facts: Facts): boolean {
  if ("all" in when) return when.all.every((part) => whenHolds(part, facts));
  if ("any" in when) return when.any.some((part) => whenHolds(part, facts));
  if ("hours" in when) return withinHours(when.hours, attributeOf(facts, "request.time"));
  return compare(when, facts);
}

export function conditionHolds({ key, when }: Condition, facts: Facts): boolean {
  return when ? whenHolds(when, facts) : fieldOf(facts.conditions, key) === true;
}
