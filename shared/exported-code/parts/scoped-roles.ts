// #region not-exported
// This part of permissions.ts repeats src/access/assignments.ts, and the tests check that the answers agree.
import type { Context, ScopedRole } from "../permissions.js";
import { field, instantOf } from "./condition-helpers.js";
import { scalarOf } from "./scalar-of.js";
// #endregion

/** `path` leads from a record to the scope's id. */
type ScopeRow = { key: string; path: string[]; overrides?: boolean };

/** A scope and the scopes around it, outermost first. */
type Chain = readonly ScopeRow[];

/** Ids compare as text, so a URL's "7" is the database's 7. Returns undefined for what cannot be an id. */
function idText(value: unknown): string | undefined {
  const scalar = scalarOf(value);
  if (typeof scalar === "number") return Number.isFinite(scalar) ? String(scalar) : undefined;
  return typeof scalar === "boolean" || !scalar ? undefined : String(scalar);
}

/** The values that context.scope and the record give for a scope. */
function valuesFor({ key, path }: ScopeRow, context: Context | undefined): unknown[] {
  const values = [field(context?.scope, key), path.reduce<unknown>(field, context?.record)];
  return values.filter((value) => value !== undefined && value !== null);
}

/** Returns undefined if the scope's id is missing, or if context.scope and the record disagree. */
function idFor(scope: ScopeRow, context: Context | undefined): string | undefined {
  const ids = valuesFor(scope, context).map(idText);
  return ids.every((id) => id === ids[0]) ? ids[0] : undefined;
}

/** An id for every scope of the chain, or none at all. */
function idsFor(chain: Chain, context: Context | undefined): string[] {
  const ids = chain.map((scope) => idFor(scope, context));
  return ids.includes(undefined) ? [] : (ids as string[]);
}

/** A Map or a class instance has no keys of its own, and must not be taken for the global scope {}. */
function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** If the end or the request's time cannot be read, the assignment counts as ended. */
function isInForce({ until }: ScopedRole, context: Context | undefined): boolean {
  if (until === undefined) return true;
  return Number(instantOf(field(context?.request, "time"))) < Number(until instanceof Date ? until : instantOf(until));
}

/** How many of the chain's first scopes an assignment names, or -1 if it is for somewhere else. */
function depthOf(assignment: ScopedRole | undefined, chain: Chain, ids: readonly string[]): number {
  const scope = assignment?.scope;
  if (!isPlainObject(scope)) return -1;
  const depth = Object.keys(scope).length;
  const isHere =
    depth <= ids.length && chain.every(({ key }, at) => at >= depth || idText(field(scope, key)) === ids[at]);
  return isHere ? depth : -1;
}

/** The roles of the assignments that count in the chain's innermost scope. */
function assignedRoles(assignments: readonly ScopedRole[], chain: Chain, context: Context | undefined): string[] {
  const ids = idsFor(chain, context);
  const found: { role: string; depth: number }[] = [];
  let overridingDepth = 0;
  for (const assignment of assignments) {
    const depth = depthOf(assignment, chain, ids);
    if (depth < 0 || !isInForce(assignment, context)) continue;
    found.push({ role: assignment.role, depth });
    if (depth > overridingDepth && chain[depth - 1]?.overrides) overridingDepth = depth;
  }
  return found.filter(({ depth }) => depth === 0 || depth >= overridingDepth).map(({ role }) => role);
}

/** A copy that JSON can hold. An id that cannot be read becomes empty, so that it still matches nothing. */
function asJson({ role, scope, until }: ScopedRole): ScopedRole {
  const ids = Object.fromEntries(Object.entries(scope).map(([key, id]) => [key, idText(id) ?? ""]));
  const end = until instanceof Date ? until.toISOString() : until;
  return { role, scope: ids as ScopedRole["scope"], ...(end !== undefined && { until: end }) };
}

// #region not-exported
export { asJson, assignedRoles, type Chain, idFor, idsFor, idText, isInForce, isPlainObject, valuesFor };
// #endregion
