import {
  accessOf,
  canAll,
  canAny,
  type Context,
  hasRole,
  type Permission,
  permissionsOf,
  type Role,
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

export interface Setup<Subject extends User> {
  /** Returns the signed-in user, or null for a visitor. Take the roles from data that the user cannot edit. */
  getUser(input: Input): Awaitable<Subject | null | undefined>;
  context?: ContextSource<Subject>;
  /** Called when a guard's `load` function throws. The default is console.error. */
  onError?(error: unknown): void;
}

export interface GuardOptions<Subject, Loaded extends object = object, LoadArgs extends unknown[] = [Input]> {
  /** Loads the record that conditions test. If it throws or finds nothing, the request is denied. */
  load?(...loadArgs: LoadArgs): Awaitable<Loaded | null | undefined>;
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
  /** False if the user is denied whatever the record is. The record is then not loaded. */
  couldBeMetBy(user: User | null): boolean;
  isMet(user: User | null, context: Context): boolean;
}

type AuthorizationResult<Subject, Loaded> =
  { user: Subject | null; record: Loaded | undefined } | { status: 401 | 403 };

const ERROR_BODIES = { 401: { error: "Sign in first." }, 403: { error: "You are not allowed to do this." } };

const listOf = <Key extends string>(keys: OneOrMore<Key>): readonly Key[] => (typeof keys === "string" ? [keys] : keys);

const mayHave = (user: User | null, permission: Permission): boolean =>
  accessOf(user ? user.roles : VISITOR_ROLES, permission) !== "deny";

const SIGNED_IN: Requirement = { couldBeMetBy: (user) => user !== null, isMet: (user) => user !== null };

function allOf(permissions: OneOrMore<Permission>): Requirement {
  return {
    couldBeMetBy: (user) => listOf(permissions).every((permission) => mayHave(user, permission)),
    isMet: (user, context) => canAll(user, listOf(permissions), context),
  };
}

function anyOf(permissions: OneOrMore<Permission>): Requirement {
  return {
    couldBeMetBy: (user) => listOf(permissions).some((permission) => mayHave(user, permission)),
    isMet: (user, context) => canAny(user, listOf(permissions), context),
  };
}

function anyRole(roles: OneOrMore<Role>): Requirement {
  const isMet = (user: User | null): boolean => listOf(roles).some((role) => hasRole(user, role));
  return { couldBeMetBy: isMet, isMet };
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
    couldBeMetBy: hasId,
    isMet: (user, { record }) =>
      hasId(user) && record !== undefined && scalarOf(ownerOf(record as Loaded)) === scalarOf(user?.id),
  };
}

async function authorize<Subject extends User, Loaded extends object, LoadArgs extends unknown[]>(
  setup: Setup<Subject>,
  input: Input,
  requirement: Requirement,
  options: GuardOptions<Subject, Loaded, LoadArgs>,
  loadArgs: LoadArgs,
): Promise<AuthorizationResult<Subject, Loaded>> {
  const user = (await setup.getUser(input)) || null;
  const denial = { status: user ? 403 : 401 } as const;
  let record: Loaded | undefined;
  if (options.load && requirement.couldBeMetBy(user)) {
    try {
      record = (await options.load(...loadArgs)) ?? undefined;
    } catch (error) {
      (setup.onError ?? console.error)(error);
    }
    // Some database clients return an empty array when they find no record.
    if (!record || (Array.isArray(record) && record.length === 0)) return denial;
  }
  const extraContext = await (options.context ?? setup.context)?.({ input, user, record });
  return requirement.isMet(user, { ...extraContext, record }) ? { user, record } : denial;
}

// #region not-exported
export {
  allOf,
  anyOf,
  anyRole,
  type Awaitable,
  canAll,
  authorize,
  mayHave,
  type OneOrMore,
  ownership,
  type Permission,
  permissionsOf,
  ERROR_BODIES,
  type Requirement,
  type Role,
  SIGNED_IN,
  type User,
};
// #endregion
