import type { Node } from "oxc-parser";
import { identifierText, type Site } from "../source/source-file";
import type { Interpreter } from "./interpreter";
import {
  alternativesOf,
  type Binding,
  type ObjectValue,
  type Scope,
  stringOf,
  unionOf,
  unknown,
  type Value,
} from "./values";

export const siteOf = (node: Node, { source }: Scope): Site => ({ source, offset: node.start, node });

export const innerScope = (parent: Scope, isFunction = false): Scope => ({
  source: parent.source,
  bindings: new Map(),
  parent,
  isFunction,
});

export function findBinding(name: string, scope: Scope | undefined): Binding | undefined {
  return scope && (scope.bindings.get(name) ?? findBinding(name, scope.parent));
}

/** Imports are bound lazily, so reading one may load its module. */
export const bindingValue = ({ value }: Binding): Value => (typeof value === "function" ? value() : value);

/** The name of a property, or undefined for a computed key whose value is unknown. */
export function keyOf(interpreter: Interpreter, key: Node, isComputed: boolean, scope: Scope): string | undefined {
  return isComputed ? stringOf(interpreter.evaluate(key, scope)) : identifierText(key);
}

/** Records a write if a request mutates an object or list that was created at module level. */
export function recordMutation(
  interpreter: Interpreter,
  { createdIn }: Pick<ObjectValue, "createdIn">,
  site: Site,
): void {
  if (createdIn && interpreter.region.request && !createdIn.request) interpreter.recordSideEffect("write", site);
}

/** After a write with an unknown key, any field with a known value may hold the written value instead. */
export function markFieldsOverwritable({ fields }: ObjectValue, valueFor: (name: string) => Value): void {
  for (const [name, old] of fields) if (old.is === "known") fields.set(name, unionOf([old, valueFor(name)]));
}

function setField(interpreter: Interpreter, owner: Value, name: string | undefined, value: Value, site: Site): void {
  for (const alternative of alternativesOf(owner)) {
    if (alternative.is === "list") alternative.isOpen = true;
    if (alternative.is === "list" || alternative.is === "object") recordMutation(interpreter, alternative, site);
    if (alternative.is !== "object") continue;
    if (name === undefined) {
      markFieldsOverwritable(alternative, () => value);
      alternative.fallback = () => unknown();
    } else {
      // At module level, an assignment replaces the field, so that `exports.x = …` gives one exact value. The exception
      // is a constant that is overwritten in a branch, such as a feature flag, which keeps both values.
      const isModuleSetup =
        !interpreter.region.request && !(interpreter.branch.parent && alternative.fields.get(name)?.is === "known");
      const isCertain = alternative === owner && (alternative.createdIn === interpreter.region || isModuleSetup);
      alternative.fields.set(name, isCertain ? value : unionOf([interpreter.field(alternative, name, site), value]));
    }
  }
}

/**
 * Destructures `value` into a pattern. With `into`, it declares the names in that scope; otherwise it assigns to them.
 */
export function bind(interpreter: Interpreter, pattern: Node, value: Value, scope: Scope, into?: Scope): void {
  const site = siteOf(pattern, scope);
  const bindPart = (part: Node, partValue: Value): void => bind(interpreter, part, partValue, scope, into);
  switch (pattern.type) {
    case "Identifier": {
      const binding = into ? undefined : findBinding(pattern.name, scope);
      if (binding && binding.createdIn !== interpreter.region && value.is === "known")
        interpreter.trace.reassignments++;
      if (!binding) (into ?? scope).bindings.set(pattern.name, { value, createdIn: interpreter.region });
      else binding.value = binding.createdIn === interpreter.region ? value : unionOf([bindingValue(binding), value]);
      return;
    }
    case "MemberExpression": {
      const owner = interpreter.evaluate(pattern.object, scope);
      setField(interpreter, owner, keyOf(interpreter, pattern.property, pattern.computed, scope), value, site);
      return;
    }
    case "AssignmentPattern": {
      const withDefault = (alternative: Value): Value =>
        alternative.is === "known" && alternative.value === undefined
          ? interpreter.evaluate(pattern.right, scope)
          : alternative;
      bindPart(pattern.left, unionOf(alternativesOf(value).map(withDefault)));
      return;
    }
    case "ObjectPattern":
      for (const part of pattern.properties) {
        if (part.type === "RestElement") bindPart(part.argument, value);
        else
          bindPart(
            part.value,
            interpreter.field(value, keyOf(interpreter, part.key, part.computed, scope) ?? "[]", site),
          );
      }
      return;
    case "ArrayPattern":
      for (const [index, part] of pattern.elements.entries())
        if (part) bindPart(part, part.type === "RestElement" ? unknown() : interpreter.field(value, `${index}`, site));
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
