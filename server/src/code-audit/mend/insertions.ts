import { literal } from "@rolegrid/shared/export/source-code";
import type { Node } from "oxc-parser";
import type { Entry } from "../find/entry";
import { hasDirective, type Source, spelling } from "../read/source";
import { type Closure, isFunction } from "../trace/values";

/** Replaces a span of a file. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

export const insertAt = (at: number, text: string): Splice => ({ start: at, end: at, text });

const isDirective = (node: Node): boolean => node.type === "ExpressionStatement" && !!node.directive;

function indentAt({ text }: Source, at: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", at) + 1))?.[0] ?? "";
}

/** After the imports at the top, or else after the directives. */
export function importSplice({ body, text }: Source, line: string): Splice {
  const first = body.findIndex((node) => !isDirective(node) && node.type !== "ImportDeclaration");
  const last = body[(first < 0 ? body.length : first) - 1];
  if (last) return insertAt(last.end, `\n${line}`);
  return insertAt(/^\ufeff?(#!.*\n)?/.exec(text)?.[0].length ?? 0, `${line}\n\n`);
}

function guardFirst(source: Source, node: Closure["node"], statement: string): Splice[] | undefined {
  const { body, returnType } = node;
  if (!body || node.generator) return undefined;
  const outer = indentAt(source, node.start);
  const type = node.async ? undefined : returnType?.typeAnnotation;
  const splices = [
    ...(node.async ? [] : [insertAt(node.start, "async ")]),
    ...(type ? [insertAt(type.start, "Promise<"), insertAt(type.end, ">")] : []),
  ];
  if (body.type !== "BlockStatement") {
    const arrow = source.text.lastIndexOf("=>", body.start) + 2;
    const value = source.text.slice(arrow, node.end).trim();
    return [
      ...splices,
      { start: arrow, end: node.end, text: ` {\n${outer}  ${statement}\n${outer}  return ${value};\n${outer}}` },
    ];
  }
  const [first] = body.body;
  const isSpread = first && source.text.slice(body.start, first.start).includes("\n");
  const directive = body.body.findLast(isDirective);
  return [
    ...splices,
    insertAt(
      directive?.end ?? body.start + 1,
      `\n${isSpread ? indentAt(source, first.start) : `${outer}  `}${statement}`,
    ),
  ];
}

/** The type of a handler's second parameter, which the wrapper has to be told. */
function typeArguments({ text }: Source, handler: Node): string {
  const second = isFunction(handler) ? handler.params[1] : undefined;
  const type = second && "typeAnnotation" in second ? second.typeAnnotation?.typeAnnotation : undefined;
  return type ? `<never, ${text.slice(type.start, type.end)}>` : "";
}

function wrapExport(
  source: Source,
  node: Node,
  name: string,
  wrapper: (types: string) => string,
): Splice[] | undefined {
  if (node.type === "ExportSpecifier") {
    const statement = source.body.find(({ start, end }) => start <= node.start && node.end <= end);
    if (statement?.type !== "ExportNamedDeclaration") return undefined;
    const inner = statement.source ? `unguarded${name}` : spelling(node.local);
    if (inner === name) return undefined;
    const lines = [
      ...(statement.source
        ? [`import { ${spelling(node.local)} as ${inner} } from ${literal(statement.source.value)};`]
        : []),
      `export const ${name} = ${wrapper("")}(${inner});`,
    ];
    const comma = /^\s*,\s*/.exec(source.text.slice(node.end))?.[0].length ?? 0;
    return [{ start: node.start, end: node.end + comma, text: "" }, insertAt(statement.end, `\n${lines.join("\n")}`)];
  }
  const declaration = node.type === "ExportNamedDeclaration" ? node.declaration : node;
  const isVariable = declaration?.type === "VariableDeclaration";
  const handler = isVariable ? declaration.declarations.find(({ id }) => spelling(id) === name)?.init : declaration;
  if (!handler || (!isVariable && handler.type !== "FunctionDeclaration")) return undefined;
  const opening = `${isVariable ? "" : `const ${name} = `}${wrapper(typeArguments(source, handler))}(`;
  return [insertAt(handler.start, opening), insertAt(handler.end, isVariable ? ")" : ");")];
}

export const guardNameFor = ({ framework, kind }: Entry): string =>
  framework === "next" && kind === "api" ? "withPermission" : "requirePermission";

/** How to put the guard into the route. Undefined where no edit is sure to work. */
export function guardSplices(entry: Entry, guard: string, key: string): Splice[] | undefined {
  const { node, site, framework, kind, method } = entry;
  const { source } = site;
  const call = (types = ""): string => `${guard}${types}(${literal(key)})`;
  if (!node || framework === "next-pages" || hasDirective(source.body, "use client")) return undefined;
  if (framework !== "next") {
    if (
      node.type !== "CallExpression" ||
      node.callee.type !== "MemberExpression" ||
      /^(on|openapi|use)$/.test(spelling(node.callee.property))
    )
      return undefined;
    const [first, second] = node.arguments;
    const isPath = first && /^(Literal|TemplateLiteral)$/.test(first.type);
    // The last place, so that whatever signs the user in has run.
    const handler = second || !isPath ? node.arguments.at(-1) : undefined;
    return handler && handler.type !== "SpreadElement" ? [insertAt(handler.start, `${call()}, `)] : undefined;
  }
  if (kind === "api") return wrapExport(source, node, method, call);
  return isFunction(node) ? guardFirst(source, node, `await ${call()};`) : undefined;
}

/** Splices at one place keep their order. New lines end as the file's do. */
export function spliced(text: string, splices: readonly Splice[]): string {
  const ending = text.includes("\r\n") ? "\r\n" : "\n";
  let [result, at] = ["", 0];
  for (const { start, end, text: added } of [...splices].sort((a, b) => a.start - b.start)) {
    result += text.slice(at, start) + added.replace(/\r?\n/g, ending);
    at = Math.max(at, end);
  }
  return result + text.slice(at);
}
