import { type Node, parseTree } from "jsonc-parser";
import { exactNumber } from "../text/exact-number";
import { parseJson } from "./json";

/** Like `parseJson`, but a large integer becomes a bigint. Rounding could make two different ids equal. */
export function parseExactJson(text: string): unknown {
  const rounded = parseJson(text);
  const exact = ({ type, value, offset, length, children = [] }: Node): unknown => {
    if (type === "object") return Object.fromEntries(children.map((field) => (field.children ?? []).map(exact)));
    if (type === "array") return children.map(exact);
    return type === "number" ? exactNumber(text.slice(offset, offset + length)) : value;
  };
  const tree = parseTree(text);
  return tree ? exact(tree) : rounded;
}
