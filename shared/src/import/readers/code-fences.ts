const FENCE = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}|~{3,})(.*)/;

/** Returns the lines with code blocks and comments blanked out, so that line numbers stay the same. */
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

/** Removes a code fence around the whole text, as in text copied from a chat. Line numbers stay the same. */
export function stripCodeFence(text: string): string {
  const [opening, fence = "", language = ""] = /^\s*(`{3,}|~{3,})(?![`~]) *([\w-]*)[^\n`]{0,80}(?=\n)/.exec(text) ?? [];
  if (!opening) return text;
  const end = text.trimEnd().lastIndexOf("\n");
  if (end < opening.length || text.slice(end).trim() !== fence) return text;
  const inside = text.slice(opening.length, end);
  // Fenced Markdown can contain fences of its own. In any other language, an inner fence means that there are several
  // blocks.
  if (inside.includes(`\n${fence}`) && !/^(md|markdown)$/i.test(language)) return text;
  return opening.replace(/[^\n]/g, "") + inside;
}
