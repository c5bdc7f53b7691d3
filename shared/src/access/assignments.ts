// Which of a user's roles count for a check, when roles are held per organisation or project.
import { unique } from "../collections";
import type { Matrix, Scope } from "../matrix/schema";
import { recordPathOf, scopeChain } from "../matrix/scopes";
import { type Facts, fieldOf, scalarOf } from "./conditions";
import { parseTime } from "./hours";

type ScopeId = string | number | bigint | { toHexString(): string };

/** A role that is held in one place, such as `{ role: "admin", scope: { org: "acme" } }`. */
export interface ScopedRole {
  role: string;
  /** The id of its scope and of every scope around it. `{}` is global. */
  scope: Readonly<Record<string, ScopeId>>;
  /** It has ended from this time on: ISO text with an offset, or a Date. */
  until?: string | Date;
}

export interface RoleHolder {
  roles: readonly string[];
  scopedRoles?: readonly ScopedRole[];
}

export interface CheckContext extends Omit<Facts, "user"> {
  /** Where the check takes place, such as `{ org: "acme" }`. The record may give the ids instead. */
  scope?: Readonly<Record<string, ScopeId | undefined>>;
}

/** Ids compare as text, so a URL's "7" is the database's 7. Undefined for what cannot be an id. */
export function idText(value: unknown): string | undefined {
  const scalar = scalarOf(value);
  if (typeof scalar === "number") return Number.isFinite(scalar) ? String(scalar) : undefined;
  return typeof scalar === "boolean" || !scalar ? undefined : String(scalar);
}

/** A Map or a class instance has no keys of its own, and must not be taken for the global scope `{}`. */
export function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** `now` is NaN when the request's time cannot be read. Then no assignment with an end counts. */
export function isInForce({ until }: Pick<ScopedRole, "until">, now: number): boolean {
  return until === undefined || now < Number(until instanceof Date ? until : parseTime(until));
}

/** How many of the chain's first scopes an assignment names, or undefined if it is for somewhere else. */
export function depthIn({ scope }: ScopedRole, chain: readonly Scope[], ids: readonly string[]): number | undefined {
  if (!isPlainObject(scope)) return undefined;
  const depth = Object.keys(scope).length;
  const isHere =
    depth <= ids.length &&
    chain.slice(0, depth).every(({ key }, at) => Object.hasOwn(scope, key) && idText(scope[key]) === ids[at]);
  return isHere ? depth : undefined;
}

/** The position of the innermost scope that has `overrides` and an assignment at one of these depths, or -1. */
export function overridingPosition(chain: readonly Scope[], depths: readonly number[]): number {
  return chain.findLastIndex(({ overrides }, at) => overrides && depths.includes(at + 1));
}

/** The role keys that count in one place. `ids` holds the ids of the chain's first scopes; with none, only global roles count. */
export function rolesAt(holder: RoleHolder, chain: readonly Scope[], ids: readonly string[], now: number): string[] {
  const counting = (holder.scopedRoles ?? []).flatMap((assignment) => {
    const depth = assignment && isInForce(assignment, now) ? depthIn(assignment, chain, ids) : undefined;
    return depth === undefined ? [] : { role: assignment.role, depth };
  });
  const overriding = overridingPosition(
    chain,
    counting.map(({ depth }) => depth),
  );
  const kept = counting.filter(({ depth }) => depth === 0 || depth > overriding);
  return [...holder.roles, ...unique(kept.map(({ role }) => role)).filter((role) => !holder.roles.includes(role))];
}

/** The ids that `context.scope` and the record give for a scope. A value that is no id is listed as undefined. */
export function idsGiven(scope: Scope, context: CheckContext): (string | undefined)[] {
  const values = [fieldOf(context.scope, scope.key), recordPathOf(scope).reduce<unknown>(fieldOf, context.record)];
  return unique(values.filter((value) => value !== undefined && value !== null).map(idText));
}

/** An id for each scope of the chain. Empty if one is missing, or if `context.scope` and the record disagree. */
export function idsFor(chain: readonly Scope[], context: CheckContext): string[] {
  const ids = chain.flatMap((scope) => {
    const [id, ...others] = idsGiven(scope, context);
    return id !== undefined && others.length === 0 ? id : [];
  });
  return ids.length === chain.length ? ids : [];
}

export function timeOf({ request }: CheckContext): number {
  const time = fieldOf(request, "time");
  return time === undefined ? Date.now() : Number(parseTime(time));
}

/** The role keys that count for a resource in the scope `scopeKey`. */
export function rolesForResource(
  matrix: Pick<Matrix, "scopes">,
  holder: RoleHolder,
  scopeKey: string | undefined,
  context: CheckContext,
): string[] {
  const chain = scopeChain(matrix, scopeKey);
  return rolesAt(holder, chain, idsFor(chain, context), timeOf(context));
}

/** For `hasRole` and `canManageRole`, which name no resource: the role keys that count in the innermost scopes that the context names. */
export function rolesInContext(matrix: Pick<Matrix, "scopes">, holder: RoleHolder, context: CheckContext): string[] {
  const named = (matrix.scopes ?? []).filter((scope) => idsGiven(scope, context).length > 0);
  const outer = new Set(named.flatMap(({ within }) => scopeChain(matrix, within)));
  const innermost = named.filter((scope) => !outer.has(scope)).map(({ key }) => key);
  return unique([undefined, ...innermost].flatMap((key) => rolesForResource(matrix, holder, key, context)));
}
