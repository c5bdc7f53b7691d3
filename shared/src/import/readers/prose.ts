const FENCE = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}|~{3,})(.*)/;

/** The text with code blocks and comments blanked out, line for line. */
export function proseLines(text: string): string[] {
  let fence: string | undefined;
  const lines = text.replace(/<!--[\s\S]*?(-->|$)/g, (comment, end) => (end ? comment.replace(/[^\n]/g, "") : comment));
  return lines.split("\n").map((line) => {
    const [, marker, info = ""] = FENCE.exec(line) ?? [];
    if (fence) {
      if (marker?.startsWith(fence) && info.trim() === "") fence = undefined;
      return "";
    }
    if (!info.includes("`")) fence = marker;
    return fence ? "" : line;
  });
}

/** What is inside, line for line, if the whole text is one code fence, as it is when copied from a chat. */
export function unfenced(text: string): string {
  const [opening, fence = "", language = ""] = /^\s*(`{3,}|~{3,})(?![`~]) *([\w-]*)[^\n`]{0,80}(?=\n)/.exec(text) ?? [];
  const end = text.trimEnd().lastIndexOf("\n");
  if (!opening || end < opening.length || text.slice(end).trim() !== fence) return text;
  const inside = text.slice(opening.length, end);
  // Markdown may hold fences of its own. Anywhere else, another fence ends this one.
  if (inside.includes(`\n${fence}`) && !/^(md|markdown)$/i.test(language)) return text;
  return opening.replace(/[^\n]/g, "") + inside;
}
