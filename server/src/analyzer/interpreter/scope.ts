import type { Node } from "oxc-parser";
import { type Site, spelling } from "../source/source-file";
import type { Run } from "./interpreter";
import { anyOf, type Binding, optionsOf, type Scope, type Thing, textOf, unknown, type Value } from "./values";

export const siteOf = (node: Node, { source }: Scope): Site => ({ source, at: node.start, node });

export const innerScope = (parent: Scope, isFunction = false): Scope => ({
  source: parent.source,
  bindings: new Map(),
  parent,
  isFunction,
});

export function bindingOf(name: string, scope: Scope | undefined): Binding | undefined {
  return scope && (scope.bindings.get(name) ?? bindingOf(name, scope.parent));
}

/** An import is loaded when it is first read. */
export const valueIn = ({ value }: Binding): Value => (typeof value === "function" ? value() : value);

/** Undefined when it is computed from something unknown. */
export function keyOf(run: Run, key: Node, isComputed: boolean, scope: Scope): string | undefined {
  return isComputed ? textOf(run.evaluate(key, scope)) : spelling(key);
}

/** Changing what outlives the request is a write. */
export function noteChange(run: Run, { home }: Pick<Thing, "home">, site: Site): void {
  if (home && run.region.request && !home.request) run.did("write", site);
}

/** After a write to fields that cannot be named, none is sure to keep its plain value. */
export function mayOverwrite({ fields }: Thing, valueFor: (name: string) => Value): void {
  for (const [name, old] of fields) if (old.is === "known") fields.set(name, anyOf([old, valueFor(name)]));
}

function setField(run: Run, owner: Value, name: string | undefined, value: Value, site: Site): void {
  for (const option of optionsOf(owner)) {
    if (option.is === "list") option.isOpen = true;
    if (option.is === "list" || option.is === "thing") noteChange(run, option, site);
    if (option.is !== "thing") continue;
    if (name === undefined) {
      mayOverwrite(option, () => value);
      option.other = () => unknown();
    } else {
      // While modules load, only a flag that some branch sets is left in doubt, so that exports stay whole.
      const isSetUp = !run.region.request && !(run.branch.parent && option.fields.get(name)?.is === "known");
      const isCertain = option === owner && (option.home === run.region || isSetUp);
      option.fields.set(name, isCertain ? value : anyOf([run.field(option, name, site), value]));
    }
  }
}

/** Gives each name of the pattern its part of the value: as a new variable, or else by assignment. */
export function bind(run: Run, pattern: Node, value: Value, scope: Scope, into?: Scope): void {
  const site = siteOf(pattern, scope);
  const bindPart = (part: Node, partValue: Value): void => bind(run, part, partValue, scope, into);
  switch (pattern.type) {
    case "Identifier": {
      const binding = into ? undefined : bindingOf(pattern.name, scope);
      if (binding && binding.home !== run.region && value.is === "known") run.trace.reassignments++;
      if (!binding) (into ?? scope).bindings.set(pattern.name, { value, home: run.region });
      else binding.value = binding.home === run.region ? value : anyOf([valueIn(binding), value]);
      return;
    }
    case "MemberExpression": {
      const owner = run.evaluate(pattern.object, scope);
      setField(run, owner, keyOf(run, pattern.property, pattern.computed, scope), value, site);
      return;
    }
    case "AssignmentPattern": {
      const fill = (option: Value): Value =>
        option.is === "known" && option.value === undefined ? run.evaluate(pattern.right, scope) : option;
      bindPart(pattern.left, anyOf(optionsOf(value).map(fill)));
      return;
    }
    case "ObjectPattern":
      for (const part of pattern.properties) {
        if (part.type === "RestElement") bindPart(part.argument, value);
        else bindPart(part.value, run.field(value, keyOf(run, part.key, part.computed, scope) ?? "[]", site));
      }
      return;
    case "ArrayPattern":
      for (const [at, part] of pattern.elements.entries())
        if (part) bindPart(part, part.type === "RestElement" ? unknown() : run.field(value, `${at}`, site));
      return;
    case "RestElement":
      bindPart(pattern.argument, value);
      return;
    case "TSParameterProperty":
      bindPart(pattern.parameter, value);
      return;
    case "TSAsExpression":
    case "TSNonNullExpression":
      bindPart(pattern.expression, value);
  }
}
