import { type Node, type Program, parseSync, visitorKeys } from "oxc-parser";
import type { FileTree } from "./file-tree";

export interface SourceFile {
  path: string;
  text: string;
  body: Program["body"];
  /** Set if the file cannot be read or parsed. `body` is then empty. */
  parseError?: { message: string; offset: number };
}

/** A place in a file, as an offset. */
export interface Site {
  source: SourceFile;
  offset: number;
  node?: Node;
}

const MAX_NESTING = 1_000;
const MAX_CHAINED_OPERATORS = 8_000;

/** Rejects input that would overflow the stack of the native parser, which would crash the whole process. */
function assertParseable(text: string): void {
  let depth = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === "(" || character === "[" || character === "{") depth++;
    else if (character === ")" || character === "]" || character === "}") depth = Math.max(0, depth - 1);
    if (depth > MAX_NESTING) throw new Error("It is nested too deeply");
  }
  // A dot or minus before a digit is part of a number, as in an SVG path, and is not counted.
  for (const segment of text.split(/[;,]/).filter(({ length }) => length > MAX_CHAINED_OPERATORS))
    if ((segment.match(/[+?=|&*]|[.-](?!\d)/g)?.length ?? 0) > MAX_CHAINED_OPERATORS)
      throw new Error("It chains too many operators");
}

export function parseSourceFile({ files }: FileTree, path: string): SourceFile {
  try {
    const text = files.get(path)?.() ?? "";
    if (path.endsWith(".mdx")) return { path, text, body: [], parseError: { message: "It is MDX", offset: 0 } };
    assertParseable(text);
    const lang = path.endsWith(".tsx") ? "tsx" : path.endsWith("ts") ? "ts" : "jsx";
    const { program, errors } = parseSync(path, text, { lang, sourceType: "unambiguous", preserveParens: false });
    const [error] = errors;
    if (!error) return { path, text, body: program.body };
    return { path, text, body: [], parseError: { message: error.message, offset: error.labels[0]?.start ?? 0 } };
  } catch (error) {
    return { path, text: "", body: [], parseError: { message: Object(error).message, offset: 0 } };
  }
}

export function lineAt({ source: { text }, offset }: Site): { line: number; text: string } {
  let [line, start] = [1, 0];
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", start))
    [line, start] = [line + 1, end + 1];
  const end = text.indexOf("\n", start);
  return { line, text: text.slice(start, end < 0 ? undefined : end).trim() };
}

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

export function hasDirective(body: readonly Node[], directive: "use server" | "use client"): boolean {
  return body.some((node) => node.type === "ExpressionStatement" && node.directive === directive);
}

export function childrenOf(node: Node): Node[] {
  return (visitorKeys[node.type] ?? []).flatMap((key) => Reflect.get(node, key) ?? []).filter(Boolean);
}

export function walk(nodes: readonly Node[], visit: (node: Node, parents: readonly Node[]) => void): void {
  const parents: Node[] = [];
  const step = (node: Node): void => {
    visit(node, parents);
    if (parents.length > MAX_NESTING) return;
    parents.push(node);
    for (const child of childrenOf(node)) step(child);
    parents.pop();
  };
  for (const node of nodes) step(node);
}

/** The names that a pattern binds. */
export function boundNames(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => boundNames(part.type === "Property" ? part.value : part));
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "AssignmentPattern":
      return boundNames(pattern.left);
    case "RestElement":
      return boundNames(pattern.argument);
    case "VariableDeclaration":
      return pattern.declarations.flatMap(({ id }) => boundNames(id));
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
      return boundNames(pattern.id);
    default:
      return [];
  }
}

/** An identifier's name or a literal's text, as in a key or an export. */
export function identifierText(node: Node): string {
  return "name" in node && typeof node.name === "string" ? node.name : node.type === "Literal" ? `${node.value}` : "";
}
