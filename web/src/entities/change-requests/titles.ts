import { UNTITLED } from "~/entities/draft/state";

const MAX_TITLE_LENGTH = 80;

/** Makes a title from a reason's first sentence. */
export function titleFrom(reason: string): string {
  const letters = [...(reason.trim().split(/\.\s|\.$|\n/)[0] || UNTITLED)];
  return letters.length > MAX_TITLE_LENGTH
    ? `${letters
        .slice(0, MAX_TITLE_LENGTH)
        .join("")
        .replace(/\s\S*$/, "")}…`
    : letters.join("");
}

/** The reason without its first sentence, if the title already shows that sentence. */
export function reasonWithoutTitle(title: string, reason: string): string {
  return titleFrom(reason) === title && reason.startsWith(title)
    ? reason.slice(title.length).replace(/^\.?\s*/, "")
    : reason;
}
