import { ensure } from "../collections";
import { PRESET_CONDITIONS } from "../matrix/presets";
import { fold } from "./table";

const YES = "\\[ok\\]|\\[yes\\]|[✅✓✔☑○◯〇●◎🟢]|:white.check.mark:|:heavy.check.mark:";
const NO = "\\[error\\]|\\[no\\]|[❌✗✘✕✖×⛔🚫🔴]|:x:|:no.entry:";
const LOCK = "[🔒🔐△⚠🟡]|:lock:";

/** A mark that is not a word, and so can be found among words. */
export const SYMBOL = [YES, NO, LOCK].join("|");

const leading = (symbols: string, words: string): RegExp =>
  new RegExp(`^(?:${symbols}|(?:${words})(?![\\p{L}\\p{N}]))`, "u");
const STARTS = {
  yes: leading(YES, "ok|yes|y|true|allowed|allow|ja|oui|sí|si|sim|はい"),
  no: leading(NO, "no|n|n/a|false|denied|deny|none|never|not allowed|nein|non|não|いいえ"),
  lock: leading(LOCK, "conditional|if"),
};
const EVERYTHING = /^(all|any|full|full access|always)$/;
const UNDECIDED = /^(tbd|tbc|todo|\?+|未定)$/;

export type Mark =
  | { type: "yes" | "no" | "blank" | "x" }
  | { type: "undecided"; text: string }
  /** `isKnown` is false for text that we do not understand at all. */
  | { type: "conditional"; presets: string[]; text: string; isKnown: boolean };

export const isKnown = (mark: Mark): boolean => mark.type !== "blank" && (mark.type !== "conditional" || mark.isKnown);

/** The presets that a qualifier such as "Own or Invited" names, or none if any part of it is something else. */
export function presetsIn(qualifier: string): string[] {
  const keys = fold(qualifier)
    .split(/ or |, /)
    .map((part) => part.replace(/^only | only$/, "").replace(/ /g, "-"));
  // The other presets need values that a table does not give.
  return keys.every((key) => Object.hasOwn(PRESET_CONDITIONS, key) && !/hours|countries/.test(key)) ? keys : [];
}

function parseMark(source: string): Mark {
  const text = fold(source);
  if (text === "") return { type: "blank" };
  if (/^x($|[ (*^[])/.test(text)) return { type: "x" };
  if (UNDECIDED.test(text)) return { type: "undecided", text: source };
  if (STARTS.no.test(text) || /^([-–—]+|0)$/.test(text)) return { type: "no" };
  if (text === "1" || EVERYTHING.test(text)) return { type: "yes" };

  const [tick, lock] = [STARTS.yes.exec(text)?.[0], STARTS.lock.exec(text)?.[0]];
  const qualifier = text
    .slice((tick ?? lock ?? "").length)
    .trim()
    .replace(/^\((.*)\)$/, "$1");
  if (tick && (qualifier === "" || EVERYTHING.test(qualifier) || STARTS.yes.exec(qualifier)?.[0] === qualifier))
    return { type: "yes" };
  const presets = presetsIn(qualifier);
  return { type: "conditional", presets, text: qualifier, isKnown: Boolean(tick ?? lock) || presets.length > 0 };
}

const MOST_REMEMBERED = 1000;
const remembered = new Map<string, Mark>();

/** A large table repeats a handful of marks, so each is worked out once. */
export function readMark(source: string): Mark {
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  return ensure(remembered, source, () => parseMark(source));
}
