// #region keys
export type Role = "guest" | "editor";

export type Permission = "post:edit" | "/posts";

export type Condition = "own";

export type Scope = "org";
// #endregion

/** A MongoDB id. */
type HexId = { toHexString(): string };

type Id = string | number | bigint | HexId;

/** An id for each of some scopes, such as { org: "acme" }. */
export type ScopeIds = [Scope] extends [never] ? Record<string, never> : { readonly [Key in Scope]?: Id | undefined };

/** A role that is held in one place, or for a limited time. */
export interface ScopedRole {
  role: string;
  /** The ids of its scope and of every scope around it. {} is global. */
  scope: ScopeIds;
  /** It has ended from this time on. Text must be ISO 8601 with an offset. */
  until?: string | Date | undefined;
}

/** A user may have more attributes, which conditions can read. */
export interface User {
  id?: Id | undefined;
  /** The roles that count everywhere. */
  roles: readonly string[];
  scopedRoles?: readonly ScopedRole[] | undefined;
}

export interface Context {
  /** Where the check takes place. The record may give the ids instead. If the two differ, only global roles count. */
  scope?: ScopeIds | undefined;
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
  /** The roles that counted for this check. */
  roles: readonly string[];
  permission: Permission;
  /** The ids that the check used. It is absent if only global roles could count. */
  scope?: Record<string, string>;
  allowed: boolean;
}

type Facts = { user: unknown; record: unknown; request: unknown; conditions: unknown };
type Test = (facts: Facts) => boolean;
type Policy = <Subject extends User>(user: Subject | null, record?: object, context?: Context) => boolean;

// Keys are typed as string, because TypeScript cannot check an array of over a thousand literal types.
type RoleRow = { key: string; inherits?: number[]; level?: number; managesPeers?: boolean; replaces?: string[] };

/** Who has a permission, as indexes into ROLE_ROWS: always (`allow`), or if any listed condition holds (`when`). */
type Grants = { scope?: string; allow?: number[]; when?: [conditions: string[], roles: number[]][] };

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
  ["post:edit", { scope: "org", when: [[["own"], [1]]] }],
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

// #region scoped-roles
import {
  asJson,
  assignedRoles,
  type Chain,
  idFor,
  idsFor,
  idText,
  isInForce,
  isPlainObject,
  valuesFor,
} from "./parts/scoped-roles.js";
// #endregion

// #region chains
const CHAINS = /* @__PURE__ */ new Map<string | undefined, Chain>([["org", [{ key: "org", path: ["orgId"] }]]]);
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

function assignmentsOf(user: User | null): readonly ScopedRole[] {
  return Array.isArray(user?.scopedRoles) ? user.scopedRoles : [];
}

function chainOf(permission: Permission): Chain {
  return CHAINS.get(GRANTS.get(permission)?.scope) ?? [];
}

/** The user's global roles, followed by those that count in any of the chains. */
function rolesIn(user: User | null, chains: readonly Chain[], context: Context | undefined): string[] {
  const roles = [...rolesOf(user)];
  for (const chain of chains)
    for (const role of assignedRoles(assignmentsOf(user), chain, context)) if (!roles.includes(role)) roles.push(role);
  return roles;
}

/** The roles that count for one permission. */
function rolesFor(user: User | null, permission: Permission, context: Context | undefined): readonly string[] {
  return user?.scopedRoles ? rolesIn(user, [chainOf(permission)], context) : rolesOf(user);
}

/** For checks that name no permission: the roles that count in the innermost scopes that the context names. */
function rolesInContext(user: User | null, context: Context | undefined): readonly string[] {
  if (!user?.scopedRoles) return rolesOf(user);
  const named = [...CHAINS].filter(([key, chain]) =>
    chain.some((scope) => scope.key === key && valuesFor(scope, context).length > 0),
  );
  const outer = new Set<unknown>(named.flatMap(([, chain]) => chain.slice(0, -1).map(({ key }) => key)));
  return rolesIn(user, [[], ...named.filter(([key]) => !outer.has(key)).map(([, chain]) => chain)], context);
}

/** The roles of the matrix among these keys. A deleted role counts as the role that replaces it. */
function knownRoles(keys: readonly string[]): RoleRow[] {
  return [...new Set(keys.flatMap((key) => ROLE_ROWS[roleNumbers.get(key) ?? -1] ?? []))];
}

function factsOf(user: User | null, context: Context | undefined): Facts {
  return { user, record: context?.record, request: context?.request, conditions: context?.conditions };
}

function anyHolds(tests: Test[], user: User | null, context: Context | undefined): boolean {
  const facts = factsOf(user, context);
  for (const test of tests) if (test(facts)) return true;
  return false;
}

function decide(row: number, roles: readonly string[], user: User | null, context: Context | undefined): boolean {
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

function scopeUsed(permission: Permission, context: Context | undefined): Pick<Decision, "scope"> {
  const chain = chainOf(permission);
  const ids = idsFor(chain, context);
  return ids.length > 0 ? { scope: Object.fromEntries(chain.map(({ key }, at) => [key, ids[at] ?? ""])) } : {};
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
  const roles = rolesFor(user, permission, context);
  const allowed = decide(rowOf(permission), roles, user, context);
  hook?.({
    time: new Date().toISOString(),
    user: idOf(user) ?? null,
    roles,
    permission,
    ...scopeUsed(permission, context),
    allowed,
  });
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

/** The scopes whose ids a check of the permission needs, outermost first. Without a permission, all scopes. */
export function scopesOf(permission?: Permission): Scope[] {
  return (permission === undefined ? [...CHAINS.keys()] : chainOf(permission).map(({ key }) => key)) as Scope[];
}

/** The ids that context.scope and the record give, as text. A scope on which the two disagree is left out. */
export function scopeIdsOf(context: Context): { [Key in Scope]?: string } {
  const ids = [...CHAINS.values()].flat().map((scope) => [scope.key, idFor(scope, context)]);
  return Object.fromEntries(ids.filter(([, id]) => id !== undefined));
}

/** Whether the user holds the role, or one that inherits from it. Without a context, only global roles count. */
export function hasRole<Subject extends User>(user: Subject | null, role: Role, context?: Context): boolean {
  const reached = new Set<RoleRow | undefined>(knownRoles(rolesInContext(user, context)));
  for (const row of reached) for (const parent of row?.inherits ?? []) reached.add(ROLE_ROWS[parent]);
  const wanted = ROLE_ROWS[roleNumbers.get(role) ?? -1];
  return wanted !== undefined && reached.has(wanted);
}

/**
 * Whether the user may assign or remove the role. That takes a higher level, the highest level in the matrix, or the
 * same level in a role that manages its peers. Without a context, only global roles count.
 */
export function canManageRole<Subject extends User>(user: Subject | null, role: Role, context?: Context): boolean {
  const target = ROLE_ROWS[roleNumbers.get(role) ?? -1];
  if (!user || !target) return false;
  const highest = Math.max(...ROLE_ROWS.map(({ level = -Infinity }) => level));
  return knownRoles(rolesInContext(user, context)).some(
    ({ level, managesPeers }) =>
      level !== undefined &&
      (level === highest || level > (target.level ?? Infinity) || (managesPeers === true && level === target.level)),
  );
}

/** A sentence that says why no scoped role could count, or nothing if the context gives every id. */
function scopeProblem(permission: Permission, context: Context | undefined): string {
  const scope = chainOf(permission).find((one) => idFor(one, context) === undefined);
  if (!scope) return "";
  const [given, inRecord] = [`scope.${scope.key}`, `record.${scope.path.join(".")}`];
  const cause =
    valuesFor(scope, context).length > 1
      ? `${given} and ${inRecord} differ`
      : `neither ${given} nor ${inRecord} is an id`;
  return ` Only global roles count, because ${cause}.`;
}

/** Gives the same answer as can(), with the reason. It does not call the onDecision listener. */
export function explain<Subject extends User>(
  user: Subject | null,
  permission: Permission,
  context?: Context,
): Explanation {
  const row = rowOf(permission);
  const held = knownRoles(rolesFor(user, permission, context)).map(({ key }) => key as Role);
  const access = accessOf(held, permission);
  const isScoped = assignmentsOf(user).length > 0;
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
  else if (held.length === 0 && isScoped) reason = "Denied: none of the user's roles counts here";
  else if (held.length === 0) reason = user ? "Denied: the user holds no known role" : "Denied: nobody is signed in";
  else if (access === "deny") reason = `Denied: it is not granted to ${held.join(" or ")}`;
  else if (met.length > 0) reason += `, under the condition ${met.join(" and ")}`;
  else if (access === "conditional") reason = `Denied: the condition ${[...keys].join(" or ")} is not met${because}`;
  const allowed = access === "allow" || met.length > 0;
  const hint = isScoped && !allowed ? scopeProblem(permission, context) : "";
  return { allowed, access, roles, conditions, reason: `${reason}.${hint}` };
}

function holdingsOf(rolesWith: (permission: Permission) => readonly string[]): Holdings {
  const holdings: Holdings = { permissions: [], conditional: [] };
  for (const permission of GRANTS.keys() as Iterable<Permission>) {
    const access = accessOf(rolesWith(permission), permission);
    if (access !== "deny") holdings[access === "allow" ? "permissions" : "conditional"].push(permission);
  }
  return holdings;
}

/** The user's current assignments anywhere inside the outermost scopes that the context names. */
function assignmentsAround(user: User | null, context: Context | undefined): ScopedRole[] {
  const outermost = [...CHAINS.values()].filter((chain) => chain.length === 1).flat();
  const named = outermost.map((scope) => ({ key: scope.key, id: idFor(scope, context) }));
  const isInside = (scope: unknown): boolean =>
    isPlainObject(scope) && named.some(({ key, id }) => id !== undefined && idText(field(scope, key)) === id);
  return assignmentsOf(user).filter((assignment) => isInside(assignment?.scope) && isInForce(assignment, context));
}

/**
 * The user's id, roles and permissions, for an /api/me route. The user's other attributes are left out.
 * `roles` lists global roles only, so that the result can be used as a user without giving access in another place.
 */
export function permissionsOf<Subject extends User>(
  user: Subject | null,
  context?: Context,
): Holdings & { id: string | number | undefined; roles: Role[]; scopedRoles?: ScopedRole[] } {
  const globalRoles = knownRoles(rolesIn(user, [[]], context)).map(({ key }) => key as Role);
  const scopedRoles = assignmentsAround(user, context).map(asJson);
  const rolesByScope = new Map([...CHAINS].map(([key, chain]) => [key, rolesIn(user, [chain], context)]));
  return {
    id: idOf(user),
    roles: globalRoles,
    ...(scopedRoles.length > 0 && { scopedRoles }),
    ...holdingsOf((permission) => rolesByScope.get(GRANTS.get(permission)?.scope) ?? globalRoles),
  };
}

/** What each role has, inheritance included. An entry is worked out when it is first read. */
export const ROLE_PERMISSIONS = /* @__PURE__ */ holdingsByRole();

function holdingsByRole(): Readonly<Record<Role, Holdings>> {
  const byRole = Object.create(null);
  for (const { key } of ROLE_ROWS) {
    let holdings: Holdings | undefined;
    const get = (): Holdings => {
      holdings ??= holdingsOf(() => [key]);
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
