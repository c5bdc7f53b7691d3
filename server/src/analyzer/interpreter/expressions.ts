import type {
  AssignmentExpression,
  Class,
  LogicalExpression,
  Node,
  ObjectExpression,
  UnaryExpression,
} from "oxc-parser";
import { identifierText } from "../source/source-file";
import { evaluateCall } from "./calls";
import { evaluateMember } from "./fields";
import { type Interpreter, STEP_LIMIT_EXCEEDED } from "./interpreter";
import { compare, concatenate, isNullish, negate } from "./operators";
import { bind, bindingValue, findBinding, innerScope, keyOf, markFieldsOverwritable, siteOf } from "./scope";
import {
  alternativesOf,
  claimOf,
  known,
  type ListValue,
  nativeFunction,
  type ObjectValue,
  objectValue,
  type Scope,
  truthinessOf,
  UNDEFINED,
  unionOf,
  unknown,
  type Value,
} from "./values";

const MAX_STEPS = 300_000;

function evaluateObject(interpreter: Interpreter, { properties }: ObjectExpression, scope: Scope): ObjectValue {
  const object: ObjectValue = { ...objectValue({}), createdIn: interpreter.region };
  for (const property of properties) {
    if (property.type === "Property") {
      const key = keyOf(interpreter, property.key, property.computed, scope);
      const value = property.kind === "init" ? interpreter.evaluate(property.value, scope) : unknown(key);
      if (key === undefined) object.fallback = () => unknown();
      object.fields.set(key ?? `[${property.start}]`, value);
      continue;
    }
    const spread = interpreter.evaluate(property.argument, scope);
    const isOpen = spread.is === "object" ? spread.fallback !== undefined : spread.is !== "known";
    if (isOpen) markFieldsOverwritable(object, (name) => interpreter.field(spread, name, siteOf(property, scope)));
    if (spread.is === "object") for (const [key, value] of spread.fields) object.fields.set(key, value);
    if (!isOpen) continue;
    object.fallback = (name, site) => interpreter.field(spread, name, site);
    object.fields.set(`...${property.start}`, spread);
  }
  return object;
}

function evaluateArray(interpreter: Interpreter, elements: readonly (Node | null)[], scope: Scope): ListValue {
  const list: ListValue = { is: "list", items: [], createdIn: interpreter.region };
  for (const element of elements) {
    const isSpread = element?.type === "SpreadElement";
    const value = element ? interpreter.evaluate(isSpread ? element.argument : element, scope) : UNDEFINED;
    const items = isSpread && value.is === "list" ? value.items.slice(0, 1_000) : [value];
    list.items.push(...items);
    list.isOpen ||= isSpread && (value.is !== "list" || value.isOpen || items.length < value.items.length);
  }
  return list;
}

/** Models a class by its methods and field initialisers. The constructor is not run, so what it sets is unknown. */
function evaluateClass(interpreter: Interpreter, node: Class, outer: Scope): Value {
  const name = node.id?.name ?? "";
  const parent = node.superClass ? interpreter.evaluate(node.superClass, outer) : undefined;
  if (/Error|Exception/.test(name) || (parent?.is === "unknown" && /Error|Exception/.test(parent.name)))
    return unknown(`${name}Error`);
  const fill = (self: ObjectValue, isStatic: boolean): ObjectValue => {
    const scope = innerScope(outer);
    scope.bindings.set("this", { value: self });
    for (const member of node.body.body) {
      if (!("key" in member) || member.static !== isStatic || !member.value) continue;
      const value = interpreter.evaluate(member.value, scope);
      const isChangeable = value.is === "known" || ("kind" in member && member.kind !== "method");
      self.fields.set(identifierText(member.key), isChangeable ? unknown(identifierText(member.key)) : value);
    }
    return self;
  };
  const construct = (): Value => fill({ ...objectValue({}, (key) => unknown(`${name}().${key}`)) }, false);
  return fill(nativeFunction(construct), true);
}

function evaluateLogical(
  interpreter: Interpreter,
  node: LogicalExpression | AssignmentExpression,
  scope: Scope,
): Value {
  const operator = node.operator.slice(0, 2);
  const left = interpreter.evaluate(node.left, scope);
  interpreter.decideBranch(left, siteOf(node, scope));
  const shortCircuits = (alternative: Value): boolean | undefined => {
    const truth = truthinessOf(alternative);
    if (operator === "??") return alternative.is === "known" ? !isNullish(alternative) : truth;
    return truth === undefined ? undefined : truth === (operator === "||");
  };
  const kept = alternativesOf(left).filter((alternative) => shortCircuits(alternative) !== false);
  if (alternativesOf(left).every(shortCircuits)) return left;
  if (kept.length === 0) {
    // Keep the left side's claim, so that a later test of `session ?? null` still counts as a check.
    const right = interpreter.evaluate(node.right, scope);
    return right.is === "known" && !right.value ? known(right.value, right.claim ?? claimOf(left)) : right;
  }
  const narrowed = kept.map((alternative): Value => {
    if (alternative.is !== "unknown" || operator === "??") return alternative;
    return operator === "||" ? { ...alternative, isTruthy: true } : known(false);
  });
  return interpreter.fork([() => unionOf(narrowed), () => interpreter.evaluate(node.right, scope)]);
}

function evaluateAssignedValue(interpreter: Interpreter, node: AssignmentExpression, scope: Scope): Value {
  if (["||=", "??=", "&&="].includes(node.operator)) return evaluateLogical(interpreter, node, scope);
  const assignedValue = interpreter.evaluate(node.right, scope);
  return node.operator === "=" ? assignedValue : unknown();
}

function evaluateUnary(interpreter: Interpreter, { operator, argument }: UnaryExpression, scope: Scope): Value {
  const value = interpreter.evaluate(argument, scope);
  if (operator === "!") return negate(value);
  if (operator === "void") return UNDEFINED;
  if (operator === "delete") bind(interpreter, unwrapExpression(argument), UNDEFINED, scope);
  if (operator === "typeof" && value.is === "known") return known(typeof value.value, value.claim);
  if (operator === "-" && value.is === "known") return known(-Number(value.value));
  return unknown("", { claim: claimOf(value) });
}

/** Strips `await`, `void`, optional-chain wrappers and TypeScript assertions from an expression. */
function unwrapExpression(node: Node): Node {
  if (node.type === "AwaitExpression" || (node.type === "UnaryExpression" && node.operator === "void"))
    return unwrapExpression(node.argument);
  return /^(TS|Chain)/.test(node.type) && "expression" in node && typeof node.expression === "object" && node.expression
    ? unwrapExpression(node.expression)
    : node;
}

function evaluateWithUse(interpreter: Interpreter, node: Node, scope: Scope, use: "dropped" | "awaited"): Value {
  const unwrapped = unwrapExpression(node);
  if (unwrapped.type !== "CallExpression") return interpreter.evaluate(node, scope);
  const value = evaluateCall(interpreter, unwrapped, scope, use);
  return node.type === "AwaitExpression" ? interpreter.awaitValue(value) : value;
}

export function evaluate(interpreter: Interpreter, node: Node, scope: Scope): Value {
  if (++interpreter.trace.steps > MAX_STEPS) throw STEP_LIMIT_EXCEEDED;
  switch (node.type) {
    case "Literal":
      return known(node.value);
    case "Identifier": {
      const binding = findBinding(node.name, scope);
      if (node.name === "undefined") return UNDEFINED;
      return (
        interpreter.models.customGuard(interpreter, node.name) ?? (binding ? bindingValue(binding) : unknown(node.name))
      );
    }
    case "ThisExpression":
      return bindingValue(findBinding("this", scope) ?? { value: unknown("this") });
    case "TemplateLiteral":
      return concatenate(
        node.quasis.flatMap(({ value }, index) => {
          const part = node.expressions[index];
          return [known(value.cooked), ...(part ? [interpreter.evaluate(part, scope)] : [])];
        }),
      );
    case "ObjectExpression":
      return evaluateObject(interpreter, node, scope);
    case "ArrayExpression":
      return evaluateArray(interpreter, node.elements, scope);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
      return { is: "closure", node, scope };
    case "ClassDeclaration":
    case "ClassExpression":
      return evaluateClass(interpreter, node, scope);
    case "MemberExpression":
      return evaluateMember(interpreter, interpreter.evaluate(node.object, scope), node, scope);
    case "CallExpression":
    case "NewExpression":
    case "TaggedTemplateExpression":
      return evaluateCall(interpreter, node, scope, "kept");
    case "ExpressionStatement":
      return evaluateWithUse(interpreter, node.expression, scope, "dropped");
    case "AwaitExpression":
      return interpreter.awaitValue(evaluateWithUse(interpreter, node.argument, scope, "awaited"));
    case "ImportExpression":
      return node.source.type === "Literal" ? interpreter.load(scope.source, identifierText(node.source)) : unknown();
    case "LogicalExpression":
      return evaluateLogical(interpreter, node, scope);
    case "ConditionalExpression": {
      const truth = interpreter.decideBranch(interpreter.evaluate(node.test, scope), siteOf(node, scope));
      if (truth !== undefined) return interpreter.evaluate(truth ? node.consequent : node.alternate, scope);
      return interpreter.fork([node.consequent, node.alternate].map((part) => () => interpreter.evaluate(part, scope)));
    }
    case "UnaryExpression":
      return evaluateUnary(interpreter, node, scope);
    case "BinaryExpression": {
      const [left, right] = [interpreter.evaluate(node.left, scope), interpreter.evaluate(node.right, scope)];
      interpreter.currentSite = siteOf(node, scope);
      return compare(interpreter, node.operator, left, right);
    }
    case "AssignmentExpression":
    case "UpdateExpression": {
      const target = node.type === "UpdateExpression" ? node.argument : node.left;
      const value = node.type === "UpdateExpression" ? unknown() : evaluateAssignedValue(interpreter, node, scope);
      interpreter.trace.reached.add(node);
      if (target.type === "MemberExpression") interpreter.recordProgress(node);
      bind(interpreter, target, value, scope);
      return value;
    }
    case "SequenceExpression":
      return node.expressions.map((part) => interpreter.evaluate(part, scope)).at(-1) ?? UNDEFINED;
    case "JSXElement":
    case "JSXFragment":
      return interpreter.models.renderJsx(interpreter, node, scope);
    case "SpreadElement":
      return interpreter.evaluate(node.argument, scope);
    default:
      return unwrapExpression(node) !== node && "expression" in node
        ? interpreter.evaluate(node.expression as Node, scope)
        : unknown();
  }
}
