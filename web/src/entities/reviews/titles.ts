import { UNTITLED } from "~/entities/draft/state";

const LONGEST_TITLE = 80;

/** Its first sentence. */
export function titleFrom(reason: string): string {
  const letters = [...(reason.trim().split(/\.\s|\.$|\n/)[0] || UNTITLED)];
  return letters.length > LONGEST_TITLE
    ? `${letters
        .slice(0, LONGEST_TITLE)
        .join("")
        .replace(/\s\S*$/, "")}…`
    : letters.join("");
}

/** What a reason adds to a title that may have been taken from it. */
export function reasonBeyond(title: string, reason: string): string {
  return titleFrom(reason) === title && reason.startsWith(title)
    ? reason.slice(title.length).replace(/^\.?\s*/, "")
    : reason;
}
