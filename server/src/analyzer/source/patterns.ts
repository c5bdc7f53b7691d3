import { createContext, Script } from "node:vm";

const context = createContext({});
const test = new Script("pattern.test(text)");
const tooSlow = new Set<string>();

/** With so few choices to go back on, it is quick on short text, which spares the cost of a timer. */
const isTame = ({ source }: RegExp): boolean =>
  !/\)[*+{]/.test(source) && source.split(/[*+{]/).length <= 4 && source.split(/(?<!\()\?|\)\(/).length <= 8;

/** Tests text against a regular expression of the application's, which may never finish. Undefined if it did not. */
export function fits(pattern: RegExp, text: string): boolean | undefined {
  if (text.length < 120 && isTame(pattern)) return text.search(pattern) >= 0;
  if (tooSlow.has(pattern.source)) return undefined;
  try {
    Object.assign(context, { pattern: new RegExp(pattern), text });
    return test.runInContext(context, { timeout: 1000 });
  } catch {
    tooSlow.add(pattern.source);
    return undefined;
  }
}

/** Whether a path fits a pattern of the config file: `*` is within one segment, `**` spans any number. */
export function fitsGlob(glob: string, path: string): boolean {
  const source = glob.replace(/\/\*\*(?=\/|$)|\*\*\/|\*\*?|[^\w/]/g, (part) => {
    if (part === "/**") return "(/.*)?";
    if (part === "**/") return "(.*/)?";
    return part === "**" ? ".*" : part === "*" ? "[^/]*" : `\\${part}`;
  });
  return new RegExp(`^${source}$`).test(path);
}

/** "getAPIKey", "get_api_key" and "/get/api-key" are all "get api key". */
export function wordsOf(name: string): string {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[^\p{ASCII}]+/gu) ?? []).join(" ").toLowerCase();
}
