import {
  accessOf,
  canAll,
  canAny,
  type Context,
  hasRole,
  type Permission,
  permissionsOf,
  type Role,
  type Scope,
  type ScopeIds,
  scopeIdsOf,
  scopesOf,
  type User,
  VISITOR_ROLES,
} from "../permissions.js";

// #region not-exported
// This part is copied into the guards of every framework, each of which defines Input as its own request type.
type Input = unknown;
// #endregion

type Awaitable<Value> = Value | PromiseLike<Value>;
type OneOrMore<Key> = Key | readonly Key[];

/** Supplies more values for conditions to read, such as { request: { country }, conditions: { key: true } }. */
type ContextSource<Subject> = (known: {
  input: Input;
  user: Subject | null;
  record: object | undefined;
}) => Awaitable<Omit<Context, "record">>;

type Params = Record<string, string | undefined>;

/** Says where a request takes place, such as (params) => ({ org: params.org }). */
type ScopeSource = ScopeIds | ((params: Params, input: Input) => Awaitable<ScopeIds | undefined>);

/** What is known of a request's location, so that getUser can load only the assignments that matter. */
export interface Target {
  /** The ids that the route and the record give, as text. */
  scope: ReturnType<typeof scopeIdsOf>;
  record: object | undefined;
}

export interface Setup<Subject extends User> {
  /**
   * Returns the signed-in user, or null for a visitor. Take the roles from data that the user cannot edit.
   * It is called a second time if the loaded record gives an id that the check needs and the route did not give.
   */
  getUser(input: Input, target: Target): Awaitable<Subject | null | undefined>;
  scope?: ScopeSource;
  context?: ContextSource<Subject>;
  /** Called when a guard's `load` function throws. The default is console.error. */
  onError?(error: unknown): void;
}

export interface GuardOptions<Subject, Loaded extends object = object, LoadArgs extends unknown[] = [Input]> {
  /** Loads the record that conditions test. If it throws or finds nothing, the request is denied. */
  load?(...loadArgs: LoadArgs): Awaitable<Loaded | null | undefined>;
  /** Overrides the `scope` that was given to createGuards. */
  scope?: ScopeSource;
  /** Overrides the `context` function that was given to createGuards. */
  context?: ContextSource<Subject>;
}

export interface OwnershipOptions<Subject, Loaded extends object, LoadArgs extends unknown[] = [Input]>
  extends GuardOptions<Subject, Loaded, LoadArgs> {
  load(...loadArgs: LoadArgs): Awaitable<Loaded | null | undefined>;
  /** Returns the id of the record's owner. The default reads record.ownerId. */
  ownerOf?(record: Loaded): unknown;
}

interface Requirement {
  /** The scopes whose ids decide which of the user's roles count. */
  scopes: readonly Scope[];
  /** False if the user's `roles` are denied whatever the record is. */
  couldBeMetBy(user: User | null): boolean;
  isMet(user: User | null, context: Context): boolean;
}

type AuthorizationResult<Subject, Loaded> =
  { user: Subject | null; record: Loaded | undefined } | { status: 401 | 403 };

const ERROR_BODIES = { 401: { error: "Sign in first." }, 403: { error: "You are not allowed to do this." } };

const listOf = <Key extends string>(keys: OneOrMore<Key>): readonly Key[] => (typeof keys === "string" ? [keys] : keys);

const mayHave = (user: User | null, permission: Permission): boolean =>
  accessOf(user ? user.roles : VISITOR_ROLES, permission) !== "deny";

const SIGNED_IN: Requirement = { scopes: [], couldBeMetBy: (user) => user !== null, isMet: (user) => user !== null };

function allOf(permissions: OneOrMore<Permission>): Requirement {
  return {
    scopes: listOf(permissions).flatMap(scopesOf),
    couldBeMetBy: (user) => listOf(permissions).every((permission) => mayHave(user, permission)),
    isMet: (user, context) => canAll(user, listOf(permissions), context),
  };
}

function anyOf(permissions: OneOrMore<Permission>): Requirement {
  return {
    scopes: listOf(permissions).flatMap(scopesOf),
    couldBeMetBy: (user) => listOf(permissions).some((permission) => mayHave(user, permission)),
    isMet: (user, context) => canAny(user, listOf(permissions), context),
  };
}

function anyRole(roles: OneOrMore<Role>): Requirement {
  const isMet = (user: User | null, context?: Context): boolean =>
    listOf(roles).some((role) => hasRole(user, role, context));
  return { scopes: scopesOf(), couldBeMetBy: isMet, isMet };
}

// #region scalar-of
import { scalarOf } from "./scalar-of.js";
// #endregion

function ownership<Loaded extends object>(
  ownerOf = (record: Loaded): unknown => Reflect.get(record, "ownerId"),
): Requirement {
  const hasId = (user: User | null): boolean =>
    scalarOf(user?.id) !== "" && ["string", "number", "bigint"].includes(typeof scalarOf(user?.id));
  return {
    scopes: [],
    couldBeMetBy: hasId,
    isMet: (user, { record }) =>
      hasId(user) && record !== undefined && scalarOf(ownerOf(record as Loaded)) === scalarOf(user?.id),
  };
}

/** The scopes that the requirement needs an id for, and that the route gives none. */
function missingScopes({ scopes }: Requirement, scope: ScopeIds | undefined): Scope[] {
  const known = Object.keys(scopeIdsOf({ scope }));
  return scopes.filter((key) => !known.includes(key));
}

/** False if the user is denied here whatever the record is. The record is then not loaded. */
function mayMeet(requirement: Requirement, user: User | null, scope: ScopeIds | undefined): boolean {
  // The record may name a place where the user holds a role, and getUser may not have loaded that role yet.
  if (user && missingScopes(requirement, scope).length > 0) return true;
  if (!user || !Array.isArray(user.scopedRoles)) return requirement.couldBeMetBy(user);
  const here = new Map(Object.entries(scopeIdsOf({ scope })));
  const mayCount = (held: ScopeIds): boolean =>
    Object.entries(scopeIdsOf({ scope: held })).every(([key, id]) => here.get(key) === id);
  const assigned = user.scopedRoles.filter((one) => one && mayCount(one.scope)).map(({ role }) => role);
  return requirement.couldBeMetBy({ id: user.id, roles: assigned.concat(user.roles) });
}

/** Works out where the request takes place. Catch-all parameters, which are lists, are left out of `params`. */
async function locate(
  source: ScopeSource | undefined,
  input: Input,
  params: Awaitable<object | undefined>,
): Promise<ScopeIds | undefined> {
  if (typeof source !== "function") return source;
  const single = Object.entries((await params) ?? {}).filter(([, value]) => typeof value === "string");
  return source(Object.fromEntries(single), input);
}

async function userAt<Subject extends User>(
  setup: Setup<Subject>,
  input: Input,
  context: Context,
): Promise<Subject | null> {
  return (await setup.getUser(input, { scope: scopeIdsOf(context), record: context.record })) || null;
}

/** The body of a response to /me, or undefined for a visitor. */
async function describeUser<Subject extends User>(
  setup: Setup<Subject>,
  input: Input,
  params: Awaitable<object | undefined>,
): Promise<object | undefined> {
  const scope = await locate(setup.scope, input, params);
  const user = await userAt(setup, input, { scope });
  return user ? permissionsOf(user, { scope }) : undefined;
}

function contextOf(extra: Context | undefined, scope: ScopeIds | undefined, record?: object): Context {
  const given = Object.entries(scope ?? {}).filter(([, id]) => id !== undefined && id !== null);
  return { ...extra, scope: { ...extra?.scope, ...Object.fromEntries(given) } as ScopeIds, record };
}

async function authorize<Subject extends User, Loaded extends object, LoadArgs extends unknown[]>(
  setup: Setup<Subject>,
  input: Input,
  params: Awaitable<object | undefined>,
  requirement: Requirement,
  options: GuardOptions<Subject, Loaded, LoadArgs>,
  loadArgs: LoadArgs,
): Promise<AuthorizationResult<Subject, Loaded>> {
  const scope = await locate(options.scope ?? setup.scope, input, params);
  let user = await userAt(setup, input, { scope });
  const denial = { status: user ? 403 : 401 } as const;
  let record: Loaded | undefined;
  if (options.load && mayMeet(requirement, user, scope)) {
    try {
      record = (await options.load(...loadArgs)) ?? undefined;
    } catch (error) {
      (setup.onError ?? console.error)(error);
    }
    // Some database clients return an empty array when they find no record.
    if (!record || (Array.isArray(record) && record.length === 0)) return denial;
    const agreed = Object.keys(scopeIdsOf({ scope, record }));
    // The route names one place, and the record belongs to another.
    if (Object.keys(scopeIdsOf({ scope })).some((key) => !agreed.includes(key))) return denial;
    if (user && missingScopes(requirement, scope).some((key) => agreed.includes(key))) {
      user = await userAt(setup, input, { scope, record });
      if (!user) return denial;
    }
  }
  const extraContext = await (options.context ?? setup.context)?.({ input, user, record });
  return requirement.isMet(user, contextOf(extraContext, scope, record)) ? { user, record } : denial;
}

// #region not-exported
export {
  allOf,
  anyOf,
  anyRole,
  type Awaitable,
  canAll,
  authorize,
  contextOf,
  describeUser,
  locate,
  mayMeet,
  type OneOrMore,
  ownership,
  type Permission,
  ERROR_BODIES,
  type Requirement,
  type Role,
  type ScopeIds,
  SIGNED_IN,
  type User,
  userAt,
};
// #endregion
