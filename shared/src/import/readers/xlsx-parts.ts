import { hueOf } from "./colours";
import { STRIKETHROUGH_PREFIX } from "./inline";
import { walkMarkup } from "./markup";

export interface CellStyle {
  isBold?: boolean;
  isStruck?: boolean;
  font?: string;
  colour?: string;
}

const isOn = ({ val }: Record<string, string>): boolean => val !== "0" && val !== "false";

/** Reads styles.xml. A cell's `s` attribute is an index into the result. */
export function readStyles(xml: string): CellStyle[] {
  const [fonts, fills, styles]: [CellStyle[], { colour?: string }[], CellStyle[]] = [[], [], []];
  let part = "";
  walkMarkup(xml, true, () => ({
    onopentag(tag, attributes) {
      const { rgb, theme, fontId, fillId, val } = attributes;
      if (/^(fonts|fills|borders|cellXfs|cellStyleXfs|dxfs)$/.test(tag)) part = tag;
      const [font, fill] = [part === "fonts" ? fonts.at(-1) : undefined, part === "fills" ? fills.at(-1) : undefined];
      if (part === "fonts" && tag === "font") fonts.push({});
      else if (part === "fills" && tag === "fill") fills.push({});
      else if (font && tag === "b") font.isBold = isOn(attributes);
      else if (font && tag === "strike") font.isStruck = isOn(attributes);
      else if (font && tag === "name") font.font = val;
      else if (font && tag === "color" && !/^(ff)?000000$/i.test(rgb ?? "")) font.colour = hueOf(rgb ?? "");
      else if (fill && tag === "fgColor") fill.colour = hueOf(rgb ?? (Number(theme) > 0 ? `theme ${theme}` : ""));
      else if (part === "cellXfs" && tag === "xf") {
        const own = fonts[Number(fontId)];
        styles.push({ ...own, colour: fills[Number(fillId)]?.colour ?? own?.colour });
      }
    },
  }));
  return styles;
}

/**
 * Collects the runs of an XLSX rich text string. Superscript and strikethrough become prefixes, and phonetic guides are
 * dropped.
 */
export class RichText {
  private text = "";
  private isInText = false;
  private isPhonetic = false;

  open(tag: string, attributes: Record<string, string>): void {
    if (tag === "rPh") this.isPhonetic = true;
    if (tag === "t" || tag === "v") this.isInText = !this.isPhonetic;
    if (tag === "vertAlign" && attributes.val === "superscript") this.text += " ^";
    if (tag === "strike" && isOn(attributes)) this.text += STRIKETHROUGH_PREFIX;
  }

  close(tag: string): void {
    if (tag === "rPh") this.isPhonetic = false;
    this.isInText = false;
  }

  write(text: string): void {
    if (this.isInText) this.text += text;
  }

  /** Returns the collected text, and resets for the next string. */
  take(): string {
    const { text } = this;
    this.text = "";
    return text
      .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
      .replace(/\r\n?/g, "\n");
  }
}

export function readStrings(xml: string): string[] {
  const [strings, text]: [string[], RichText] = [[], new RichText()];
  walkMarkup(xml, true, () => ({
    onopentag: (tag, attributes) => text.open(tag, attributes),
    ontext: (part) => text.write(part),
    onclosetag: (tag) => (tag === "si" ? strings.push(text.take()) : text.close(tag)),
  }));
  return strings;
}

/** Returns the attributes of each element with this name. */
export function elementsIn(xml: string, name: string): Record<string, string | undefined>[] {
  const found: Record<string, string>[] = [];
  walkMarkup(xml, true, () => ({ onopentag: (tag, attributes) => tag === name && found.push(attributes) }));
  return found;
}

/** In these fonts, letters are drawn as ticks and crosses. */
const DINGBATS = new Map([
  ["Wingdings", new Map(Object.entries({ ü: "✓", þ: "☑", û: "✗", ý: "✗", "¨": "☐", o: "☐", x: "✗" }))],
  ["Wingdings 2", new Map(Object.entries({ P: "✓", R: "☑", O: "✗", Q: "✗", S: "✗", T: "✗", "£": "☐" }))],
  ["Webdings", new Map(Object.entries({ a: "✓", r: "✗", x: "✗" }))],
  ["Marlett", new Map(Object.entries({ a: "✓", b: "✓", r: "✗" }))],
]);

/** Returns the text as it appears on screen, after symbol fonts and strikethrough. */
export function shownText(text: string, { font = "", isStruck }: CellStyle): string {
  const symbols = DINGBATS.get(font);
  const shown = symbols && text.length === 1 ? (symbols.get(text) ?? `symbol ${text}`) : text;
  return isStruck && shown ? STRIKETHROUGH_PREFIX + shown : shown;
}
