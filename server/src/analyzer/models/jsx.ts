import type { JSXElement, JSXFragment, Node } from "oxc-parser";
import type { Interpreter } from "../interpreter/interpreter";
import { bindingValue, findBinding, siteOf } from "../interpreter/scope";
import {
  alternativesOf,
  known,
  nestedValues,
  type Outcome,
  objectValue,
  type Scope,
  unionOf,
  unknown,
  type Value,
} from "../interpreter/values";
import { wordsOf } from "../source/patterns";
import { hasDirective, identifierText } from "../source/source-file";
import { DENIAL_WORDS, outcomeOf } from "./outcomes";

const GATE_COMPONENT = /\b(auth|guard|gate|protect|protected|require|private|signed in|role|permission|only)\b/;
const LAYOUT_ELEMENT = /^([a-z]\w*|Suspense|Fragment|)$/;
const PRESENTATION_PROP = /^(className|style|key|on[A-Z].*)$/;
const NOTICE_COMPONENT = /\b(error|not found|loading|loader|spinner|skeleton|redirect)\b/;

function propsOf(interpreter: Interpreter, element: JSXElement, scope: Scope): Value {
  const props = objectValue({}, (name) => unknown(name));
  for (const attribute of element.openingElement.attributes) {
    if (attribute.type !== "JSXAttribute") continue;
    const expression: Node | null =
      attribute.value?.type === "JSXExpressionContainer" ? attribute.value.expression : attribute.value;
    const value =
      expression && identifierText(attribute.name) !== "fallback"
        ? interpreter.evaluate(expression, scope)
        : known(true);
    if (value.is === "promise") interpreter.trace.unawaited.delete(value);
    props.fields.set(identifierText(attribute.name), value);
  }
  return props;
}

function childOutcomes(interpreter: Interpreter, { children }: JSXElement | JSXFragment, scope: Scope): Outcome[][] {
  return children.flatMap((child) => {
    const site = siteOf(child, scope);
    const inner = child.type === "JSXExpressionContainer" ? child.expression : child;
    if (inner.type === "JSXEmptyExpression" || (inner.type === "JSXText" && !inner.value.trim())) return [];
    if (inner.type === "JSXText") interpreter.trace.renderedTexts.add(inner);
    const value = inner.type === "JSXText" ? known(inner.value) : interpreter.evaluate(inner, scope);
    return [alternativesOf(value).map((alternative) => outcomeOf(alternative, site))];
  });
}

/**
 * Classifies what a JSX element shows. A page that only wraps one server component gets that component's outcome. A
 * component that refuses the caller does not protect its siblings.
 */
export function renderJsx(interpreter: Interpreter, node: JSXElement | JSXFragment, scope: Scope): Value {
  const site = siteOf(node, scope);
  const tag = node.type === "JSXElement" ? node.openingElement.name : undefined;
  const name = tag ? identifierText(tag.type === "JSXMemberExpression" ? tag.property : tag) : "";
  const props = node.type === "JSXElement" ? propsOf(interpreter, node, scope) : unknown();
  const children = childOutcomes(interpreter, node, scope);
  const shown = children.flat();
  const outcome = (type: Outcome["type"], isDenial?: boolean): Outcome => ({ is: "outcome", type, site, isDenial });
  const words = wordsOf(name);

  if (LAYOUT_ELEMENT.test(name)) {
    const hasData = nestedValues(
      [...(props.is === "object" ? props.fields : [])].flatMap(([key, value]) =>
        PRESENTATION_PROP.test(key) ? [] : value,
      ),
    ).some(({ is }) => is !== "known" && is !== "object");
    if (hasData || /^(img|iframe|video|audio|embed|object)$/.test(name)) return outcome("content");
    const [only] = children;
    if (only && children.length === 1) return unionOf(only);
    const isDenial = shown.some((child) => child.isDenial);
    const data = shown.filter(({ type }) => type === "content");
    // Treat a few static elements that include a denial, such as a heading and "Please sign in", as a refusal.
    const isNotice = isDenial && shown.length <= 4 && data.every((child) => child.status === 0);
    if (isNotice) return outcome("refusal", true);
    return outcome(data.length > 0 ? "content" : "empty");
  }
  const binding = findBinding(name, scope);
  const isGate = GATE_COMPONENT.test(words) && !words.endsWith("provider") && children.length > 0;
  const component = binding && interpreter.stack.length < 4 ? bindingValue(binding) : undefined;
  if (component?.is === "closure" && (component.node.async || isGate || interpreter.stack.length < 2)) {
    const isClient = hasDirective(component.scope.source.body, "use client");
    const before = interpreter.trace.checks.length;
    if (
      isClient &&
      interpreter.trace.caller.type !== "visitor" &&
      !DENIAL_WORDS.test(words) &&
      !NOTICE_COMPONENT.test(words)
    )
      return outcome("content");
    const result = interpreter.runConditionally(() =>
      interpreter.awaitValue(interpreter.call(component, [props], site)),
    )?.result;
    if (!result || (isGate && interpreter.trace.checks.length > before))
      interpreter.recordUncertainty(site, `<${name}> may hide it, but the rest of the page is sent all the same.`);
    if (!isClient && children.length === 0 && interpreter.trace.checks.length > before)
      return result ?? outcome("refusal");
  } else if (isGate)
    interpreter.recordUncertainty(
      site,
      `<${name}> may hide it, but what is hidden in the browser has been sent already.`,
    );
  if (children.length > 0 || !(DENIAL_WORDS.test(words) || NOTICE_COMPONENT.test(words))) return outcome("content");
  interpreter.trace.renderedTexts.add(node);
  return DENIAL_WORDS.test(words) ? outcome("refusal", true) : outcome("empty");
}
