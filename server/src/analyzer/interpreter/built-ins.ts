// The built-in methods of strings, arrays, sets, promises and functions that access checks commonly use.
import { testWithTimeout, wordsOf } from "../source/patterns";
import type { Site } from "../source/source-file";
import { isCallerPrivilege, meetsClaim } from "./identity";
import type { Interpreter } from "./interpreter";
import { compare, derivedFrom, negate } from "./operators";
import { recordMutation } from "./scope";
import {
  claimOf,
  isCallable,
  type KnownValue,
  known,
  type ListValue,
  nativeFunction,
  type PromiseValue,
  stringOf,
  truthinessOf,
  UNDEFINED,
  unionOf,
  unknown,
  type Value,
} from "./values";

const STRING_METHODS =
  /^(startsWith|endsWith|includes|indexOf|toLowerCase|toUpperCase|trim|slice|substring|split|toString)$/;

function callPrimitiveMethod({ value, claim }: KnownValue, name: string, args: readonly Value[]): Value | undefined {
  const knownArgs = args.flatMap((arg) => (arg.is === "known" ? [arg.value] : []));
  if (value === null || value === undefined) return known(undefined, claim);
  const [pattern, text] = name === "test" ? [value, knownArgs[0]] : [knownArgs[0], value];
  if (pattern instanceof RegExp && typeof text === "string" && ["test", "match"].includes(name)) {
    const found = testWithTimeout(pattern, text);
    return found === false ? known(name === "test" ? false : null) : unknown("text", { isTruthy: found });
  }
  if (
    typeof value !== "string" ||
    !STRING_METHODS.test(name) ||
    knownArgs.length < args.length ||
    pattern instanceof RegExp
  )
    return derivedFrom(args, "text");
  const result = Reflect.get(String.prototype, name).apply(value, knownArgs);
  return Array.isArray(result) ? { is: "list", items: result.map((part) => known(part)) } : known(result, claim);
}

function someOf(results: readonly Value[], isOpen = false): Value {
  const claim = results.map(claimOf).find(Boolean);
  const truths = results.map(truthinessOf);
  if (truths.includes(true)) return known(true, claim);
  return isOpen || truths.includes(undefined) ? unknown("", { claim }) : known(false, claim);
}

/** For each array method, the callback result that stops the iteration. */
const SHORT_CIRCUITS_ON = new Map(Object.entries({ some: true, find: true, every: false }));

/** A function that may have been removed from a list, such as a list of middleware, cannot count as a guard. */
const possiblyRemoved = (item: Value): Value => (isCallable(item) ? unionOf([item, UNDEFINED]) : item);

function callListMethod(
  interpreter: Interpreter,
  list: ListValue,
  name: string,
  args: readonly Value[],
  site: Site,
): Value {
  const [first = UNDEFINED] = args;
  const items = list.items.slice(0, 100);
  const isOpen = list.isOpen || items.length < list.items.length;
  const results = (): Value[] => {
    const found: Value[] = [];
    let mayHaveStopped = isOpen;
    for (const [index, item] of (isOpen ? [...items, unknown()] : items).entries()) {
      const work = (): Value => interpreter.call(first, [item, known(index)], site);
      const result: Value = mayHaveStopped ? (interpreter.runConditionally(work)?.result ?? UNDEFINED) : work();
      found.push(result);
      mayHaveStopped ||=
        SHORT_CIRCUITS_ON.has(name) &&
        (truthinessOf(result) ?? SHORT_CIRCUITS_ON.get(name)) === SHORT_CIRCUITS_ON.get(name);
    }
    return found;
  };
  switch (name) {
    case "includes":
    case "has":
      return someOf(
        items.map((item) => compare(interpreter, "===", item, first)),
        isOpen,
      );
    case "some":
      return someOf(results(), isOpen);
    case "every":
      return negate(someOf(results().map(negate), isOpen));
    case "map":
    case "forEach":
      return { is: "list", items: results(), isOpen, createdIn: interpreter.region };
    case "filter":
    case "find": {
      const truths = results().map(truthinessOf);
      const kept = items.flatMap((item, index) =>
        truths[index] === false ? [] : truths[index] ? item : possiblyRemoved(item),
      );
      const isUnsure = isOpen || truths.includes(undefined);
      if (name === "filter") return { is: "list", items: kept, isOpen: isUnsure, createdIn: interpreter.region };
      return isUnsure || !list.createdIn?.request ? unknown("found") : (kept[0] ?? UNDEFINED);
    }
  }
  if (/^(push|pop|shift|unshift|splice|add|delete|clear)$/.test(name)) {
    recordMutation(interpreter, list, site);
    list.isOpen = true;
    if (!/^(push|unshift|add)$/.test(name)) list.items = list.items.map(possiblyRemoved);
  }
  for (const callback of args.filter(isCallable))
    interpreter.runConditionally(() => interpreter.call(callback, [unknown(), unknown()], site));
  return derivedFrom(args, "Array");
}

function callPromiseMethod(
  interpreter: Interpreter,
  promise: PromiseValue,
  name: string,
  args: readonly Value[],
  site: Site,
): Value {
  const [onValue, onError] = name === "then" ? args : name === "catch" ? [undefined, args[0]] : [];
  return interpreter.runAsync(site, () => {
    const succeed = (): Value => {
      const value = interpreter.awaitValue(onError ? { ...promise, thrown: [] } : promise);
      return onValue ? interpreter.call(onValue, [value], site) : value;
    };
    interpreter.trace.unawaited.delete(promise);
    if (name === "finally") interpreter.awaitValue(interpreter.call(args[0] ?? UNDEFINED, [], site));
    const fail = (): Value =>
      interpreter.call(onError ?? UNDEFINED, [unionOf([...promise.thrown, unknown("Error()")])], site);
    return onError ? interpreter.fork([succeed, fail]) : succeed();
  });
}

/** Calls a built-in method of `owner`. Returns undefined if `name` is not one. */
export function callBuiltIn(
  interpreter: Interpreter,
  owner: Value,
  name: string,
  args: readonly Value[],
  site: Site,
): Value | undefined {
  const [first = UNDEFINED] = args;
  if (owner.is === "known") return callPrimitiveMethod(owner, name, args);
  if (owner.is === "list") return callListMethod(interpreter, owner, name, args, site);
  if (owner.is === "promise") return callPromiseMethod(interpreter, owner, name, args, site);
  if (isCallable(owner) && name === "bind")
    return nativeFunction((more, callSite) => interpreter.call(owner, [...args.slice(1), ...more], callSite, first));
  if (isCallable(owner) && name === "call") return interpreter.call(owner, args.slice(1), site, first);
  if (isCallable(owner) && name === "apply")
    return interpreter.call(owner, args[1]?.is === "list" ? args[1].items : [], site, first);
  if (owner.is !== "unknown") return undefined;
  if (isCallerPrivilege(owner) && ["includes", "has"].includes(name)) return compare(interpreter, "===", owner, first);
  if (isCallerPrivilege(owner) && name === "split") return owner;
  if (isCallerPrivilege(owner) && name === "some") return interpreter.call(first, [owner], site);
  if (/^(toLowerCase|toUpperCase|toString|trim)$/.test(name)) return owner;
  const key = stringOf(first);
  if (owner.origin === "request" && name === "get" && key) return interpreter.field(owner, wordsOf(key), site);
  const callerClaim = claimOf(first);
  // `process.env.ADMINS.includes(user.email)` is a role check.
  if (name === "includes" && /\benv\./.test(owner.name) && callerClaim && first.is === "unknown")
    return meetsClaim(interpreter, { ...callerClaim, kind: "role" });
  return undefined;
}
