import { type Node, type Program, parseSync, visitorKeys } from "oxc-parser";
import type { Tree } from "./file-tree";

export interface Source {
  path: string;
  text: string;
  body: Program["body"];
  /** Why it cannot be read, and where. */
  fault?: { message: string; at: number };
}

/** A place in a file, as an offset. */
export interface Site {
  source: Source;
  at: number;
  node?: Node;
}

const MOST_NESTING = 1_000;
const MOST_CHAINED = 8_000;

/** The parser is native code, and ends the process when its stack overflows. */
function refuseDeepNesting(text: string): void {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const sign = text[at];
    if (sign === "(" || sign === "[" || sign === "{") depth++;
    else if (sign === ")" || sign === "]" || sign === "}") depth = Math.max(0, depth - 1);
    if (depth > MOST_NESTING) throw new Error("It is nested too deeply");
  }
  // A dot or minus before a digit is a number, as in a drawing's path.
  for (const run of text.split(/[;,]/).filter(({ length }) => length > MOST_CHAINED))
    if ((run.match(/[+?=|&*]|[.-](?!\d)/g)?.length ?? 0) > MOST_CHAINED)
      throw new Error("It chains too many operators");
}

export function readSource({ files }: Tree, path: string): Source {
  try {
    const text = files.get(path)?.() ?? "";
    if (path.endsWith(".mdx")) return { path, text, body: [], fault: { message: "It is MDX", at: 0 } };
    refuseDeepNesting(text);
    const lang = path.endsWith(".tsx") ? "tsx" : path.endsWith("ts") ? "ts" : "jsx";
    const { program, errors } = parseSync(path, text, { lang, sourceType: "unambiguous", preserveParens: false });
    const [error] = errors;
    if (!error) return { path, text, body: program.body };
    return { path, text, body: [], fault: { message: error.message, at: error.labels[0]?.start ?? 0 } };
  } catch (error) {
    return { path, text: "", body: [], fault: { message: Object(error).message, at: 0 } };
  }
}

export function lineAt({ source: { text }, at }: Site): { line: number; text: string } {
  let [line, start] = [1, 0];
  for (let end = text.indexOf("\n"); end >= 0 && end < at; end = text.indexOf("\n", start))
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
    if (parents.length > MOST_NESTING) return;
    parents.push(node);
    for (const child of childrenOf(node)) step(child);
    parents.pop();
  };
  for (const node of nodes) step(node);
}

/** The names that a pattern binds. */
export function namesIn(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => namesIn(part.type === "Property" ? part.value : part));
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    case "VariableDeclaration":
      return pattern.declarations.flatMap(({ id }) => namesIn(id));
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
      return namesIn(pattern.id);
    default:
      return [];
  }
}

/** An identifier's name or a literal's text, as in a key or an export. */
export function spelling(node: Node): string {
  return "name" in node && typeof node.name === "string" ? node.name : node.type === "Literal" ? `${node.value}` : "";
}
