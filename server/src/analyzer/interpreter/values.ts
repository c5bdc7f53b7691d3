import type { ArrowFunctionExpression, Function as FunctionNode, Node } from "oxc-parser";
import type { Site, SourceFile } from "../source/source-file";

/** Marks a value as depending on who the caller is. A branch on such a value is recorded as an access check. */
export interface Claim {
  kind: "session" | "secret" | "role" | "permission";
  site: Site;
  /** The roles or permissions asked for. */
  keys?: readonly string[];
  /** The caller needs any one of `keys`, rather than all of them. */
  isAny?: boolean;
  /** The claim comes from a guard that Rolegrid generates. */
  isGenerated?: boolean;
  /** Why it cannot be trusted: the caller can edit it, it is read in the browser, or nothing has verified it. */
  weakness?: "editable" | "browser" | "unverified";
}

/** A primitive or a regular expression whose exact value is known. */
export interface KnownValue {
  is: "known";
  value: string | number | boolean | bigint | RegExp | null | undefined;
  claim?: Claim;
}

/** A value that only running the application would reveal. `name` is its access path, such as `pg:Pool().query`. */
export interface UnknownValue {
  is: "unknown";
  name: string;
  /** Taint: the value derives from the signed-in user, from the request, or from a secret of the server's. */
  origin?: "user" | "request" | "secret";
  isTruthy?: boolean;
  claim?: Claim;
  /** The arguments of each call in the access path, in order. */
  calls?: readonly (readonly Value[])[];
}

/** A function of the application's runtime or packages, implemented by the analyzer. */
export type NativeFunction = (args: readonly Value[], site: Site) => Value;

/** An object of the application's, or a model of a library's object or function. */
export interface ObjectValue {
  is: "object";
  fields: Map<string, Value>;
  /** Supplies the fields that are not in `fields`. Without it, they are undefined. */
  fallback?: (name: string, site: Site) => Value;
  call?: NativeFunction;
  createdIn?: Region;
}

export interface ListValue {
  is: "list";
  items: Value[];
  /** The real array may have more or fewer items than `items`. */
  isOpen?: boolean;
  createdIn?: Region;
}

export interface Closure {
  is: "closure";
  node: FunctionNode | ArrowFunctionExpression;
  scope: Scope;
}

export interface PromiseValue {
  is: "promise";
  /** Absent if the promise always rejects. */
  value?: Value;
  thrown: Value[];
}

/** One way in which a request can end. "pass" means that it goes on to the next handler. */
export interface Outcome {
  is: "outcome";
  type: "content" | "empty" | "redirect" | "refusal" | "pass";
  site: Site;
  status?: number;
  /** The response tells the caller to sign in, or that they are not allowed. */
  isDenial?: boolean;
  /** The branch that sent it. Set for calls such as `res.json()`, after which the handler keeps running. */
  branch?: Branch;
}

/** A value that differs between execution paths. */
interface UnionValue {
  is: "union";
  alternatives: readonly Value[];
}

export type Value = KnownValue | UnknownValue | ObjectValue | ListValue | Closure | PromiseValue | Outcome | UnionValue;

/**
 * Code that runs as a unit: one function call, or one side of an undecided branch. An assignment to a variable of the
 * current region replaces its value. An assignment from another region only adds an alternative.
 */
export interface Region {
  /** Identifies the request that the region belongs to. Absent while modules load. */
  request?: object;
}

/** A branch that may not be taken, linked to the branch that encloses it. */
export interface Branch {
  parent?: Branch;
}

export const isWithin = (inner: Branch | undefined, outer: Branch): boolean =>
  !!inner && (inner === outer || isWithin(inner.parent, outer));

export interface Binding {
  value: Value | (() => Value);
  createdIn?: Region;
}

export interface Scope {
  source: SourceFile;
  bindings: Map<string, Binding>;
  parent?: Scope;
  /** A function or module scope, which is where `var` declares its names. */
  isFunction?: boolean;
}

export const known = (value: KnownValue["value"], claim?: Claim): KnownValue => ({ is: "known", value, claim });
export const UNDEFINED = known(undefined);

export const unknown = (name = "", more?: Partial<UnknownValue>): UnknownValue => ({ is: "unknown", ...more, name });

export const objectValue = (fields: Record<string, Value>, fallback?: ObjectValue["fallback"]): ObjectValue => ({
  is: "object",
  fields: new Map(Object.entries(fields)),
  fallback,
});

export const nativeFunction = (call: NativeFunction, fields: Record<string, Value> = {}): ObjectValue => ({
  ...objectValue(fields, (name) => unknown(name)),
  call,
});

export const alternativesOf = (value: Value): readonly Value[] => (value.is === "union" ? value.alternatives : [value]);

export const claimOf = (value: Value | undefined): Claim | undefined =>
  value?.is === "union"
    ? value.alternatives.map(claimOf).find(Boolean)
    : value && "claim" in value
      ? value.claim
      : undefined;

export const stringOf = (value: Value | undefined): string | undefined =>
  value?.is === "known" && typeof value.value === "string" ? value.value : undefined;

export const isFunction = (node: Node): node is Closure["node"] =>
  /^(Arrow)?Function(Expression|Declaration)$/.test(node.type);

export const isCallable = (value: Value): boolean => value.is === "closure" || (value.is === "object" && !!value.call);

/** Reads a field that was set explicitly, ignoring the object's `fallback`. */
export const ownField = (value: Value | undefined, name: string): Value | undefined =>
  value?.is === "object" ? value.fields.get(name) : undefined;

function isSameValue(a: Value, b: Value): boolean {
  if (a.is === "known" && b.is === "known") return a.value === b.value && a.claim?.kind === b.claim?.kind;
  if (a.is === "outcome" && b.is === "outcome")
    return a.type === b.type && a.status === b.status && a.type === "refusal";
  return a === b;
}

const MAX_ALTERNATIVES = 24;

/** Joins the values of several paths. Too many alternatives widen to an unknown value. */
export function unionOf(values: readonly Value[]): Value {
  const alternatives: Value[] = [];
  for (const value of values.flatMap(alternativesOf)) {
    if (!alternatives.some((other) => isSameValue(other, value))) alternatives.push(value);
    if (alternatives.length > MAX_ALTERNATIVES) return unknown();
  }
  return alternatives.length > 1 ? { is: "union", alternatives } : (alternatives[0] ?? UNDEFINED);
}

/** The values, plus their fields and items down to `depth` levels. */
export function nestedValues(values: readonly Value[], depth = 3): Value[] {
  if (depth < 0 || values.length > 200) return [];
  return values.flatMap(alternativesOf).flatMap((value) => {
    const inner = value.is === "object" ? [...value.fields.values()] : value.is === "list" ? value.items : [];
    return inner.length > 0 ? [value, ...nestedValues(inner, depth - 1)] : [value];
  });
}

export const stringsIn = (values: readonly Value[]): string[] =>
  nestedValues(values).flatMap((part) => stringOf(part) ?? []);

/** Undefined if the value could be truthy or falsy. */
export function truthinessOf(value: Value): boolean | undefined {
  if (value.is === "known") return Boolean(value.value);
  if (value.is === "unknown") return value.isTruthy;
  if (value.is !== "union") return true;
  const truths = new Set(value.alternatives.map(truthinessOf));
  return truths.size === 1 ? [...truths][0] : undefined;
}
