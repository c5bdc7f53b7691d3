import { fold } from "../../text/fold";

type Test = (text: string) => boolean;

/**
 * Returns a test of whether the whole text matches one of the patterns. Write them in lower case, with single spaces.
 */
export function oneOf(...patterns: string[]): Test {
  const whole = new RegExp(`^(?:${patterns.join("|")})$`, "u");
  return (text) => text.length < 200 && whole.test(fold(text));
}

/**
 * Returns a test of whether the text contains one of the words. `unspaced` is for scripts without spaces between words.
 */
export function mentions(words: string, unspaced?: string): Test {
  const pattern = new RegExp(`(?<!\\p{L})(?:${words})(?!\\p{L})${unspaced ? `|${unspaced}` : ""}`, "u");
  return (text) => pattern.test(fold(text));
}
