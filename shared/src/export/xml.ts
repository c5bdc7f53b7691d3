import { oneLine } from "../text/words";

/** Escapes text for HTML or XML, as content or as an attribute's value. */
export function xmlText(text: string): string {
  return oneLine(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
