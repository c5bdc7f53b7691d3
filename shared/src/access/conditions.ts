import type { Condition } from "../matrix/schema";
import type { Operator, When } from "../matrix/when";
import { withinHours } from "./hours";

/** What the application knows about one request. */
export interface Facts {
  user?: object | null;
  record?: object;
  request?: object;
  /** Its answers for the conditions that have no `when`. */
  conditions?: Record<string, boolean>;
}

/** An own field, or a getter of the object's class as ORMs make them. Never a value that only a prototype holds. */
function fieldOf(holder: unknown, name: string): unknown {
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

function attributeOf(facts: Facts, path: string): unknown {
  return path.split(".").reduce<unknown>(fieldOf, facts);
}

function comparable(left: unknown, right: unknown): boolean {
  if (typeof left !== typeof right) return false;
  if (typeof left === "number") return !Number.isNaN(left) && !Number.isNaN(right);
  return typeof left === "string" || typeof left === "boolean";
}

function listed(list: unknown, value: unknown): boolean {
  return Array.isArray(list) && comparable(value, value) && list.includes(value);
}

function compare(left: unknown, op: Operator, right: unknown): boolean {
  if (op === "in") return listed(right, left);
  if (op === "contains") return listed(left, right);
  if (op === "eq" || op === "ne") return comparable(left, right) && (left === right) === (op === "eq");
  if (typeof left !== "number" || typeof right !== "number") return false;
  return { lt: left < right, lte: left <= right, gt: left > right, gte: left >= right }[op];
}

export function whenHolds(when: When, facts: Facts): boolean {
  if ("all" in when) return when.all.every((part) => whenHolds(part, facts));
  if ("any" in when) return when.any.some((part) => whenHolds(part, facts));
  if ("hours" in when) return withinHours(when.hours, attributeOf(facts, "request.time"));
  return compare(attributeOf(facts, when.attr), when.op, "ref" in when ? attributeOf(facts, when.ref) : when.value);
}

export function conditionHolds({ key, when }: Condition, facts: Facts): boolean {
  return when ? whenHolds(when, facts) : fieldOf(facts.conditions, key) === true;
}
