import type { Matrix } from "../matrix/schema";
import { oneLine } from "../text/words";
import { headerLines } from "./header";

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** Writes a value as a JavaScript literal, escaped so that it is also safe in a script element or a terminal. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "object" && value !== null) {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return fields.length > 0 ? `{ ${fields.map(([key, field]) => property(key, literal(field))).join(", ")} }` : "{}";
  }
  return JSON.stringify(value).replace(
    /[<\p{Cc}\u2028\u2029]/gu,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Writes `key: code`. The key `__proto__` is put in brackets, or it would set the object's prototype. */
export function property(key: string, code: string): string {
  return `${key === "__proto__" ? `[${literal(key)}]` : IDENTIFIER.test(key) ? key : literal(key)}: ${code}`;
}

/** Writes a property access: `.key`, or `["key"]` if the key is not an identifier. */
export function member(key: string): string {
  return IDENTIFIER.test(key) ? `.${key}` : `[${literal(key)}]`;
}

/** Writes an array or object literal with one item on each line. */
export function block(brackets: "[]" | "{}", items: readonly string[]): string {
  const lines = items.map((item) => `  ${item.replaceAll("\n", "\n  ")},\n`);
  return items.length > 0 ? `${brackets[0]}\n${lines.join("")}${brackets[1]}` : brackets;
}

export function union(keys: readonly string[]): string {
  return keys.map((key) => `\n  | ${literal(key)}`).join("") || " never";
}

/** Writes a generated file: a comment that identifies the matrix, then the parts that are not empty. */
export function sourceFile(
  matrix: Matrix,
  { version, notes = [], comment = "//" }: { version?: number; notes?: readonly string[]; comment?: string },
  parts: readonly string[],
): string {
  const header = [...headerLines(matrix, version), ...notes].map((line) => `${comment} ${oneLine(line)}`);
  return `${[header.join("\n"), ...parts].filter(Boolean).join("\n\n")}\n`;
}
