// The functions that exported conditions call. An export includes only the regions that it needs.
// They repeat conditions.ts, hours.ts and diagnose.ts in src/access, and the tests check that the answers agree.
import { scalarOf } from "./scalar-of.js";

// #region field
/** Reads an own property, or a getter of the object's class. Other inherited values are ignored. */
function field(holder: unknown, name: string): unknown {
  if (typeof holder !== "object" || holder === null) return undefined;
  let found = Object.prototype.hasOwnProperty.call(holder, name);
  let type = found ? null : Object.getPrototypeOf(holder);
  while (!found && type && Object.getPrototypeOf(type)) {
    found = Object.getOwnPropertyDescriptor(type, name)?.get !== undefined;
    type = Object.getPrototypeOf(type);
  }
  return found ? (holder as Record<string, unknown>)[name] : undefined;
}
// #endregion

// #region unlessEmpty
/** Treats an empty id as missing, so that two empty ids never match. */
function unlessEmpty(value: unknown): unknown {
  const scalar = scalarOf(value);
  return scalar === "" ? undefined : scalar;
}
// #endregion

// #region equal
/** Two missing values are not equal. */
function equal(left: unknown, right: unknown): boolean {
  const scalar = scalarOf(left);
  return scalar !== undefined && scalar === scalarOf(right);
}
// #endregion

// #region differ
/** False when a side is missing or the types differ. */
function differ(left: unknown, right: unknown): boolean {
  const [one, other] = [scalarOf(left), scalarOf(right)];
  const kindOf = (scalar: unknown): string => (typeof scalar === "bigint" ? "number" : typeof scalar);
  return one !== other && kindOf(one) === kindOf(other);
}
// #endregion

// #region asNumber
/** Returns NaN for anything but a number or a bigint, so that every comparison with it is false. */
function asNumber(value: unknown): number | bigint {
  return typeof value === "number" || typeof value === "bigint" ? value : Number.NaN;
}
// #endregion

// #region includes
function includes(list: unknown, value: unknown): boolean {
  const scalar = scalarOf(value);
  return Array.isArray(list) && scalar !== undefined && list.some((item) => scalarOf(item) === scalar);
}
// #endregion

// #region comparisonProblems
type Operand = [name: string, value: unknown];

function typeOf(value: unknown): string {
  const scalar = scalarOf(value);
  if (scalar !== undefined) return typeof scalar === "bigint" ? "a number" : `a ${typeof scalar}`;
  if (value === undefined) return "missing";
  if (value === null || typeof value === "number") return String(value);
  return Array.isArray(value) ? "a list" : "an object";
}

/** Lists why two operands cannot be compared. The messages name types only, because values may be private. */
function comparisonProblems(attribute: Operand, op: string, other: Operand, isRef = false): string[] {
  const is = ([name, value]: Operand): string => `${name} is ${typeOf(value)}`;
  const absent = [attribute, other].filter(([, value]) => value === undefined || value === null);
  if (absent.length > 0) return absent.map(is);

  const isSearch = op === "in" || op === "contains";
  const [one, many] = op === "contains" ? [other, attribute] : [attribute, other];
  const items: unknown = isSearch ? many[1] : [many[1]];
  if (!Array.isArray(items)) return [`${is(many)}, not a list`];
  const [value, type] = [scalarOf(one[1]), typeOf(one[1])];
  const isUsable = isSearch || op === "eq" || op === "ne" ? value !== undefined : type === "a number";
  if (items.length > 0 && !(isUsable && items.some((item) => typeOf(item) === type)))
    return [`${is(one)} and ${isSearch ? `${many[0]} holds ${typeOf(items[0])}` : is(many)}`];
  return isRef && value === "" && items.some((item) => scalarOf(item) === "") ? [`${one[0]} is empty`] : [];
}
// #endregion

// #region instantOf
const ISO_TIME = /^(\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]([01]\d|2[0-3]):?[0-5]\d)$/;

/** Parses an ISO 8601 time with an offset. If no time is given, returns the current time. */
function instantOf(time: unknown): Date | undefined {
  if (time === undefined) return new Date();
  const day = typeof time === "string" ? ISO_TIME.exec(time)?.[1] : undefined;
  // Date would roll 30 February over into March.
  return day && new Date(day).toJSON()?.startsWith(day) ? new Date(String(time)) : undefined;
}
// #endregion

// #region withinHours
type Hours = { days: string[]; from: string; to: string; timeZone: string };

const formatters = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

function timeProblems(time: unknown): string[] {
  return instantOf(time) ? [] : ["request.time is not ISO text with an offset"];
}

function withinHours(time: unknown, { days, from, to, timeZone }: Hours): boolean {
  const instant = instantOf(time);
  if (!instant || Number.isNaN(instant.getTime())) return false;
  const formatter =
    formatters.get(timeZone) ??
    new Intl.DateTimeFormat("en-US", {
      timeZone,
      weekday: "short",
      hour: "2-digit",
      minute: "2-digit",
      hourCycle: "h23",
    });
  formatters.set(timeZone, formatter);
  const parts = formatter.formatToParts(instant);
  const local = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
  const now = `${local("hour")}:${local("minute")}`;
  return (
    days.includes(local("weekday").toLowerCase()) && (from > to ? now >= from || now < to : now >= from && now < to)
  );
}
// #endregion

export {
  field,
  unlessEmpty,
  equal,
  differ,
  asNumber,
  includes,
  comparisonProblems,
  instantOf,
  withinHours,
  timeProblems,
};
