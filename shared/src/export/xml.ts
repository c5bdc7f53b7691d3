import { oneLine } from "../text/words";

/** A user's text as HTML or XML that shows just that text, in an attribute too. */
export function xmlText(text: string): string {
  return oneLine(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
