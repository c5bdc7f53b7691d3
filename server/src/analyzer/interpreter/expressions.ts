import type {
  AssignmentExpression,
  Class,
  LogicalExpression,
  Node,
  ObjectExpression,
  UnaryExpression,
} from "oxc-parser";
import { spelling } from "../source/source-file";
import { evaluateCall } from "./calls";
import { fieldAt } from "./fields";
import { type Run, TOO_LONG } from "./interpreter";
import { compare, isNullish, joined, negate } from "./operators";
import { bind, bindingOf, innerScope, keyOf, mayOverwrite, siteOf, valueIn } from "./scope";
import {
  anyOf,
  claimOf,
  known,
  type List,
  NOTHING,
  native,
  optionsOf,
  type Scope,
  type Thing,
  thing,
  truthOf,
  unknown,
  type Value,
} from "./values";

const MOST_STEPS = 300_000;

function objectOf(run: Run, { properties }: ObjectExpression, scope: Scope): Thing {
  const made: Thing = { ...thing({}), home: run.region };
  for (const property of properties) {
    if (property.type === "Property") {
      const key = keyOf(run, property.key, property.computed, scope);
      const value = property.kind === "init" ? run.evaluate(property.value, scope) : unknown(key);
      if (key === undefined) made.other = () => unknown();
      made.fields.set(key ?? `[${property.start}]`, value);
      continue;
    }
    const spread = run.evaluate(property.argument, scope);
    const isOpen = spread.is === "thing" ? spread.other !== undefined : spread.is !== "known";
    if (isOpen) mayOverwrite(made, (name) => run.field(spread, name, siteOf(property, scope)));
    if (spread.is === "thing") for (const [key, value] of spread.fields) made.fields.set(key, value);
    if (!isOpen) continue;
    made.other = (name, site) => run.field(spread, name, site);
    made.fields.set(`...${property.start}`, spread);
  }
  return made;
}

function listOf(run: Run, elements: readonly (Node | null)[], scope: Scope): List {
  const list: List = { is: "list", items: [], home: run.region };
  for (const element of elements) {
    const isSpread = element?.type === "SpreadElement";
    const value = element ? run.evaluate(isSpread ? element.argument : element, scope) : NOTHING;
    const items = isSpread && value.is === "list" ? value.items.slice(0, 1_000) : [value];
    list.items.push(...items);
    list.isOpen ||= isSpread && (value.is !== "list" || value.isOpen || items.length < value.items.length);
  }
  return list;
}

/** Methods and initial fields are followed. What a constructor sets is unknown. */
function classOf(run: Run, node: Class, outer: Scope): Value {
  const name = node.id?.name ?? "";
  const parent = node.superClass ? run.evaluate(node.superClass, outer) : undefined;
  if (/Error|Exception/.test(name) || (parent?.is === "unknown" && /Error|Exception/.test(parent.name)))
    return unknown(`${name}Error`);
  const fill = (self: Thing, isStatic: boolean): Thing => {
    const scope = innerScope(outer);
    scope.bindings.set("this", { value: self });
    for (const member of node.body.body) {
      if (!("key" in member) || member.static !== isStatic || !member.value) continue;
      const value = run.evaluate(member.value, scope);
      const isChangeable = value.is === "known" || ("kind" in member && member.kind !== "method");
      self.fields.set(spelling(member.key), isChangeable ? unknown(spelling(member.key)) : value);
    }
    return self;
  };
  const construct = (): Value => fill({ ...thing({}, (key) => unknown(`${name}().${key}`)) }, false);
  return fill(native(construct), true);
}

function logical(run: Run, node: LogicalExpression | AssignmentExpression, scope: Scope): Value {
  const operator = node.operator.slice(0, 2);
  const left = run.evaluate(node.left, scope);
  run.decide(left, siteOf(node, scope));
  const stops = (option: Value): boolean | undefined => {
    const truth = truthOf(option);
    if (operator === "??") return option.is === "known" ? !isNullish(option) : truth;
    return truth === undefined ? undefined : truth === (operator === "||");
  };
  const kept = optionsOf(left).filter((option) => stops(option) !== false);
  if (optionsOf(left).every(stops)) return left;
  if (kept.length === 0) {
    // As in `session ?? null`, which still tells who the caller is.
    const right = run.evaluate(node.right, scope);
    return right.is === "known" && !right.value ? known(right.value, right.claim ?? claimOf(left)) : right;
  }
  const narrowed = kept.map((option): Value => {
    if (option.is !== "unknown" || operator === "??") return option;
    return operator === "||" ? { ...option, isTruthy: true } : known(false);
  });
  return run.either([() => anyOf(narrowed), () => run.evaluate(node.right, scope)]);
}

function assigned(run: Run, node: AssignmentExpression, scope: Scope): Value {
  if (["||=", "??=", "&&="].includes(node.operator)) return logical(run, node, scope);
  const given = run.evaluate(node.right, scope);
  return node.operator === "=" ? given : unknown();
}

function unary(run: Run, { operator, argument }: UnaryExpression, scope: Scope): Value {
  const value = run.evaluate(argument, scope);
  if (operator === "!") return negate(value);
  if (operator === "void") return NOTHING;
  if (operator === "delete") bind(run, coreOf(argument), NOTHING, scope);
  if (operator === "typeof" && value.is === "known") return known(typeof value.value, value.claim);
  if (operator === "-" && value.is === "known") return known(-Number(value.value));
  return unknown("", { claim: claimOf(value) });
}

/** The node inside whatever only waits for it or gives it a type. */
function coreOf(node: Node): Node {
  if (node.type === "AwaitExpression" || (node.type === "UnaryExpression" && node.operator === "void"))
    return coreOf(node.argument);
  return /^(TS|Chain)/.test(node.type) && "expression" in node && typeof node.expression === "object" && node.expression
    ? coreOf(node.expression)
    : node;
}

function valueFor(run: Run, node: Node, scope: Scope, use: "dropped" | "awaited"): Value {
  const core = coreOf(node);
  if (core.type !== "CallExpression") return run.evaluate(node, scope);
  const value = evaluateCall(run, core, scope, use);
  return node.type === "AwaitExpression" ? run.settle(value) : value;
}

export function evaluate(run: Run, node: Node, scope: Scope): Value {
  if (++run.trace.steps > MOST_STEPS) throw TOO_LONG;
  switch (node.type) {
    case "Literal":
      return known(node.value);
    case "Identifier": {
      const binding = bindingOf(node.name, scope);
      if (node.name === "undefined") return NOTHING;
      return run.models.ownGuard(run, node.name) ?? (binding ? valueIn(binding) : unknown(node.name));
    }
    case "ThisExpression":
      return valueIn(bindingOf("this", scope) ?? { value: unknown("this") });
    case "TemplateLiteral":
      return joined(
        node.quasis.flatMap(({ value }, at) => {
          const part = node.expressions[at];
          return [known(value.cooked), ...(part ? [run.evaluate(part, scope)] : [])];
        }),
      );
    case "ObjectExpression":
      return objectOf(run, node, scope);
    case "ArrayExpression":
      return listOf(run, node.elements, scope);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
      return { is: "closure", node, scope };
    case "ClassDeclaration":
    case "ClassExpression":
      return classOf(run, node, scope);
    case "MemberExpression":
      return fieldAt(run, run.evaluate(node.object, scope), node, scope);
    case "CallExpression":
    case "NewExpression":
    case "TaggedTemplateExpression":
      return evaluateCall(run, node, scope, "kept");
    case "ExpressionStatement":
      return valueFor(run, node.expression, scope, "dropped");
    case "AwaitExpression":
      return run.settle(valueFor(run, node.argument, scope, "awaited"));
    case "ImportExpression":
      return node.source.type === "Literal" ? run.load(scope.source, spelling(node.source)) : unknown();
    case "LogicalExpression":
      return logical(run, node, scope);
    case "ConditionalExpression": {
      const truth = run.decide(run.evaluate(node.test, scope), siteOf(node, scope));
      if (truth !== undefined) return run.evaluate(truth ? node.consequent : node.alternate, scope);
      return run.either([node.consequent, node.alternate].map((part) => () => run.evaluate(part, scope)));
    }
    case "UnaryExpression":
      return unary(run, node, scope);
    case "BinaryExpression": {
      const [left, right] = [run.evaluate(node.left, scope), run.evaluate(node.right, scope)];
      run.here = siteOf(node, scope);
      return compare(run, node.operator, left, right);
    }
    case "AssignmentExpression":
    case "UpdateExpression": {
      const target = node.type === "UpdateExpression" ? node.argument : node.left;
      const value = node.type === "UpdateExpression" ? unknown() : assigned(run, node, scope);
      run.trace.work.add(node);
      if (target.type === "MemberExpression") run.goOn(node);
      bind(run, target, value, scope);
      return value;
    }
    case "SequenceExpression":
      return node.expressions.map((part) => run.evaluate(part, scope)).at(-1) ?? NOTHING;
    case "JSXElement":
    case "JSXFragment":
      return run.models.renderJsx(run, node, scope);
    case "SpreadElement":
      return run.evaluate(node.argument, scope);
    default:
      return coreOf(node) !== node && "expression" in node ? run.evaluate(node.expression as Node, scope) : unknown();
  }
}
