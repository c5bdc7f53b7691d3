import type { CallExpression, NewExpression, Node, TaggedTemplateExpression } from "oxc-parser";
import { hasDirective, type Site, spelling } from "../source/source-file";
import { callBuiltIn } from "./built-ins";
import { extended, fieldAt } from "./fields";
import { END, type Run } from "./interpreter";
import { derived, isNullish } from "./operators";
import { bind, innerScope, siteOf } from "./scope";
import { deedOf, isAuthLike, isBookkeeping, isRateLimit, isRoutine } from "./side-effects";
import {
  anyOf,
  type Closure,
  claimOf,
  isCallable,
  known,
  NOTHING,
  optionsOf,
  partsOf,
  type Scope,
  textOf,
  type Unknown,
  unknown,
  type Value,
} from "./values";

const MOST_DEPTH = 60;

function enter(run: Run, { node, scope: outer }: Closure, args: readonly Value[], site: Site, self?: Value): Value {
  const { region, returned, jumps, inBrowser, stack } = run;
  // A wrapper may be used within itself, but a recursion has to end somewhere.
  if (stack.length > MOST_DEPTH || run.active.filter((other) => other === node).length > 2) return unknown();
  // From the browser, a server action is a request of its own.
  if (inBrowser && hasDirective(outer.source.body, "use server")) return unknown();
  const results: Value[] = [];
  Object.assign(run, { region: { ...region }, returned: results, jumps: [], stack: [...stack, site] });
  run.inBrowser ||= hasDirective(outer.source.body, "use client");
  run.entered.add(node);
  run.active.push(node);
  try {
    const scope = innerScope(outer, true);
    if (self && node.type !== "ArrowFunctionExpression") scope.bindings.set("this", { value: self });
    run.attempt(() => {
      for (const [at, param] of node.params.entries()) {
        const given: Value =
          param.type === "RestElement" ? { is: "list", items: args.slice(at) } : (args[at] ?? NOTHING);
        bind(run, param, given, scope, scope);
      }
      if (node.body?.type === "BlockStatement") run.execute(node.body.body, scope);
      results.push(node.body && node.body.type !== "BlockStatement" ? run.evaluate(node.body, scope) : NOTHING);
    });
  } finally {
    Object.assign(run, { region, returned, jumps, inBrowser, stack });
    run.active.pop();
  }
  if (results.length === 0) throw END;
  return anyOf(results);
}

/** A function of a package that has no model. It may call its callbacks, or not. */
function callOutside(run: Run, callee: Unknown, args: readonly Value[], site: Site): Value {
  if (run.region.request) {
    if (isAuthLike(callee)) run.doubt(site, "It makes a call that may be a check, but that the audit does not know.");
    const { claims } = run.trace;
    const before = claims.length;
    const hooks = partsOf(args, 1).filter(({ is }) => is === "closure");
    for (const callback of new Set([...args.filter(isCallable), ...hooks]))
      run.perhaps(() => run.settle(run.call(callback, [unknown("given"), unknown("given"), unknown("given")], site)));
    if (claims.length > before)
      run.doubt(site, "It looks up the caller in a callback, which a package may call or not.");
  }
  const parts = partsOf(args);
  for (const part of parts)
    if (part.is === "promise" && run.trace.unawaited.delete(part))
      run.doubt(site, "A check is handed on as a promise.");
  const isCopy = /(parse|Parse|parseAsync|decode|Decode|URL|String|from|fromEntries|atob|Hmac|update)$/.test(
    callee.name,
  );
  const aboutUser = parts.filter((part) => claimOf(part)?.kind === "session");
  const made = derived([callee, ...(isCopy ? parts : aboutUser)]);
  const calls = [...(callee.calls ?? []).slice(-12), args];
  return { ...made, is: "unknown", name: extended(callee.name, "()"), calls };
}

export function call(run: Run, callee: Value, args: readonly Value[], site: Site, self?: Value): Value {
  return run.each(callee, (option) => {
    if (option.is === "closure") {
      const work = (): Value => enter(run, option, args, site, self);
      if (option.node.generator) {
        // Its body runs only as far as somebody iterates.
        run.perhaps(work);
        return unknown();
      }
      return option.node.async ? run.promise(site, work) : work();
    }
    if (option.is === "thing" && option.call) return option.call(args, site);
    if (option.is === "unknown")
      return run.models.callLibrary(run, option, args, site) ?? callOutside(run, option, args, site);
    return isNullish(option) && claimOf(option) ? known(undefined, claimOf(option)) : unknown();
  });
}

function argumentsOf(run: Run, nodes: readonly Node[], scope: Scope): Value[] {
  return nodes.flatMap((node) => {
    const value = run.evaluate(node, scope);
    return node.type === "SpreadElement" && value.is === "list" ? value.items.slice(0, 100) : [value];
  });
}

/** Whether a `?.` may skip the call, and its arguments with it. */
function isOptional(node: Node): boolean {
  if (node.type === "CallExpression") return node.optional || isOptional(node.callee);
  return node.type === "MemberExpression" && (node.optional || isOptional(node.object));
}

/** A call as it is written. Besides its result, it notes what it does to the world. */
export function evaluateCall(
  run: Run,
  node: CallExpression | NewExpression | TaggedTemplateExpression,
  scope: Scope,
  use: "kept" | "awaited" | "dropped",
): Value {
  const site = siteOf(node, scope);
  const target = node.type === "TaggedTemplateExpression" ? node.tag : node.callee;
  const member = target.type === "MemberExpression" ? target : undefined;
  const name = member?.computed ? "" : spelling(member?.property ?? target);
  const self = member && run.evaluate(member.object, scope);
  const plain = member ? undefined : run.evaluate(target, scope);
  const given = (): Value[] =>
    argumentsOf(run, node.type === "TaggedTemplateExpression" ? [node.quasi] : node.arguments, scope);
  const args = isOptional(node) ? (run.perhaps(given)?.result ?? []) : given();
  if (name === "require" && !member && textOf(args[0])) return run.load(scope.source, textOf(args[0]) ?? "");

  const { trace } = run;
  run.here = site;
  const written = scope.source.text.slice(Math.max(target.start, target.end - 80), target.end);
  if (isRateLimit(written)) trace.limitsRate = true;
  const invoke = (callee: Value, owner?: Value): Value => {
    const isOutside = optionsOf(callee).some(({ is }) => is === "unknown");
    const routine = isRoutine(callee, written);
    const before = trace.claims.length + trace.checks.length;
    if (!routine) trace.work.add(node);
    const hasData = partsOf(args).some(({ is }) => is === "unknown");
    if (isOutside && !isBookkeeping(written) && (!routine || hasData || name === "set")) run.goOn(node);
    const done = trace.deeds.length;
    const result = run.call(callee, args, site, owner);
    if (isBookkeeping(written) && !args.some(isCallable)) trace.deeds.length = done;
    const isCheck = trace.claims.length + trace.checks.length > before && !isOutside;
    const isModelled = isOutside ? result.is !== "unknown" : callee.is !== "closure";
    if (routine || isCheck || isModelled || node.type === "NewExpression" || run.inBrowser) return result;
    const type = deedOf({ callee, name, args, use, isOutside, isMethod: !!member });
    if (type) run.did(type, site);
    return result;
  };
  if (!member || !self) return invoke(plain ?? unknown());
  return run.each(
    self,
    (owner) =>
      callBuiltIn(run, owner, name, args, site) ??
      invoke(run.models.ownGuard(run, written) ?? fieldAt(run, owner, member, scope), owner),
  );
}
