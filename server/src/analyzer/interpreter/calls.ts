import type { CallExpression, NewExpression, Node, TaggedTemplateExpression } from "oxc-parser";
import { hasDirective, identifierText, type Site } from "../source/source-file";
import { callBuiltIn } from "./built-ins";
import { appendToName, evaluateMember } from "./fields";
import { type Interpreter, PATH_END } from "./interpreter";
import { derivedFrom, isNullish } from "./operators";
import { bind, innerScope, siteOf } from "./scope";
import { classifySideEffect, isAuthLike, isHarmless, isLoggingOrRateLimit, isRateLimit } from "./side-effects";
import {
  alternativesOf,
  type Closure,
  claimOf,
  isCallable,
  known,
  nestedValues,
  type Scope,
  stringOf,
  UNDEFINED,
  type UnknownValue,
  unionOf,
  unknown,
  type Value,
} from "./values";

const MAX_CALL_DEPTH = 60;

function callClosure(
  interpreter: Interpreter,
  { node, scope: outer }: Closure,
  args: readonly Value[],
  site: Site,
  self?: Value,
): Value {
  const { region, returned, jumps, inBrowser, stack } = interpreter;
  // A function may be on the stack three times, which allows nested use of one wrapper but cuts off recursion.
  if (stack.length > MAX_CALL_DEPTH || interpreter.activeFunctions.filter((other) => other === node).length > 2)
    return unknown();
  // When browser code calls a server action, that is a separate request, which is analysed separately.
  if (inBrowser && hasDirective(outer.source.body, "use server")) return unknown();
  const results: Value[] = [];
  Object.assign(interpreter, { region: { ...region }, returned: results, jumps: [], stack: [...stack, site] });
  interpreter.inBrowser ||= hasDirective(outer.source.body, "use client");
  interpreter.calledFunctions.add(node);
  interpreter.activeFunctions.push(node);
  try {
    const scope = innerScope(outer, true);
    if (self && node.type !== "ArrowFunctionExpression") scope.bindings.set("this", { value: self });
    interpreter.runPath(() => {
      for (const [index, param] of node.params.entries()) {
        const argument: Value =
          param.type === "RestElement" ? { is: "list", items: args.slice(index) } : (args[index] ?? UNDEFINED);
        bind(interpreter, param, argument, scope, scope);
      }
      if (node.body?.type === "BlockStatement") interpreter.execute(node.body.body, scope);
      results.push(
        node.body && node.body.type !== "BlockStatement" ? interpreter.evaluate(node.body, scope) : UNDEFINED,
      );
    });
  } finally {
    Object.assign(interpreter, { region, returned, jumps, inBrowser, stack });
    interpreter.activeFunctions.pop();
  }
  if (results.length === 0) throw PATH_END;
  return unionOf(results);
}

/** Calls a package's function that has no model. Its callbacks are treated as code that may or may not run. */
function callExternal(interpreter: Interpreter, callee: UnknownValue, args: readonly Value[], site: Site): Value {
  if (interpreter.region.request) {
    if (isAuthLike(callee))
      interpreter.recordUncertainty(site, "It makes a call that may be a check, but that the audit does not know.");
    const { claims } = interpreter.trace;
    const before = claims.length;
    const hooks = nestedValues(args, 1).filter(({ is }) => is === "closure");
    for (const callback of new Set([...args.filter(isCallable), ...hooks]))
      interpreter.runConditionally(() =>
        interpreter.awaitValue(
          interpreter.call(callback, [unknown("given"), unknown("given"), unknown("given")], site),
        ),
      );
    if (claims.length > before)
      interpreter.recordUncertainty(site, "It looks up the caller in a callback, which a package may call or not.");
  }
  const parts = nestedValues(args);
  for (const part of parts)
    if (part.is === "promise" && interpreter.trace.unawaited.delete(part))
      interpreter.recordUncertainty(site, "A check is handed on as a promise.");
  const isCopy = /(parse|Parse|parseAsync|decode|Decode|URL|String|from|fromEntries|atob|Hmac|update)$/.test(
    callee.name,
  );
  const sessionValues = parts.filter((part) => claimOf(part)?.kind === "session");
  const returnValue = derivedFrom([callee, ...(isCopy ? parts : sessionValues)]);
  const calls = [...(callee.calls ?? []).slice(-12), args];
  return { ...returnValue, is: "unknown", name: appendToName(callee.name, "()"), calls };
}

export function call(interpreter: Interpreter, callee: Value, args: readonly Value[], site: Site, self?: Value): Value {
  return interpreter.mapAlternatives(callee, (alternative) => {
    if (alternative.is === "closure") {
      const work = (): Value => callClosure(interpreter, alternative, args, site, self);
      if (alternative.node.generator) {
        // A generator's body runs only if something iterates over it.
        interpreter.runConditionally(work);
        return unknown();
      }
      return alternative.node.async ? interpreter.runAsync(site, work) : work();
    }
    if (alternative.is === "object" && alternative.call) return alternative.call(args, site);
    if (alternative.is === "unknown")
      return (
        interpreter.models.callLibrary(interpreter, alternative, args, site) ??
        callExternal(interpreter, alternative, args, site)
      );
    return isNullish(alternative) && claimOf(alternative) ? known(undefined, claimOf(alternative)) : unknown();
  });
}

function argumentsOf(interpreter: Interpreter, nodes: readonly Node[], scope: Scope): Value[] {
  return nodes.flatMap((node) => {
    const value = interpreter.evaluate(node, scope);
    return node.type === "SpreadElement" && value.is === "list" ? value.items.slice(0, 100) : [value];
  });
}

/** Whether optional chaining may skip the call and the evaluation of its arguments. */
function isOptional(node: Node): boolean {
  if (node.type === "CallExpression") return node.optional || isOptional(node.callee);
  return node.type === "MemberExpression" && (node.optional || isOptional(node.object));
}

/** Evaluates a call expression and records its side effects. `use` says what the code does with the result. */
export function evaluateCall(
  interpreter: Interpreter,
  node: CallExpression | NewExpression | TaggedTemplateExpression,
  scope: Scope,
  use: "kept" | "awaited" | "dropped",
): Value {
  const site = siteOf(node, scope);
  const target = node.type === "TaggedTemplateExpression" ? node.tag : node.callee;
  const member = target.type === "MemberExpression" ? target : undefined;
  const name = member?.computed ? "" : identifierText(member?.property ?? target);
  const self = member && interpreter.evaluate(member.object, scope);
  const directCallee = member ? undefined : interpreter.evaluate(target, scope);
  const argumentValues = (): Value[] =>
    argumentsOf(interpreter, node.type === "TaggedTemplateExpression" ? [node.quasi] : node.arguments, scope);
  const args = isOptional(node) ? (interpreter.runConditionally(argumentValues)?.result ?? []) : argumentValues();
  if (name === "require" && !member && stringOf(args[0]))
    return interpreter.load(scope.source, stringOf(args[0]) ?? "");

  const { trace } = interpreter;
  interpreter.currentSite = site;
  const calleeText = scope.source.text.slice(Math.max(target.start, target.end - 80), target.end);
  if (isRateLimit(calleeText)) trace.limitsRate = true;
  const invoke = (callee: Value, owner?: Value): Value => {
    const isExternal = alternativesOf(callee).some(({ is }) => is === "unknown");
    const harmless = isHarmless(callee, calleeText);
    const before = trace.claims.length + trace.checks.length;
    if (!harmless) trace.reached.add(node);
    const hasData = nestedValues(args).some(({ is }) => is === "unknown");
    if (isExternal && !isLoggingOrRateLimit(calleeText) && (!harmless || hasData || name === "set"))
      interpreter.recordProgress(node);
    const sideEffectCount = trace.sideEffects.length;
    const result = interpreter.call(callee, args, site, owner);
    if (isLoggingOrRateLimit(calleeText) && !args.some(isCallable)) trace.sideEffects.length = sideEffectCount;
    const isCheck = trace.claims.length + trace.checks.length > before && !isExternal;
    const isModelled = isExternal ? result.is !== "unknown" : callee.is !== "closure";
    if (harmless || isCheck || isModelled || node.type === "NewExpression" || interpreter.inBrowser) return result;
    const type = classifySideEffect({ callee, name, args, use, isExternal, isMethod: !!member });
    if (type) interpreter.recordSideEffect(type, site);
    return result;
  };
  if (!member || !self) return invoke(directCallee ?? unknown());
  return interpreter.mapAlternatives(
    self,
    (owner) =>
      callBuiltIn(interpreter, owner, name, args, site) ??
      invoke(
        interpreter.models.customGuard(interpreter, calleeText) ?? evaluateMember(interpreter, owner, member, scope),
        owner,
      ),
  );
}
