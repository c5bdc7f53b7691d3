import { oneLine } from "../header";

/** A user's text as Markdown that shows just that text, in a table too. */
export function escaped(text: string): string {
  return oneLine(text)
    .replace(/[&<>|\\]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[`*_[\]~$]|^[-+#=]/g, "\\$&")
    .trim();
}

/** The name with the key after it. Import takes a closing `<code>` for the key. */
export function labelled({ key, name }: { key: string; name?: string }, separator = " "): string {
  return `${name && name !== key ? escaped(name) + separator : ""}<code>${escaped(key)}</code>`;
}
