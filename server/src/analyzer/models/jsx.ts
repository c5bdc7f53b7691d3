import type { JSXElement, JSXFragment, Node } from "oxc-parser";
import type { Run } from "../interpreter/interpreter";
import { bindingOf, siteOf, valueIn } from "../interpreter/scope";
import {
  anyOf,
  known,
  optionsOf,
  partsOf,
  type Reply,
  type Scope,
  thing,
  unknown,
  type Value,
} from "../interpreter/values";
import { wordsOf } from "../source/patterns";
import { hasDirective, spelling } from "../source/source-file";
import { DENIAL, replyOf } from "./outcomes";

const GATE = /\b(auth|guard|gate|protect|protected|require|private|signed in|role|permission|only)\b/;
const FRAME = /^([a-z]\w*|Suspense|Fragment|)$/;
const LOOKS = /^(className|style|key|on[A-Z].*)$/;
const NOTICE = /\b(error|not found|loading|loader|spinner|skeleton|redirect)\b/;

function propsOf(run: Run, element: JSXElement, scope: Scope): Value {
  const props = thing({}, (name) => unknown(name));
  for (const attribute of element.openingElement.attributes) {
    if (attribute.type !== "JSXAttribute") continue;
    const given: Node | null =
      attribute.value?.type === "JSXExpressionContainer" ? attribute.value.expression : attribute.value;
    const value = given && spelling(attribute.name) !== "fallback" ? run.evaluate(given, scope) : known(true);
    if (value.is === "promise") run.trace.unawaited.delete(value);
    props.fields.set(spelling(attribute.name), value);
  }
  return props;
}

function childReplies(run: Run, { children }: JSXElement | JSXFragment, scope: Scope): Reply[][] {
  return children.flatMap((child) => {
    const site = siteOf(child, scope);
    const inner = child.type === "JSXExpressionContainer" ? child.expression : child;
    if (inner.type === "JSXEmptyExpression" || (inner.type === "JSXText" && !inner.value.trim())) return [];
    if (inner.type === "JSXText") run.trace.texts.add(inner);
    const value = inner.type === "JSXText" ? known(inner.value) : run.evaluate(inner, scope);
    return [optionsOf(value).map((option) => replyOf(option, site))];
  });
}

/**
 * What an element shows. A page that only frames one server component shows what that does; beside other
 * content, a component that refuses protects nothing but itself.
 */
export function renderJsx(run: Run, node: JSXElement | JSXFragment, scope: Scope): Value {
  const site = siteOf(node, scope);
  const tag = node.type === "JSXElement" ? node.openingElement.name : undefined;
  const name = tag ? spelling(tag.type === "JSXMemberExpression" ? tag.property : tag) : "";
  const props = node.type === "JSXElement" ? propsOf(run, node, scope) : unknown();
  const children = childReplies(run, node, scope);
  const shown = children.flat();
  const reply = (type: Reply["type"], isDenial?: boolean): Reply => ({ is: "reply", type, site, isDenial });
  const words = wordsOf(name);

  if (FRAME.test(name)) {
    const hasData = partsOf(
      [...(props.is === "thing" ? props.fields : [])].flatMap(([key, value]) => (LOOKS.test(key) ? [] : value)),
    ).some(({ is }) => is !== "known" && is !== "thing");
    if (hasData || /^(img|iframe|video|audio|embed|object)$/.test(name)) return reply("content");
    const [only] = children;
    if (only && children.length === 1) return anyOf(only);
    const isDenial = shown.some((child) => child.isDenial);
    const data = shown.filter(({ type }) => type === "content");
    // A notice has a heading and a line or two, and no data.
    const isNotice = isDenial && shown.length <= 4 && data.every((child) => child.status === 0);
    if (isNotice) return reply("refusal", true);
    return reply(data.length > 0 ? "content" : "empty");
  }
  const binding = bindingOf(name, scope);
  const isGate = GATE.test(words) && !words.endsWith("provider") && children.length > 0;
  const component = binding && run.stack.length < 4 ? valueIn(binding) : undefined;
  if (component?.is === "closure" && (component.node.async || isGate || run.stack.length < 2)) {
    const isClient = hasDirective(component.scope.source.body, "use client");
    const before = run.trace.checks.length;
    if (isClient && run.trace.caller.type !== "visitor" && !DENIAL.test(words) && !NOTICE.test(words))
      return reply("content");
    const result = run.perhaps(() => run.settle(run.call(component, [props], site)))?.result;
    if (!result || (isGate && run.trace.checks.length > before))
      run.doubt(site, `<${name}> may hide it, but the rest of the page is sent all the same.`);
    if (!isClient && children.length === 0 && run.trace.checks.length > before) return result ?? reply("refusal");
  } else if (isGate) run.doubt(site, `<${name}> may hide it, but what is hidden in the browser has been sent already.`);
  if (children.length > 0 || !(DENIAL.test(words) || NOTICE.test(words))) return reply("content");
  run.trace.texts.add(node);
  return DENIAL.test(words) ? reply("refusal", true) : reply("empty");
}
