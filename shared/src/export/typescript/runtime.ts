// The parts of the generated module that are the same for every matrix. They mirror access/conditions.ts and
// access/hours.ts, and the contract test holds them to it.

export const TYPES = `/** Any further attributes are there for conditions to read. */
export interface User {
  id?: string | number | undefined;
  roles: readonly string[];
}

export interface Context {
  record?: object | undefined;
  request?: object | undefined;
  /** Your answers for the conditions that the application decides. */
  conditions?: Record<string, boolean> | undefined;
}

type Operator = "eq" | "ne" | "lt" | "lte" | "gt" | "gte" | "in" | "contains";
type Hours = { days: string[]; from: string; to: string; timeZone: string };
type When =
  | { attr: string; op: Operator; value: unknown }
  | { attr: string; op: Operator; ref: string }
  | { hours: Hours }
  | { all: When[] }
  | { any: When[] };

/** Roles by number: those plainly allowed, and those allowed if one of some conditions holds. */
type Grants = { allow?: number[]; when?: [role: number, conditions: string[]][] };`;

export const FUNCTIONS = String.raw`/** By role key: true for a plain allow, otherwise the conditions of which one must hold. */
type Row = Map<string, true | string[]>;
const rows = new Map<string, Row>();

/** A permission's grants, unpacked on first use. */
function rowOf(permission: string): Row | undefined {
  const known = rows.get(permission);
  if (known) return known;
  const grants = GRANTS.get(permission);
  if (!grants) return undefined;
  const row: Row = new Map();
  for (const role of grants.allow ?? []) for (const key of ROLE_KEYS[role] ?? []) row.set(key, true);
  for (const [role, conditions] of grants.when ?? []) for (const key of ROLE_KEYS[role] ?? []) row.set(key, conditions);
  rows.set(permission, row);
  return row;
}

/** True for a plain allow, false for a denial, otherwise the conditions of which one must hold. */
function resolve(roles: readonly string[], permission: string): boolean | string[] {
  const row = rowOf(permission);
  if (!row || !Array.isArray(roles)) return false;
  let conditions: false | string[] = false;
  for (const role of roles) {
    const access = row.get(role);
    if (access === true) return true;
    if (access) conditions = conditions ? [...conditions, ...access] : access;
  }
  return conditions;
}

/** An own field, or a getter of the object's class. Never a value that only a prototype holds. */
function fieldOf(holder: unknown, name: string): unknown {
  if (typeof holder !== "object" || holder === null) return undefined;
  let found = Object.getOwnPropertyDescriptor(holder, name) !== undefined;
  for (let type = Object.getPrototypeOf(holder); !found && type && Object.getPrototypeOf(type); type = Object.getPrototypeOf(type)) {
    found = Object.getOwnPropertyDescriptor(type, name)?.get !== undefined;
  }
  return found ? Reflect.get(holder, name) : undefined;
}

function isScalar(value: unknown): boolean {
  return typeof value === "string" || typeof value === "boolean" || (typeof value === "number" && !Number.isNaN(value));
}

/** False when a side is missing or the types differ, for "ne" too. */
function compare(left: unknown, op: Operator, right: unknown): boolean {
  if (op === "in") return isScalar(left) && Array.isArray(right) && right.includes(left);
  if (op === "contains") return compare(right, "in", left);
  if (!isScalar(left) || !isScalar(right) || typeof left !== typeof right) return false;
  if (op === "eq" || op === "ne") return (left === right) === (op === "eq");
  if (typeof left !== "number" || typeof right !== "number") return false;
  return { lt: left < right, lte: left <= right, gt: left > right, gte: left >= right }[op];
}

const ISO_TIME = /^(\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]([01]\d|2[0-3]):?[0-5]\d)$/;
const clocks = new Map<string, Intl.DateTimeFormat>();

function withinHours({ days, from, to, timeZone }: Hours, time: unknown): boolean {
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
}

function holds(when: When, facts: object): boolean {
  const read = (path: string): unknown => path.split(".").reduce<unknown>(fieldOf, facts);
  if ("all" in when) return when.all.every((part) => holds(part, facts));
  if ("any" in when) return when.any.some((part) => holds(part, facts));
  if ("hours" in when) return withinHours(when.hours, read("request.time"));
  return compare(read(when.attr), when.op, "ref" in when ? read(when.ref) : when.value);
}

function anyHolds(conditions: string[], user: User | null, context: Context | undefined): boolean {
  const facts = { user, record: context?.record, request: context?.request };
  return conditions.some((key) => {
    const when = CONDITIONS.get(key);
    return when ? holds(when, facts) : fieldOf(context?.conditions, key) === true;
  });
}

/** Whether the user may. Null is a visitor who is not signed in. Whatever is unknown or missing is denied. */
export function can<Subject extends User>(user: Subject | null, permission: Permission, context?: Context): boolean {
  const access = resolve(user === null ? VISITOR_ROLES : user?.roles, permission);
  return typeof access === "boolean" ? access : anyHolds(access, user, context);
}

/** What these roles give before any condition is looked at. To enforce, use can(). */
export function accessOf(roles: readonly string[], permission: Permission): "allow" | "conditional" | "deny" {
  const access = resolve(roles, permission);
  return access === true ? "allow" : access ? "conditional" : "deny";
}`;
