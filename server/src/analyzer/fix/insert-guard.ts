import { literal } from "@rolegrid/shared/export/source-code";
import type { Node } from "oxc-parser";
import type { Entry } from "../entry-points/entry-point";
import { type Closure, isFunction } from "../interpreter/values";
import { hasDirective, type Source, spelling } from "../source/source-file";
import { appendTo, insertAt, isDirective, type Splice } from "./text-edits";
import { freeName, unexport } from "./unexport";
import { frontOfAction, frontOfClientPage, frontOfPage, frontOfPagesApi, frontOfPagesPage } from "./wrappers";

function indentAt({ text }: Source, at: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", at) + 1))?.[0] ?? "";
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
    const found = unexport(source, name);
    if (!found) return undefined;
    const [outer, wrapped] = [freeName(source, `guarded${name}`), `${wrapper("")}(${found.inner})`];
    const lines =
      found.inner === name
        ? `const ${outer} = ${wrapped};\nexport { ${outer} as ${name} };`
        : `export const ${name} = ${wrapped};`;
    return [...found.splices, appendTo(source, lines)];
  }
  const declaration = node.type === "ExportNamedDeclaration" ? node.declaration : node;
  const isVariable = declaration?.type === "VariableDeclaration";
  const handler = isVariable ? declaration.declarations.find(({ id }) => spelling(id) === name)?.init : declaration;
  if (!handler || (!isVariable && handler.type !== "FunctionDeclaration")) return undefined;
  const opening = `${isVariable ? "" : `const ${name} = `}${wrapper(typeArguments(source, handler))}(`;
  return [insertAt(handler.start, opening), insertAt(handler.end, isVariable ? ")" : ");")];
}

export const guardNameFor = ({ framework, kind }: Entry): string =>
  framework === "next-pages"
    ? "isAllowed"
    : framework === "next" && kind === "api"
      ? "withPermission"
      : "requirePermission";

export const isClientPage = ({ framework, kind, site }: Entry): boolean =>
  framework === "next" && kind === "page" && hasDirective(site.source.body, "use client");

/**
 * How to put the guard into the route. Undefined where no edit is sure to work.
 * `methods` are those of the route's file, each with its key if it is to be guarded.
 */
export function guardSplices(
  entry: Entry,
  guard: string,
  key: string,
  methods: readonly { method: string; key?: string }[],
): Splice[] | undefined {
  const { node, site, framework, kind, method } = entry;
  const { source } = site;
  const call = (types = ""): string => `${guard}${types}(${literal(key)})`;
  if (source.fault) return undefined;
  if (framework === "next-pages")
    return kind === "api" ? frontOfPagesApi(source, guard, methods) : frontOfPagesPage(source, guard, key);
  if (framework !== "next") {
    if (
      node?.type !== "CallExpression" ||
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
  if (kind === "api") return node && wrapExport(source, node, method, call);
  const check = `await ${call()};`;
  if (isClientPage(entry)) return frontOfClientPage(source, check);
  if (node && isFunction(node)) return guardFirst(source, node, check);
  return kind === "page" ? frontOfPage(source, check) : frontOfAction(source, entry.name ?? "", check);
}
