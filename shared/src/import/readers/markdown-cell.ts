import MarkdownIt from "markdown-it";
import type { TableCell } from "../table";
import type { Attributes } from "./icons";
import { InlineText } from "./inline";
import { walkMarkup } from "./markup";

const markdown = new MarkdownIt({ html: true });
const MAX_MARKUP_LENGTH = 5000;
const TAGS = new Map(Object.entries({ s_open: "<s>", strong_open: "<b>", strong_close: "</b>" }));

/** Matches real HTML tags. Other text in angle brackets is a placeholder, as in `/users/<id>`. */
const IS_TAG =
  /^<(\/|!|(a|b|i|u|p|s|br|em|del|strike|strong|span|div|code|kbd|tt|sub|sup|small|mark|font|center|nobr|wbr|ul|ol|li)>|[\w:-]+\s*\/>|[\w:-]+\s+[\w:-]+=)/i;

function addTag(target: InlineText, source: string): void {
  if (!IS_TAG.test(source)) target.write(source);
  else if (source.startsWith("</")) target.close(source.slice(2, -1).toLowerCase());
  else walkMarkup(source, false, () => ({ onopentag: (tag, attributes) => target.open(tag, attributes) }));
}

/**
 * Strips the Markdown from a cell. With `mayHaveKey`, a final `<code>` element is the key, as in Rolegrid's Markdown
 * export.
 */
export function readCell(written: string, mayHaveKey = false): TableCell {
  const source = written.trim();
  if (!/[\\`*_~<&[{:!]/.test(source) || source.length > MAX_MARKUP_LENGTH) return { text: source.replace(/\s+/g, " ") };
  const hasKey = mayHaveKey && source.endsWith("</code>") && source.split("<code>").length === 2;
  const text = new InlineText();
  let key: string | undefined;
  // The stars of `orders.*.items.*` are wildcards, not emphasis.
  const inline = source.replace(/(?<=\w[.:/])\*(?=[.:/]|\s|$)/g, (star, at: number) =>
    source.startsWith("*") || source.slice(0, at).includes("`") ? star : "\\*",
  );
  for (const token of markdown.parseInline(inline, {})[0]?.children ?? []) {
    const tag = token.type === "html_inline" ? token.content : TAGS.get(token.type);
    const image: Attributes | undefined =
      token.type === "image" ? { alt: token.content, src: String(token.attrGet("src")) } : undefined;
    if (hasKey && tag === "<code>") key = "";
    else if (key !== undefined) key += tag === undefined ? token.content : "";
    else if (image) text.open("img", image);
    else if (tag === undefined) text.write(token.content);
    else addTag(text, tag);
  }
  const cell = text.toCell();
  return key ? { text: cell.text.replace(/\n/g, " ") || key, key } : cell;
}
