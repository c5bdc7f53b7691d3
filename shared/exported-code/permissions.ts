// #region keys
export type Role = "guest" | "editor";

export type Permission = "post:edit" | "/posts";

export type Condition = "own";
// #endregion

/** A MongoDB id. */
type HexId = { toHexString(): string };

/** A user may have more attributes, which conditions can read. */
export interface User {
  id?: string | number | bigint | HexId | undefined;
  roles: readonly string[];
}

export interface Context {
  record?: object | undefined;
  request?: object | undefined;
  /** Your answers for the conditions that the application decides. */
  conditions?: Record<string, boolean> | undefined;
}

export interface Explanation {
  allowed: boolean;
  access: "allow" | "conditional" | "deny";
  /** The user's roles that give this access. */
  roles: Role[];
  /** For conditional access, the outcome of each condition. `reason` reports missing values and mismatched types. */
  conditions: { key: Condition; holds: boolean; reason?: string }[];
  reason: string;
}

export interface Holdings {
  /** The permissions that are allowed without a condition. */
  permissions: Permission[];
  /** The permissions that depend on a condition. To check one, call can() with the record. */
  conditional: Permission[];
}

export interface Decision {
  /** An ISO 8601 timestamp. */
  time: string;
  /** The user's id, or null without one. A bigint or a MongoDB id is given as text. */
  user: string | number | null;
  roles: readonly string[];
  permission: Permission;
  allowed: boolean;
}

type Facts = { user: unknown; record: unknown; request: unknown; conditions: unknown };
type Test = (facts: Facts) => boolean;
type Policy = <Subject extends User>(user: Subject | null, record?: object, context?: Context) => boolean;

// Keys are typed as string, because TypeScript cannot check an array of over a thousand literal types.
type RoleRow = { key: string; inherits?: number[]; level?: number; replaces?: string[] };

/** Who has a permission, as indexes into ROLE_ROWS: always (`allow`), or if any listed condition holds (`when`). */
type Grants = { allow?: number[]; when?: [conditions: string[], roles: number[]][] };

// #region constants
export const ROLES = {
  GUEST: "guest",
  EDITOR: "editor",
} as const;

export const PERMISSIONS = {
  POST_EDIT: "post:edit",
  PATH_POSTS: "/posts",
} as const;
// #endregion

/** Call as policies.object.action(user, record). If several permissions share an object and action, all are needed. */
// #region policies
export const policies = /* @__PURE__ */ policiesOf({
  post: { edit: ["post:edit"] },
});
// #endregion

/** The roles of someone who is not signed in. */
// #region visitor
export const VISITOR_ROLES: readonly Role[] = ["guest"];
// #endregion

// #region roles
const ROLE_ROWS: readonly RoleRow[] = [/* 0 */ { key: "guest" }, /* 1 */ { key: "editor" }];
// #endregion

/** The grants of each permission, inherited ones included. */
// #region grants
const GRANTS = /* @__PURE__ */ new Map<string, Grants>([
  ["post:edit", { when: [[["own"], [1]]] }],
  ["/posts", { allow: [0, 1] }],
]);
// #endregion

// #region conditions
const CONDITIONS: Record<Condition, Test> = {
  // The record's ownerId is the user's id.
  own: ({ user, record }) => equal(field(record, "ownerId"), unlessEmpty(field(user, "id"))),
};
// #endregion

/** Used by explain(). For each condition, lists the values that are missing or have the wrong type. */
// #region problems
const PROBLEMS: Record<Condition, (facts: Facts) => string[]> = {
  own: ({ user, record }) =>
    comparisonProblems(["record.ownerId", field(record, "ownerId")], "eq", ["user.id", field(user, "id")], true),
};
// #endregion

// #region scalar-of
import { scalarOf } from "./parts/scalar-of.js";
// #endregion

// #region helpers
import { comparisonProblems, equal, field, unlessEmpty } from "./parts/condition-helpers.js";
// #endregion

/** A typed array that is wide enough to number every list of conditions in the matrix. */
// #region cell-array
const CellArray = Uint8Array;
// #endregion

const DENY = 0;
const ALLOW = 1;

/** A permission's grants are unpacked on first use, into a row of cells with one for each role. */
let cells = /* @__PURE__ */ new CellArray(0);
const rowStarts = /* @__PURE__ */ new Map<string, number>();
/** A cell value greater than ALLOW means conditional access, and is an index into this list. */
const conditionSets: { keys: Condition[]; tests: Test[] }[] = [];
const cellsByConditions = /* @__PURE__ */ new Map<string, number>();

const roleNumbers = /* @__PURE__ */ numberRoles();

function numberRoles(): Map<string, number> {
  const numbers = new Map<string, number>();
  ROLE_ROWS.forEach(({ key, replaces = [] }, number) => {
    for (const held of [key, ...replaces]) numbers.set(held, number);
  });
  return numbers;
}

function cellFor(keys: Condition[]): number {
  const cell = cellsByConditions.get(keys.join("\n")) ?? ALLOW + 1 + cellsByConditions.size;
  cellsByConditions.set(keys.join("\n"), cell);
  conditionSets[cell] = { keys, tests: keys.map((key) => CONDITIONS[key]) };
  return cell;
}

/** Writes a permission's row into `cells` and returns its offset, or -1 for an unknown permission. */
function unpack(permission: Permission): number {
  const grants = GRANTS.get(permission);
  if (!grants) return -1;
  const start = rowStarts.size * ROLE_ROWS.length;
  if (start + ROLE_ROWS.length > cells.length) {
    const larger = new CellArray(Math.min(2 * start + ROLE_ROWS.length, GRANTS.size * ROLE_ROWS.length));
    larger.set(cells);
    cells = larger;
  }
  for (const role of grants.allow ?? []) cells[start + role] = ALLOW;
  for (const [keys, roles] of grants.when ?? []) {
    const cell = cellFor(keys as Condition[]);
    for (const role of roles) cells[start + role] = cell;
  }
  rowStarts.set(permission, start);
  return start;
}

function rowOf(permission: Permission): number {
  return rowStarts.get(permission) ?? unpack(permission);
}

function cellOf(row: number, role: string): number {
  const number = roleNumbers.get(role);
  return row < 0 || number === undefined ? DENY : (cells[row + number] ?? DENY);
}

function rolesOf(user: User | null): readonly string[] {
  const roles = user === null ? VISITOR_ROLES : user?.roles;
  return Array.isArray(roles) ? roles : [];
}

/** The roles of the matrix that the user holds. A deleted role counts as the role that replaces it. */
function heldRoles(user: User | null): RoleRow[] {
  return [...new Set(rolesOf(user).flatMap((key) => ROLE_ROWS[roleNumbers.get(key) ?? -1] ?? []))];
}

function factsOf(user: User | null, context: Context | undefined): Facts {
  return { user, record: context?.record, request: context?.request, conditions: context?.conditions };
}

function anyHolds(tests: Test[], user: User | null, context: Context | undefined): boolean {
  const facts = factsOf(user, context);
  for (const test of tests) if (test(facts)) return true;
  return false;
}

function decide(user: User | null, permission: Permission, context: Context | undefined): boolean {
  const row = rowOf(permission);
  const roles = rolesOf(user);
  for (let at = 0; at < roles.length; at++) {
    const cell = cellOf(row, roles[at] ?? "");
    if (cell === DENY) continue;
    if (cell === ALLOW || anyHolds(conditionSets[cell]?.tests ?? [], user, context)) return true;
  }
  return false;
}

// Declared here, so that the module needs the types of neither Node nor the browser.
declare const console: { log(line: string): void; error(error: unknown): void };

/** The user's id in a form that JSON can hold. */
function idOf(user: User | null): string | number | undefined {
  const id = user?.id;
  if (typeof id !== "bigint" && typeof id !== "object") return id;
  return scalarOf(id)?.toString();
}

let hook: ((decision: Decision) => void) | undefined;

/** Calls the listener with every decision that can() makes. Pass undefined to stop. */
export function onDecision(listener: ((decision: Decision) => void) | undefined): void {
  hook = listener;
}

/** A listener that writes each decision as a line of JSON, and never throws: onDecision(jsonLogger(console.log)). */
export function jsonLogger(write: (line: string) => void = console.log): (decision: Decision) => void {
  return (decision) => {
    try {
      write(JSON.stringify(decision, (_, value: unknown) => (typeof value === "bigint" ? String(value) : value)));
    } catch (error) {
      console.error(error);
    }
  };
}

/** Whether the user has the permission. Pass null for a visitor. Anything unknown or missing is denied. */
export function can<Subject extends User>(user: Subject | null, permission: Permission, context?: Context): boolean {
  const allowed = decide(user, permission, context);
  hook?.({ time: new Date().toISOString(), user: idOf(user) ?? null, roles: rolesOf(user), permission, allowed });
  return allowed;
}

export function canAny<Subject extends User>(
  user: Subject | null,
  permissions: readonly Permission[],
  context?: Context,
): boolean {
  return Array.isArray(permissions) && permissions.some((permission) => can(user, permission, context));
}

/** Whether the user has all of the permissions. An empty list is denied. */
export function canAll<Subject extends User>(
  user: Subject | null,
  permissions: readonly Permission[],
  context?: Context,
): boolean {
  if (!Array.isArray(permissions) || permissions.length === 0) return false;
  for (const permission of permissions) if (!can(user, permission, context)) return false;
  return true;
}

/** The access that these roles give, without evaluating conditions. To enforce a permission, use can(). */
export function accessOf(roles: readonly string[], permission: Permission): "allow" | "conditional" | "deny" {
  const row = rowOf(permission);
  const found = rolesOf({ roles }).map((role) => cellOf(row, role));
  return found.includes(ALLOW) ? "allow" : found.some((cell) => cell !== DENY) ? "conditional" : "deny";
}

/** Whether the user holds the role, or one that inherits from it. */
export function hasRole<Subject extends User>(user: Subject | null, role: Role): boolean {
  const reached = new Set<RoleRow | undefined>(heldRoles(user));
  for (const row of reached) for (const parent of row?.inherits ?? []) reached.add(ROLE_ROWS[parent]);
  const wanted = ROLE_ROWS[roleNumbers.get(role) ?? -1];
  return wanted !== undefined && reached.has(wanted);
}

/** Whether the user may assign or remove the role. That takes a higher level, or the highest level in the matrix. */
export function canManageRole<Subject extends User>(user: Subject | null, role: Role): boolean {
  const target = ROLE_ROWS[roleNumbers.get(role) ?? -1];
  if (!user || !target) return false;
  const highest = Math.max(...ROLE_ROWS.map(({ level = -Infinity }) => level));
  return heldRoles(user).some(
    ({ level }) => level !== undefined && (level === highest || level > (target.level ?? Infinity)),
  );
}

/** Gives the same answer as can(), with the reason. It does not call the onDecision listener. */
export function explain<Subject extends User>(
  user: Subject | null,
  permission: Permission,
  context?: Context,
): Explanation {
  const row = rowOf(permission);
  const access = accessOf(rolesOf(user), permission);
  const held = heldRoles(user).map(({ key }) => key as Role);
  const roles = held.filter((role) => access !== "deny" && accessOf([role], permission) === access);
  const keys = new Set(roles.flatMap((role) => conditionSets[cellOf(row, role)]?.keys ?? []));
  const conditions = [...keys].sort().map((key): Explanation["conditions"][number] => {
    const holds = anyHolds([CONDITIONS[key]], user, context);
    const diagnose: (facts: Facts) => string[] = PROBLEMS[key];
    const problems = new Set(holds ? [] : diagnose(factsOf(user, context)));
    return problems.size > 0 ? { key, holds, reason: [...problems].join("; ") } : { key, holds };
  });
  const reasons = new Set(conditions.flatMap(({ reason }) => reason?.split("; ") ?? []));
  const because = reasons.size > 0 ? `, because ${[...reasons].join("; ")}` : "";
  const met = conditions.filter(({ holds }) => holds).map(({ key }) => key);

  let reason = `Allowed by the role ${roles.join(" and ")}`;
  if (row < 0) reason = "Denied: there is no such permission";
  else if (held.length === 0) reason = user ? "Denied: the user holds no known role" : "Denied: nobody is signed in";
  else if (access === "deny") reason = `Denied: it is not granted to ${held.join(" or ")}`;
  else if (met.length > 0) reason += `, under the condition ${met.join(" and ")}`;
  else if (access === "conditional") reason = `Denied: the condition ${[...keys].join(" or ")} is not met${because}`;
  return { allowed: access === "allow" || met.length > 0, access, roles, conditions, reason: `${reason}.` };
}

function holdingsOf(roles: readonly string[]): Holdings {
  const all = [...GRANTS.keys()] as Permission[];
  return {
    permissions: all.filter((permission) => accessOf(roles, permission) === "allow"),
    conditional: all.filter((permission) => accessOf(roles, permission) === "conditional"),
  };
}

/** The user's id, roles and permissions, for an /api/me route. The user's other attributes are left out. */
export function permissionsOf<Subject extends User>(
  user: Subject | null,
): Holdings & { id: string | number | undefined; roles: Role[] } {
  const roles = heldRoles(user).map(({ key }) => key as Role);
  return { id: idOf(user), roles, ...holdingsOf(roles) };
}

/** What each role has, inheritance included. An entry is worked out when it is first read. */
export const ROLE_PERMISSIONS = /* @__PURE__ */ holdingsByRole();

function holdingsByRole(): Readonly<Record<Role, Holdings>> {
  const byRole = Object.create(null);
  for (const { key } of ROLE_ROWS) {
    let holdings: Holdings | undefined;
    const get = (): Holdings => {
      holdings ??= holdingsOf([key]);
      return holdings;
    };
    Object.defineProperty(byRole, key, { enumerable: true, get });
  }
  return byRole;
}

function policiesOf<Table extends Record<string, Record<string, Permission[]>>>(
  table: Table,
): { readonly [Name in keyof Table]: { readonly [Action in keyof Table[Name]]: Policy } } {
  // Without prototypes, so that an action such as "toString" is missing rather than truthy.
  const objects = Object.create(null);
  for (const [name, actions] of Object.entries(table)) {
    objects[name] = Object.create(null);
    for (const [action, permissions] of Object.entries(actions)) {
      const policy: Policy = (user, record, context) =>
        canAll(user, permissions, { ...context, record: record ?? context?.record });
      objects[name][action] = policy;
    }
  }
  return objects;
}
