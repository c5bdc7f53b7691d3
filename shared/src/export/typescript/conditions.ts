import { describeCondition } from "../../access/sentences";
import type { Condition } from "../../matrix/schema";
import { canonicalWhen, type When } from "../../matrix/when";
import { oneLine } from "../../text/words";
import { block, literal, property } from "../source-code";

// These mirror access/conditions.ts and access/hours.ts, and the contract test holds them to it.
const HELPERS = {
  field: `/** An own field, or a getter of the object's class. Never a value that only a prototype holds. */
function field(holder: unknown, name: string): unknown {
  if (typeof holder !== "object" || holder === null) return undefined;
  let found = Object.prototype.hasOwnProperty.call(holder, name);
  let type = found ? null : Object.getPrototypeOf(holder);
  while (!found && type && Object.getPrototypeOf(type)) {
    found = Object.getOwnPropertyDescriptor(type, name)?.get !== undefined;
    type = Object.getPrototypeOf(type);
  }
  return found ? (holder as Record<string, unknown>)[name] : undefined;
}`,
  isScalar: `function isScalar(value: unknown): boolean {
  return typeof value === "string" || typeof value === "boolean" || (typeof value === "number" && !Number.isNaN(value));
}`,
  equal: `/** Two missing values are not equal. */
function equal(left: unknown, right: unknown): boolean {
  return left === right && isScalar(left);
}`,
  differ: `/** False when a side is missing or the types differ. */
function differ(left: unknown, right: unknown): boolean {
  return left !== right && typeof left === typeof right && isScalar(left) && isScalar(right);
}`,
  asNumber: `/** Anything else is NaN, with which every comparison is false. */
function asNumber(value: unknown): number {
  return typeof value === "number" ? value : Number.NaN;
}`,
  includes: `function includes(list: unknown, value: unknown): boolean {
  return Array.isArray(list) && isScalar(value) && list.includes(value);
}`,
  withinHours: String.raw`type Hours = { days: string[]; from: string; to: string; timeZone: string };

const ISO_TIME = /^(\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]([01]\d|2[0-3]):?[0-5]\d)$/;
const clocks = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** The time is ISO text with an offset. Without one, it is now. */
function withinHours(time: unknown, { days, from, to, timeZone }: Hours): boolean {
  const day = typeof time === "string" ? ISO_TIME.exec(time)?.[1] : undefined;
  // Date would roll 30 February over into March.
  if (time !== undefined && !(day && new Date(day).toJSON()?.startsWith(day))) return false;
  const instant = typeof time === "string" ? new Date(time) : new Date();
  if (Number.isNaN(instant.getTime())) return false;
  const clock =
    clocks.get(timeZone) ??
    new Intl.DateTimeFormat("en-US", { timeZone, weekday: "short", hour: "2-digit", minute: "2-digit", hourCycle: "h23" });
  clocks.set(timeZone, clock);
  const parts = clock.formatToParts(instant);
  const local = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
  const now = local("hour") + ":" + local("minute");
  return days.includes(local("weekday").toLowerCase()) && (from > to ? now >= from || now < to : now >= from && now < to);
}`,
};

const FACTS = ["user", "record", "request", "conditions"];
const SIGNS = { lt: "<", lte: "<=", gt: ">", gte: ">=" };

/** Adds the facts and helpers that the code names to `used`. */
function expression(when: When, used: Set<string>, nested = false): string {
  const call = (helper: keyof typeof HELPERS, ...values: string[]): string => {
    used.add(helper);
    return `${helper}(${values.join(", ")})`;
  };
  const read = (path: string): string => {
    const [fact = "", ...names] = path.split(".");
    used.add(fact);
    return names.reduce((holder, name) => call("field", holder, literal(name)), fact);
  };
  if ("all" in when || "any" in when) {
    const [parts, joiner] = "all" in when ? [when.all, " && "] : [when.any, " || "];
    const code = parts.map((part) => expression(part, used, nested || parts.length > 1)).join(joiner);
    return nested && parts.length > 1 ? `(${code})` : code;
  }
  if ("hours" in when) return call("withinHours", read("request.time"), literal(when.hours));
  const [left, right] = [read(when.attr), "ref" in when ? read(when.ref) : literal(when.value)];
  if (when.op === "lt" || when.op === "lte" || when.op === "gt" || when.op === "gte") {
    const isNumber = "value" in when && typeof when.value === "number";
    return `${call("asNumber", left)} ${SIGNS[when.op]} ${isNumber ? right : call("asNumber", right)}`;
  }
  used.add("isScalar");
  if (when.op === "in") return call("includes", right, left);
  return call(({ eq: "equal", ne: "differ", contains: "includes" } as const)[when.op], left, right);
}

/** Each condition as a function, and only the helpers that they call. */
export function conditionsCode(conditions: readonly Condition[]): string[] {
  const needed = new Set<string>();
  const tests = conditions.map((condition) => {
    const { key, when } = condition;
    const used = new Set(when ? [] : ["conditions", "field"]);
    const body = when ? expression(canonicalWhen(when), used) : `field(conditions, ${literal(key)}) === true`;
    for (const name of used) needed.add(name);
    const test = `({ ${FACTS.filter((fact) => used.has(fact)).join(", ")} }) => ${body}`;
    return `// ${oneLine(describeCondition(condition)).replaceAll("<", "\\u003c")}\n${property(key, test)}`;
  });
  return [
    `const CONDITIONS: Record<Condition, Test> = ${block("{}", tests)};`,
    ...Object.entries(HELPERS).flatMap(([name, code]) => (needed.has(name) ? code : [])),
  ];
}
