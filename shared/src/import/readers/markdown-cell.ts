import MarkdownIt from "markdown-it";
import type { TableCell } from "../table";

const markdown = new MarkdownIt({ html: true });

// What is struck out or raised changes the meaning of a mark, so it must not vanish with the markup.
const TAG_TEXTS: [RegExp, string][] = [
  [/^<br\b/i, " "],
  [/^<sup\b/i, " ^"],
  [/^<(s|del|strike)[\s>]/i, "struck out: "],
  [
    /^<(\/|!|(a|b|i|u|p|em|strong|span|div|code|kbd|tt|sub|small|mark|font|center|nobr|wbr|ul|ol|li)>|[\w-]+\s+[\w-]+=)/i,
    "",
  ],
];

/** Anything else in angle brackets is a placeholder, as in `/users/<id>`. */
const textOfTag = (tag: string): string => TAG_TEXTS.find(([pattern]) => pattern.test(tag))?.[1] ?? tag;

/** A cell without its markup. With `mayHaveKey`, a `<code>` that ends it is its key, as in our own export. */
export function readCell(source: string, mayHaveKey = false): TableCell {
  const hasKey = mayHaveKey && source.trim().endsWith("</code>") && source.split("<code>").length === 2;
  const parts = { text: "", key: "" };
  let target: keyof typeof parts = "text";
  // The stars of `orders.*.items.*` are wildcards, not emphasis.
  const inline = source
    .trim()
    .replace(/(?<=\w[.:/])\*(?=[.:/]|\s|$)/g, (star, at: number, whole: string) =>
      whole.startsWith("*") || whole.slice(0, at).includes("`") ? star : "\\*",
    );
  for (const { type, content } of markdown.parseInline(inline, {})[0]?.children ?? []) {
    const tag = type === "s_open" ? "<s>" : type === "html_inline" ? content : undefined;
    if (hasKey && tag === "<code>") target = "key";
    else parts[target] += tag === undefined ? content : textOfTag(tag);
  }
  const text = parts.text.replace(/\s+/g, " ").trim();
  return parts.key ? { text: text || parts.key, key: parts.key } : { text };
}
