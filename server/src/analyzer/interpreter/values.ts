import type { ArrowFunctionExpression, Function as FunctionNode, Node } from "oxc-parser";
import type { Site, Source } from "../source/source-file";

/** Marks a value as depending on who the caller is. A branch on such a value is a check. */
export interface Claim {
  kind: "session" | "secret" | "role" | "permission";
  site: Site;
  /** The roles or permissions asked for. */
  keys?: readonly string[];
  /** One of the keys is enough. */
  isAny?: boolean;
  isGenerated?: boolean;
  flaw?: "editable" | "browser" | "unverified";
}

export interface Known {
  is: "known";
  value: string | number | boolean | bigint | RegExp | null | undefined;
  claim?: Claim;
}

/** What only running the application would tell. The name says how it was reached: `pg:Pool().query`. */
export interface Unknown {
  is: "unknown";
  name: string;
  origin?: "user" | "request" | "secret";
  isTruthy?: boolean;
  claim?: Claim;
  /** The arguments of the calls that led here, in order. */
  calls?: readonly (readonly Value[])[];
}

export type Native = (args: readonly Value[], site: Site) => Value;

/** An object of the application's, or a model of a library's object or function. */
export interface Thing {
  is: "thing";
  fields: Map<string, Value>;
  /** Gives any other field. Without it, there is none. */
  other?: (name: string, site: Site) => Value;
  call?: Native;
  home?: Region;
}

export interface List {
  is: "list";
  items: Value[];
  /** It may have more items, or fewer. */
  isOpen?: boolean;
  home?: Region;
}

export interface Closure {
  is: "closure";
  node: FunctionNode | ArrowFunctionExpression;
  scope: Scope;
}

export interface Pending {
  is: "promise";
  /** Absent when it can only reject. */
  value?: Value;
  thrown: Value[];
}

/** What a caller gets. To "pass" is to hand the request to the next handler. */
export interface Reply {
  is: "reply";
  type: "content" | "empty" | "redirect" | "refusal" | "pass";
  site: Site;
  status?: number;
  /** It says "sign in" or "not allowed". */
  isDenial?: boolean;
  /** Where it was sent, if by a call that does not end the handler. */
  branch?: Branch;
}

interface Union {
  is: "union";
  options: readonly Value[];
}

export type Value = Known | Unknown | Thing | List | Closure | Pending | Reply | Union;

/** A stretch of code that runs whole or not at all: one call, or one arm of a branch that may go either way. */
export interface Region {
  /** The request in which it ran; none while modules load. */
  request?: object;
}

/** The chain of branches, each of which might not have been taken. */
export interface Branch {
  parent?: Branch;
}

export const isWithin = (inner: Branch | undefined, outer: Branch): boolean =>
  !!inner && (inner === outer || isWithin(inner.parent, outer));

export interface Binding {
  value: Value | (() => Value);
  home?: Region;
}

export interface Scope {
  source: Source;
  bindings: Map<string, Binding>;
  parent?: Scope;
  /** Where `var` puts its names. */
  isFunction?: boolean;
}

export const known = (value: Known["value"], claim?: Claim): Known => ({ is: "known", value, claim });
export const NOTHING = known(undefined);

export const unknown = (name = "", more?: Partial<Unknown>): Unknown => ({ is: "unknown", ...more, name });

export const thing = (fields: Record<string, Value>, other?: Thing["other"]): Thing => ({
  is: "thing",
  fields: new Map(Object.entries(fields)),
  other,
});

export const native = (call: Native, fields: Record<string, Value> = {}): Thing => ({
  ...thing(fields, (name) => unknown(name)),
  call,
});

export const optionsOf = (value: Value): readonly Value[] => (value.is === "union" ? value.options : [value]);

export const claimOf = (value: Value | undefined): Claim | undefined =>
  value?.is === "union"
    ? value.options.map(claimOf).find(Boolean)
    : value && "claim" in value
      ? value.claim
      : undefined;

export const textOf = (value: Value | undefined): string | undefined =>
  value?.is === "known" && typeof value.value === "string" ? value.value : undefined;

export const isFunction = (node: Node): node is Closure["node"] =>
  /^(Arrow)?Function(Expression|Declaration)$/.test(node.type);

export const isCallable = (value: Value): boolean => value.is === "closure" || (value.is === "thing" && !!value.call);

/** A field that the application's code has set. */
export const ownField = (value: Value | undefined, name: string): Value | undefined =>
  value?.is === "thing" ? value.fields.get(name) : undefined;

function isSame(a: Value, b: Value): boolean {
  if (a.is === "known" && b.is === "known") return a.value === b.value && a.claim?.kind === b.claim?.kind;
  if (a.is === "reply" && b.is === "reply") return a.type === b.type && a.status === b.status && a.type === "refusal";
  return a === b;
}

const MOST_OPTIONS = 24;

export function anyOf(values: readonly Value[]): Value {
  const options: Value[] = [];
  for (const value of values.flatMap(optionsOf)) {
    if (!options.some((other) => isSame(other, value))) options.push(value);
    if (options.length > MOST_OPTIONS) return unknown();
  }
  return options.length > 1 ? { is: "union", options } : (options[0] ?? NOTHING);
}

/** The values and what lies within them, a few levels deep. */
export function partsOf(values: readonly Value[], depth = 3): Value[] {
  if (depth < 0 || values.length > 200) return [];
  return values.flatMap(optionsOf).flatMap((value) => {
    const inner = value.is === "thing" ? [...value.fields.values()] : value.is === "list" ? value.items : [];
    return inner.length > 0 ? [value, ...partsOf(inner, depth - 1)] : [value];
  });
}

export const textsOf = (values: readonly Value[]): string[] => partsOf(values).flatMap((part) => textOf(part) ?? []);

/** Undefined when it could be either. */
export function truthOf(value: Value): boolean | undefined {
  if (value.is === "known") return Boolean(value.value);
  if (value.is === "unknown") return value.isTruthy;
  if (value.is !== "union") return true;
  const truths = new Set(value.options.map(truthOf));
  return truths.size === 1 ? [...truths][0] : undefined;
}
