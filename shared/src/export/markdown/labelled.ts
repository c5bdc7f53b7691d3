import { escaped } from "../../text/markdown";

/** The name with the key after it. Import takes a closing `<code>` for the key. */
export function labelled({ key, name }: { key: string; name?: string }, separator = " "): string {
  return `${name && name !== key ? escaped(name) + separator : ""}<code>${escaped(key)}</code>`;
}
