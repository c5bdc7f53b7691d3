import { createContext, Script } from "node:vm";

const context = createContext({});
const test = new Script("pattern.test(text)");
const tooSlow = new Set<string>();

/** Whether a pattern can backtrack so little that it is safe to run on short text without a timeout. */
const isCheapPattern = ({ source }: RegExp): boolean =>
  !/\)[*+{]/.test(source) && source.split(/[*+{]/).length <= 4 && source.split(/(?<!\()\?|\)\(/).length <= 8;

/** Tests text against a regular expression from the audited code. Returns undefined if that takes over a second. */
export function testWithTimeout(pattern: RegExp, text: string): boolean | undefined {
  if (text.length < 120 && isCheapPattern(pattern)) return text.search(pattern) >= 0;
  if (tooSlow.has(pattern.source)) return undefined;
  try {
    Object.assign(context, { pattern: new RegExp(pattern), text });
    return test.runInContext(context, { timeout: 1000 });
  } catch {
    tooSlow.add(pattern.source);
    return undefined;
  }
}

/** Matches a glob from the config file: `*` stays within one path segment, and `**` spans any number of them. */
export function matchesGlob(glob: string, path: string): boolean {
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
