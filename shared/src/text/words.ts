export function formatNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `count(2, "role")` is "2 roles". */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${formatNumber(amount)} ${amount === 1 ? one : many}`;
}

/** "A, B and C"; past `most` items, "A, B and 7 more". */
export function listOf(items: readonly string[], joiner: "and" | "or" = "and", most = Infinity): string {
  const shown =
    items.length > most + 1 ? [...items.slice(0, most), `${formatNumber(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${joiner} ${shown.at(-1)}`;
}

/** A user's text inside a message: quoted, control characters escaped, and cut when very long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 220 ? `${text.slice(0, 80)}…` : text);
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * Replaces line breaks and control characters with spaces, so that the text cannot break out of a comment, table row or
 * terminal line.
 */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029]+/gu, " ");
}

/** Whether it has as many closing brackets as opening ones. */
export const hasPairedBrackets = (text: string): boolean => text.split("(").length === text.split(")").length;
