const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.iterator in value;

/** The text of `JSON.stringify`, in pieces. A field may be any iterable, and is written as a list, an item at a time. */
export function* jsonPieces(fields: object, indent = 0): Generator<string> {
  const newLine = (depth: number): string => (indent > 0 ? `\n${" ".repeat(indent * depth)}` : "");
  const textOf = (value: unknown, depth: number): string => {
    const text = JSON.stringify(value, null, indent);
    return indent > 0 ? text.replaceAll("\n", newLine(depth)) : text;
  };

  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  yield "{";
  for (const [position, [name, value]] of entries.entries()) {
    yield `${position > 0 ? "," : ""}${newLine(1)}${JSON.stringify(name)}:${indent > 0 ? " " : ""}`;
    if (isList(value)) {
      let written = 0;
      for (const item of value) yield `${written++ > 0 ? "," : "["}${newLine(2)}${textOf(item, 2)}`;
      yield written > 0 ? `${newLine(1)}]` : "[]";
    } else yield textOf(value, 1);
  }
  yield entries.length > 0 ? `${newLine(0)}}` : "}";
}
