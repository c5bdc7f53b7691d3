import { escaped } from "../../text/markdown";

/** Writes an item's name followed by its key. Import reads the key back from the final `<code>` element. */
export function labelled({ key, name }: { key: string; name?: string }, separator = " "): string {
  return `${name && name !== key ? escaped(name) + separator : ""}<code>${escaped(key)}</code>`;
}
