import { isKnown, readMark } from "../marks";

export type Attributes = Readonly<Record<string, string | undefined>>;

const named = (names: string): RegExp => new RegExp(`(?:^|[^a-z])(?:${names})(?:$|[^a-z])`);
// Crosses are tested first, because names such as "check-box-outline-blank" also match the pattern for ticks.
const SYMBOLS: [string, RegExp][] = [
  [
    "✗",
    named(
      "x|xmark|times|close|cross|cancel|ban|minus|remove|no|not|false|deny|denied|error|forbidden|unchecked|uncheck|blank|off",
    ),
  ],
  ["⚠", named("warning|alert|exclamation|partial|half|lock|dotted|yellow|orange")],
  ["✓", named("check|checkmark|checked|tick|yes|ok|done|true|success|allow|allowed")],
];

/** Returns the symbol for an icon's name, CSS class or file name. */
function symbolFor(name: string): string | undefined {
  const words = name
    .replace(/([a-z])([A-Z])/g, "$1-$2")
    .toLowerCase()
    .replace(/\d+x\d*|no-?wrap|no-?print|no-?zoom/g, "");
  return SYMBOLS.find(([, pattern]) => pattern.test(words))?.[0];
}

/**
 * Converts an icon to text, from its description (such as `alt`) and its name. If either means no, the result is a no.
 */
function iconText(description: string, name: string): string {
  const symbol = symbolFor(name);
  const mark = readMark(description);
  if (symbol === "✗" && mark.type !== "no") return symbol;
  if (mark.type !== "x" && isKnown(mark)) return description;
  const isName =
    /^[(:]?(?:(?:green|red|white|heavy|icon|mark|button|circle|image)\b[ _-]?|[a-z]+\b[ _-]?(?=$|[):]|mark|icon|circle))+[):]?$/i;
  const described = description.length < 40 && isName.test(description) ? symbolFor(description) : undefined;
  return described ?? (description || symbol || "");
}

const MAY_BE_ICON = /^(img|svg|i|span|input|use|ac:emoticon|[\w-]*icon[\w-]*|check\w*|x(circle|mark)?|cross|yes|no)$/;

/** Returns the text for an HTML element that is an icon, or undefined for any other element. */
export function iconIn(tag: string, attributes: Attributes): string | undefined {
  if (!MAY_BE_ICON.test(tag)) return undefined;
  if (tag === "input")
    return attributes.type === "checkbox" ? (attributes.checked === undefined ? "☐" : "☑") : undefined;
  const description = attributes.alt ?? attributes["aria-label"] ?? attributes.title ?? "";
  const file =
    (attributes.src ?? attributes.href ?? "")
      .replace(/^data:.*/s, "")
      .split(/[?]/)[0]
      ?.split("/")
      .at(-1) ?? "";
  const names = ["class", "classname", "name", "icon", "ac:name", "data-icon"].map((field) => attributes[field] ?? "");
  const isStyled =
    tag === "span" && !description && !/icon|fa-|glyph|emoji|check|tick|cross|compare/.test(names.join(" "));
  if (isStyled) return undefined;
  return (
    iconText(description.trim(), [tag, file, ...names].join(" ")) ||
    (tag === "img" ? `image ${file}`.trim() : undefined)
  );
}

/** Combines a cell's text with its icons. An icon can deny or restrict a mark, but is left out of a label. */
export function withIcons(text: string, icons: readonly string[]): string {
  if (icons.length === 0) return text;
  const crosses = icons.some((icon) => readMark(icon).type === "no");
  const [mark, isFootnote] = [readMark(text), /^[\^*[(]/.test(text)];
  if (text === "" || isFootnote) return [crosses ? "✗" : [...new Set(icons)].join(" "), text].join(" ").trim();
  // With an icon font such as Material Icons, the element's text is the icon's name.
  if (/^(check|done|close|clear|cancel|block)(_\w+)?$/.test(text)) return symbolFor(text) ?? "✗";
  if (mark.type === "no" || (!isKnown(mark) && !icons.includes("✗"))) return text;
  if (crosses) return mark.type === "yes" || mark.type === "x" ? "✗" : `✗ ${text}`;
  return mark.type === "yes" ? [text, ...icons.filter((icon) => readMark(icon).type !== "yes")].join(" ") : text;
}

const ICON_SHORTCODE =
  /\{% ?octicon ([^%]{1,200})%\}|\{\{[<%]? ?([^{}]{1,200}?) ?[>%]?\}\}|:((?:material|octicons|fontawesome)-[\w-]{1,60}):(?:\{[^{}]{0,100}\})?|icon:([\w-]{1,60})\[[^\]]{0,100}\]|\{((?:check|dotted)-circle)\}/g;

/**
 * Extracts the icon shortcodes of site generators, such as `{% octicon "check" %}` or `:material-check:`, from a text.
 */
export function extractIconShortcodes(source: string): { text: string; icons: string[] } {
  const icons: string[] = [];
  const text = source.replace(ICON_SHORTCODE, (whole, ...groups: (string | undefined)[]) => {
    const tag = groups.slice(0, 5).find(Boolean) ?? "";
    const [label = "", description = ""] = /(?:aria-label|alt|title)="([^"]*)"/.exec(tag) ?? [];
    const icon = iconText(description, tag.replace(label, ""));
    if (icon) icons.push(icon);
    return icon ? "" : whole;
  });
  return { text, icons };
}
