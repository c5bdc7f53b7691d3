/** The text with code blocks and comments blanked out, line for line. */
export function proseLines(text: string): string[] {
  let fence: string | undefined;
  const lines = text.replace(/<!--[\s\S]*?(-->|$)/g, (comment, end) => (end ? comment.replace(/[^\n]/g, "") : comment));
  return lines.split("\n").map((line) => {
    const [, marker, info = ""] = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}|~{3,})(.*)/.exec(line) ?? [];
    if (fence) {
      if (marker?.startsWith(fence) && info.trim() === "") fence = undefined;
      return "";
    }
    if (!info.includes("`")) fence = marker;
    return fence ? "" : line;
  });
}

/** What is inside, line for line, if the whole text is one code fence. */
export function unfenced(text: string): string | undefined {
  const inside = /^```\w*(\n[\s\S]*)\n```\s*$/.exec(text)?.[1];
  return inside?.includes("\n```") ? undefined : inside;
}
