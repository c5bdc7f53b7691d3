// The methods of text, lists and promises that checks are commonly written with.
import { fits, wordsOf } from "../source/patterns";
import type { Site } from "../source/source-file";
import { isHolding, meets } from "./identity";
import type { Run } from "./interpreter";
import { compare, derived, negate } from "./operators";
import { noteChange } from "./scope";
import {
  anyOf,
  claimOf,
  isCallable,
  type Known,
  known,
  type List,
  NOTHING,
  native,
  type Pending,
  textOf,
  truthOf,
  unknown,
  type Value,
} from "./values";

const TEXT_METHODS =
  /^(startsWith|endsWith|includes|indexOf|toLowerCase|toUpperCase|trim|slice|substring|split|toString)$/;

function onKnown({ value, claim }: Known, name: string, args: readonly Value[]): Value | undefined {
  const given = args.flatMap((arg) => (arg.is === "known" ? [arg.value] : []));
  if (value === null || value === undefined) return known(undefined, claim);
  const [pattern, text] = name === "test" ? [value, given[0]] : [given[0], value];
  if (pattern instanceof RegExp && typeof text === "string" && ["test", "match"].includes(name)) {
    const found = fits(pattern, text);
    return found === false ? known(name === "test" ? false : null) : unknown("text", { isTruthy: found });
  }
  if (typeof value !== "string" || !TEXT_METHODS.test(name) || given.length < args.length || pattern instanceof RegExp)
    return derived(args, "text");
  const result = Reflect.get(String.prototype, name).apply(value, given);
  return Array.isArray(result) ? { is: "list", items: result.map((part) => known(part)) } : known(result, claim);
}

function someOf(results: readonly Value[], isOpen = false): Value {
  const claim = results.map(claimOf).find(Boolean);
  const truths = results.map(truthOf);
  if (truths.includes(true)) return known(true, claim);
  return isOpen || truths.includes(undefined) ? unknown("", { claim }) : known(false, claim);
}

/** The answer of a callback after which the method looks no further. */
const STOPS_AT = new Map(Object.entries({ some: true, find: true, every: false }));

/** Middleware that may have been taken out of its list guards nothing for sure. */
const mayBeGone = (item: Value): Value => (isCallable(item) ? anyOf([item, NOTHING]) : item);

function onList(run: Run, list: List, name: string, args: readonly Value[], site: Site): Value {
  const [first = NOTHING] = args;
  const items = list.items.slice(0, 100);
  const isOpen = list.isOpen || items.length < list.items.length;
  const results = (): Value[] => {
    const found: Value[] = [];
    let mayBeOver = isOpen;
    for (const [at, item] of (isOpen ? [...items, unknown()] : items).entries()) {
      const work = (): Value => run.call(first, [item, known(at)], site);
      const result: Value = mayBeOver ? (run.perhaps(work)?.result ?? NOTHING) : work();
      found.push(result);
      mayBeOver ||= STOPS_AT.has(name) && (truthOf(result) ?? STOPS_AT.get(name)) === STOPS_AT.get(name);
    }
    return found;
  };
  switch (name) {
    case "includes":
    case "has":
      return someOf(
        items.map((item) => compare(run, "===", item, first)),
        isOpen,
      );
    case "some":
      return someOf(results(), isOpen);
    case "every":
      return negate(someOf(results().map(negate), isOpen));
    case "map":
    case "forEach":
      return { is: "list", items: results(), isOpen, home: run.region };
    case "filter":
    case "find": {
      const truths = results().map(truthOf);
      const kept = items.flatMap((item, at) => (truths[at] === false ? [] : truths[at] ? item : mayBeGone(item)));
      const isUnsure = isOpen || truths.includes(undefined);
      if (name === "filter") return { is: "list", items: kept, isOpen: isUnsure, home: run.region };
      return isUnsure || !list.home?.request ? unknown("found") : (kept[0] ?? NOTHING);
    }
  }
  if (/^(push|pop|shift|unshift|splice|add|delete|clear)$/.test(name)) {
    noteChange(run, list, site);
    list.isOpen = true;
    if (!/^(push|unshift|add)$/.test(name)) list.items = list.items.map(mayBeGone);
  }
  for (const callback of args.filter(isCallable)) run.perhaps(() => run.call(callback, [unknown(), unknown()], site));
  return derived(args, "Array");
}

function onPromise(run: Run, promise: Pending, name: string, args: readonly Value[], site: Site): Value {
  const [onValue, onError] = name === "then" ? args : name === "catch" ? [undefined, args[0]] : [];
  return run.promise(site, () => {
    const succeed = (): Value => {
      const value = run.settle(onError ? { ...promise, thrown: [] } : promise);
      return onValue ? run.call(onValue, [value], site) : value;
    };
    run.trace.unawaited.delete(promise);
    if (name === "finally") run.settle(run.call(args[0] ?? NOTHING, [], site));
    const fail = (): Value => run.call(onError ?? NOTHING, [anyOf([...promise.thrown, unknown("Error()")])], site);
    return onError ? run.either([succeed, fail]) : succeed();
  });
}

/** Undefined when the method is an ordinary field of its owner. */
export function callBuiltIn(
  run: Run,
  owner: Value,
  name: string,
  args: readonly Value[],
  site: Site,
): Value | undefined {
  const [first = NOTHING] = args;
  if (owner.is === "known") return onKnown(owner, name, args);
  if (owner.is === "list") return onList(run, owner, name, args, site);
  if (owner.is === "promise") return onPromise(run, owner, name, args, site);
  if (isCallable(owner) && name === "bind")
    return native((more, at) => run.call(owner, [...args.slice(1), ...more], at, first));
  if (isCallable(owner) && name === "call") return run.call(owner, args.slice(1), site, first);
  if (isCallable(owner) && name === "apply")
    return run.call(owner, args[1]?.is === "list" ? args[1].items : [], site, first);
  if (owner.is !== "unknown") return undefined;
  if (isHolding(owner) && ["includes", "has"].includes(name)) return compare(run, "===", owner, first);
  if (isHolding(owner) && name === "split") return owner;
  if (isHolding(owner) && name === "some") return run.call(first, [owner], site);
  if (/^(toLowerCase|toUpperCase|toString|trim)$/.test(name)) return owner;
  const key = textOf(first);
  if (owner.origin === "request" && name === "get" && key) return run.field(owner, wordsOf(key), site);
  const asker = claimOf(first);
  // A list of administrators in the environment.
  if (name === "includes" && /\benv\./.test(owner.name) && asker && first.is === "unknown")
    return meets(run, { ...asker, kind: "role" });
  return undefined;
}
