import type { Node } from "oxc-parser";
import type { SourceFile } from "../source/source-file";

/** Replaces a span of a file. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

export const insertAt = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text });

export const isDirective = (node: Node): boolean => node.type === "ExpressionStatement" && !!node.directive;

export const appendTo = ({ text }: SourceFile, lines: string): TextEdit =>
  insertAt(text.length, `${text.endsWith("\n") ? "" : "\n"}\n${lines}\n`);

/** Inserts an import after the file's leading imports and directives. */
export function insertImport({ body, text }: SourceFile, line: string): TextEdit {
  const first = body.findIndex((node) => !isDirective(node) && node.type !== "ImportDeclaration");
  const last = body[(first < 0 ? body.length : first) - 1];
  if (last) return insertAt(last.end, `\n${line}`);
  return insertAt(/^\ufeff?(#!.*\n)?/.exec(text)?.[0].length ?? 0, `${line}\n\n`);
}

/** Edits at the same offset keep their order. Inserted text takes the file's line endings. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const lineEnding = text.includes("\r\n") ? "\r\n" : "\n";
  let [result, offset] = ["", 0];
  for (const { start, end, text: added } of [...edits].sort((a, b) => a.start - b.start)) {
    result += text.slice(offset, start) + added.replace(/\r?\n/g, lineEnding);
    offset = Math.max(offset, end);
  }
  return result + text.slice(offset);
}
