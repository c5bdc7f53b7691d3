import { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { sumOf } from "../collections";
import { InputError } from "../input-error";
import { quote } from "../text/words";
import type { Locator } from "./validate";

// Far more than any matrix needs, and far less than overflows the stack of code that walks the value.
const MAX_DEPTH = 64;
const [QUOTE, BACKSLASH, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"\\:[]{}'].map((sign) =>
  sign.charCodeAt(0),
);

function placeAt(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

/** The offset of the next unescaped quote, or the end of the text. */
function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let run = 0;
    while (text.charCodeAt(at - run - 1) === BACKSLASH) run++;
    if (run % 2 === 0) return at;
  }
  return text.length;
}

/** Counts the fields in the text, including repeated ones, and throws if the nesting is too deep. */
function countWrittenFields(text: string): number {
  let fields = 0;
  let depth = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === QUOTE) offset = closingQuote(text, offset);
    else if (code === COLON) fields++;
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth = Math.max(0, depth - 1);
    else if ((code === OPEN_LIST || code === OPEN_OBJECT) && ++depth > MAX_DEPTH) {
      throw new InputError({
        place: placeAt(text, offset),
        message: `The JSON is over the limit of ${MAX_DEPTH} levels of nesting.`,
        remedy: "Flatten it: conditions may be nested 8 deep.",
      });
    }
  }
  return fields;
}

function countParsedFields(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  if (Array.isArray(value)) return sumOf(value, countParsedFields);
  let fields = 0;
  for (const name in value) fields += 1 + countParsedFields(value[name as keyof typeof value]);
  return fields;
}

/** Parses the text again with a slower parser, to throw an error that says where it is invalid or repeats a field. */
function throwSyntaxError(text: string): never {
  const open: Set<string>[] = [];
  const broken = {
    message: "This is not valid JSON.",
    remedy: "Look there for a missing or extra comma, quote or bracket.",
  };
  visit(
    text,
    {
      onObjectBegin: () => void open.push(new Set()),
      onObjectEnd: () => void open.pop(),
      onObjectProperty(field, offset) {
        if (open.at(-1)?.has(field)) {
          throw new InputError({
            place: placeAt(text, offset),
            message: `Duplicate key: ${quote(field)} is given twice in one object.`,
            remedy: "Keep only the one that you mean.",
          });
        }
        open.at(-1)?.add(field);
      },
      onError(code, offset) {
        const reason = printParseErrorCode(code)
          .replace(/\B(?=[A-Z][a-z])/g, " ")
          .toLowerCase();
        throw new InputError({
          ...broken,
          place: placeAt(text, offset),
          message: `This is not valid JSON (${reason}).`,
        });
      },
    },
    { disallowComments: true },
  );
  throw new InputError(broken);
}

/** `JSON.parse` with errors that name the line. A repeated field is refused: the last would silently undo a deny. */
export function parseJson(text: string): unknown {
  const writtenFields = countWrittenFields(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throwSyntaxError(text);
  }
  return countParsedFields(value) === writtenFields ? value : throwSyntaxError(text);
}

// A syntax tree of a larger text would cost more memory than the line number is worth.
const MAX_LOCATED_LENGTH = 16_000_000;

export function locatorFor(text: string): Locator {
  let tree: Node | undefined;
  return (path) => {
    if (text.length > MAX_LOCATED_LENGTH) return undefined;
    tree ??= parseTree(text);
    const steps = path.filter((step) => typeof step !== "symbol");
    for (let length = steps.length; tree && length >= 0; length--) {
      const node = findNodeAtLocation(tree, steps.slice(0, length));
      if (node) return placeAt(text, node.parent?.type === "property" ? node.parent.offset : node.offset);
    }
    return undefined;
  };
}
