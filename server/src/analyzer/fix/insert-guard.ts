import { literal } from "@rolegrid/shared/export/source-code";
import type { Node } from "oxc-parser";
import type { EntryPoint } from "../entry-points/entry-point";
import { type Closure, isFunction } from "../interpreter/values";
import { hasDirective, identifierText, type SourceFile } from "../source/source-file";
import { appendTo, insertAt, isDirective, type TextEdit } from "./text-edits";
import { freeName, unexport } from "./unexport";
import { wrapAction, wrapClientPage, wrapPage, wrapPagesApi, wrapPagesPage } from "./wrappers";

function indentAt({ text }: SourceFile, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset) + 1))?.[0] ?? "";
}

function insertAsFirstStatement(source: SourceFile, node: Closure["node"], statement: string): TextEdit[] | undefined {
  const { body, returnType } = node;
  if (!body || node.generator) return undefined;
  const outer = indentAt(source, node.start);
  const type = node.async ? undefined : returnType?.typeAnnotation;
  const edits = [
    ...(node.async ? [] : [insertAt(node.start, "async ")]),
    ...(type ? [insertAt(type.start, "Promise<"), insertAt(type.end, ">")] : []),
  ];
  if (body.type !== "BlockStatement") {
    const arrow = source.text.lastIndexOf("=>", body.start) + 2;
    const value = source.text.slice(arrow, node.end).trim();
    return [
      ...edits,
      { start: arrow, end: node.end, text: ` {\n${outer}  ${statement}\n${outer}  return ${value};\n${outer}}` },
    ];
  }
  const [first] = body.body;
  const isMultiline = first && source.text.slice(body.start, first.start).includes("\n");
  const directive = body.body.findLast(isDirective);
  return [
    ...edits,
    insertAt(
      directive?.end ?? body.start + 1,
      `\n${isMultiline ? indentAt(source, first.start) : `${outer}  `}${statement}`,
    ),
  ];
}

/** Type arguments for `withPermission`, which cannot infer the type of the handler's second parameter. */
function typeArguments({ text }: SourceFile, handler: Node): string {
  const second = isFunction(handler) ? handler.params[1] : undefined;
  const type = second && "typeAnnotation" in second ? second.typeAnnotation?.typeAnnotation : undefined;
  return type ? `<never, ${text.slice(type.start, type.end)}>` : "";
}

function wrapExport(
  source: SourceFile,
  node: Node,
  name: string,
  wrapper: (types: string) => string,
): TextEdit[] | undefined {
  if (node.type === "ExportSpecifier") {
    const found = unexport(source, name);
    if (!found) return undefined;
    const [outer, wrapped] = [freeName(source, `guarded${name}`), `${wrapper("")}(${found.inner})`];
    const lines =
      found.inner === name
        ? `const ${outer} = ${wrapped};\nexport { ${outer} as ${name} };`
        : `export const ${name} = ${wrapped};`;
    return [...found.edits, appendTo(source, lines)];
  }
  const declaration = node.type === "ExportNamedDeclaration" ? node.declaration : node;
  const isVariable = declaration?.type === "VariableDeclaration";
  const handler = isVariable
    ? declaration.declarations.find(({ id }) => identifierText(id) === name)?.init
    : declaration;
  if (!handler || (!isVariable && handler.type !== "FunctionDeclaration")) return undefined;
  const opening = `${isVariable ? "" : `const ${name} = `}${wrapper(typeArguments(source, handler))}(`;
  return [insertAt(handler.start, opening), insertAt(handler.end, isVariable ? ")" : ");")];
}

export const guardNameFor = ({ framework, kind }: EntryPoint): string =>
  framework === "next-pages"
    ? "isAllowed"
    : framework === "next" && kind === "api"
      ? "withPermission"
      : "requirePermission";

export const isClientPage = ({ framework, kind, site }: EntryPoint): boolean =>
  framework === "next" && kind === "page" && hasDirective(site.source.body, "use client");

/**
 * The edits that add the guard to a route, or undefined if no edit is sure to work. `methods` lists the methods in the
 * route's file, with a `key` on those to guard.
 */
export function guardEdits(
  entryPoint: EntryPoint,
  guard: string,
  key: string,
  methods: readonly { method: string; key?: string }[],
): TextEdit[] | undefined {
  const { node, site, framework, kind, method } = entryPoint;
  const { source } = site;
  const call = (types = ""): string => `${guard}${types}(${literal(key)})`;
  if (source.parseError) return undefined;
  if (framework === "next-pages")
    return kind === "api" ? wrapPagesApi(source, guard, methods) : wrapPagesPage(source, guard, key);
  if (framework !== "next") {
    if (
      node?.type !== "CallExpression" ||
      node.callee.type !== "MemberExpression" ||
      /^(on|openapi|use)$/.test(identifierText(node.callee.property))
    )
      return undefined;
    const [first, second] = node.arguments;
    const isPath = first && /^(Literal|TemplateLiteral)$/.test(first.type);
    // Insert the guard just before the handler, so that any middleware that signs the user in has already run.
    const handler = second || !isPath ? node.arguments.at(-1) : undefined;
    return handler && handler.type !== "SpreadElement" ? [insertAt(handler.start, `${call()}, `)] : undefined;
  }
  if (kind === "api") return node && wrapExport(source, node, method, call);
  const check = `await ${call()};`;
  if (isClientPage(entryPoint)) return wrapClientPage(source, check);
  if (node && isFunction(node)) return insertAsFirstStatement(source, node, check);
  return kind === "page" ? wrapPage(source, check) : wrapAction(source, entryPoint.name ?? "", check);
}
