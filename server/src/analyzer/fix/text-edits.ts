import type { Node } from "oxc-parser";
import type { Source } from "../source/source-file";

/** Replaces a span of a file. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

export const insertAt = (at: number, text: string): Splice => ({ start: at, end: at, text });

export const isDirective = (node: Node): boolean => node.type === "ExpressionStatement" && !!node.directive;

export const appendTo = ({ text }: Source, lines: string): Splice =>
  insertAt(text.length, `${text.endsWith("\n") ? "" : "\n"}\n${lines}\n`);

/** After the imports at the top, or else after the directives. */
export function importSplice({ body, text }: Source, line: string): Splice {
  const first = body.findIndex((node) => !isDirective(node) && node.type !== "ImportDeclaration");
  const last = body[(first < 0 ? body.length : first) - 1];
  if (last) return insertAt(last.end, `\n${line}`);
  return insertAt(/^\ufeff?(#!.*\n)?/.exec(text)?.[0].length ?? 0, `${line}\n\n`);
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
