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

/** Gives what conditions read besides the user and the record: { request: { country }, conditions: { key: true } }. */
type ContextSource<Subject> = (known: {
  input: Input;
  user: Subject | null;
  record: object | undefined;
}) => Awaitable<Omit<Context, "record">>;

export interface Setup<Subject extends User> {
  /** The signed-in user, or nothing. Take the roles from data that the user cannot edit. */
  getUser(input: Input): Awaitable<Subject | null | undefined>;
  context?: ContextSource<Subject>;
  /** Hears of a loader that threw. The default is console.error. */
  onError?(error: unknown): void;
}

export interface GuardOptions<Subject, Loaded extends object = object, Given extends unknown[] = [Input]> {
  /** Finds the record that conditions are about. If it throws or finds nothing, the request is denied. */
  load?(...given: Given): Awaitable<Loaded | null | undefined>;
  /** In place of the one in the set-up. */
  context?: ContextSource<Subject>;
}

export interface OwnershipOptions<Subject, Loaded extends object, Given extends unknown[] = [Input]>
  extends GuardOptions<Subject, Loaded, Given> {
  load(...given: Given): Awaitable<Loaded | null | undefined>;
  /** The default reads record.ownerId. */
  ownerOf?(record: Loaded): unknown;
}

interface Requirement {
  /** False when no record could make a difference, which spares loading one. */
  isOpenTo(user: User | null): boolean;
  isMet(user: User | null, context: Context): boolean;
}

type Verdict<Subject, Loaded> = { user: Subject | null; record: Loaded | undefined } | { status: 401 | 403 };

const REFUSALS = { 401: { error: "Sign in first." }, 403: { error: "You are not allowed to do this." } };

const listOf = <Key extends string>(keys: OneOrMore<Key>): readonly Key[] => (typeof keys === "string" ? [keys] : keys);

const mayHave = (user: User | null, permission: Permission): boolean =>
  accessOf(user ? user.roles : VISITOR_ROLES, permission) !== "deny";

const SIGNED_IN: Requirement = { isOpenTo: (user) => user !== null, isMet: (user) => user !== null };

function allOf(permissions: OneOrMore<Permission>): Requirement {
  return {
    isOpenTo: (user) => listOf(permissions).every((permission) => mayHave(user, permission)),
    isMet: (user, context) => canAll(user, listOf(permissions), context),
  };
}

function anyOf(permissions: OneOrMore<Permission>): Requirement {
  return {
    isOpenTo: (user) => listOf(permissions).some((permission) => mayHave(user, permission)),
    isMet: (user, context) => canAny(user, listOf(permissions), context),
  };
}

function anyRole(roles: OneOrMore<Role>): Requirement {
  const isMet = (user: User | null): boolean => listOf(roles).some((role) => hasRole(user, role));
  return { isOpenTo: isMet, isMet };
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
    isOpenTo: hasId,
    isMet: (user, { record }) =>
      hasId(user) && record !== undefined && scalarOf(ownerOf(record as Loaded)) === scalarOf(user?.id),
  };
}

async function judge<Subject extends User, Loaded extends object, Given extends unknown[]>(
  setup: Setup<Subject>,
  input: Input,
  requirement: Requirement,
  options: GuardOptions<Subject, Loaded, Given>,
  given: Given,
): Promise<Verdict<Subject, Loaded>> {
  const user = (await setup.getUser(input)) || null;
  const refusal = { status: user ? 403 : 401 } as const;
  let record: Loaded | undefined;
  if (options.load && requirement.isOpenTo(user)) {
    try {
      record = (await options.load(...given)) ?? undefined;
    } catch (error) {
      (setup.onError ?? console.error)(error);
    }
    // A query that gives rows finds nothing as an empty list.
    if (!record || (Array.isArray(record) && record.length === 0)) return refusal;
  }
  const more = await (options.context ?? setup.context)?.({ input, user, record });
  return requirement.isMet(user, { ...more, record }) ? { user, record } : refusal;
}

// #region not-exported
export {
  allOf,
  anyOf,
  anyRole,
  type Awaitable,
  canAll,
  judge,
  mayHave,
  type OneOrMore,
  ownership,
  type Permission,
  permissionsOf,
  REFUSALS,
  type Requirement,
  type Role,
  SIGNED_IN,
  type User,
};
// #endregion
