import { ensure } from "../collections";
import { keyFault } from "../matrix/key";
import { presetsIn } from "../matrix/preset-names";
import { fold } from "../text/fold";
import * as answers from "./vocabulary/mark-words";
import { parseActionLetters, parseActionWords, verbOf } from "./vocabulary/verbs";

export { isPlainPreset } from "../matrix/preset-names";

/** A pattern for the marks that are symbols. Unlike "yes" or "no", they can be found safely inside a line of words. */
export const SYMBOL = [answers.TICK, answers.CROSS, answers.LOCK].join("|");

const startsWithPattern = (symbols: string, words: string): RegExp =>
  new RegExp(`^(?:${symbols}|(?:${words})(?![\\p{L}\\p{N}]))`, "u");
const STARTS = {
  yes: startsWithPattern(answers.TICK, answers.YES),
  no: startsWithPattern(answers.CROSS, answers.NO),
  lock: startsWithPattern(answers.LOCK, "conditional|if"),
};
const HAS = { tick: new RegExp(answers.TICK, "u"), cross: new RegExp(answers.CROSS, "u") };

export interface ConditionalMark {
  type: "conditional";
  /** The keys of the conditions that the mark names. If there are none, a new condition is made from `text`. */
  keys: string[];
  text: string;
  /** False if the text is not a recognised mark at all, and is treated as a condition only to be safe. */
  isKnown: boolean;
}

/** A cell that lists actions, such as "read, write" or "CRU". */
export interface ActionsMark {
  type: "actions";
  actions: string[];
  /** True if the actions are abbreviated to letters, as in "CRU". */
  isAbbreviated?: boolean;
  /** True for a mark such as "write-only", where write access does not imply read access. */
  isExact?: boolean;
  condition?: ConditionalMark;
}

/**
 * What the text of a cell says about access. An "x" means yes in some tables and no in others, so it has a type of its
 * own until `tables/table-context.ts` resolves it.
 */
export type Mark =
  { type: "yes" | "no" | "blank" | "x" } | { type: "undecided"; text: string } | ConditionalMark | ActionsMark;

export const isKnown = (mark: Mark): boolean => mark.type !== "blank" && (mark.type !== "conditional" || mark.isKnown);

/** Makes a mark for a custom condition, which the application must evaluate. */
export const customCondition = (text: string, known = true): ConditionalMark => ({
  type: "conditional",
  keys: [],
  text,
  isKnown: known,
});

/**
 * Parses the conditions after "if" in a sheet that Rolegrid exported. A preset's name becomes its key; any other name
 * is used as the key.
 */
export function parseConditionList(list: string): string[] {
  const keys = list.split(", ").map((name) => {
    const [preset, another] = presetsIn(name);
    return preset && !another ? preset : name.trim();
  });
  return keys.some(keyFault) ? [] : keys;
}

/**
 * Normalises a mark for comparison. Superscripts get a `^` first, or the footnote marker ¹ would become 1, which means
 * yes.
 */
export const foldMark = (source: string): string => fold(source.replace(/[⁰¹²³⁴-⁹①-⑳]+/g, " ^$&"));

const qualifierIn = (rest: string): string =>
  rest
    .trim()
    .replace(/^[,:;–—-] ?(?=\p{L})/u, "")
    .replace(/^\(([^()]*)\)$/, "$1");

function conditionalMark(qualifier: string, known: boolean): ConditionalMark {
  const keys = presetsIn(qualifier);
  return { ...customCondition(qualifier, known || keys.length > 0), keys };
}

/**
 * Parses a cell such as "read, write (own)" or "CRU". `letters` replaces the CRUD letters if a legend defines others.
 */
export function parseActions(text: string, letters?: ReadonlyMap<string, string>): ActionsMark | undefined {
  const [, head = "", rest = ""] = /^(.{1,80}?) ?(\(.*|[*†‡^[].*| (?:own|all)(?: only)?)?$/.exec(text) ?? [];
  const named = parseActionWords(head);
  const actions = named ?? parseActionLetters(head, letters);
  if (!actions) return undefined;
  const qualifier = qualifierIn(rest);
  const condition = qualifier && !answers.isEverything(qualifier) ? conditionalMark(qualifier, true) : undefined;
  return { type: "actions", actions, isAbbreviated: !named, isExact: /only|nur |s[oó]lo |-w/.test(head), condition };
}

function parseMark(source: string): Mark {
  const text = foldMark(source).replace(/(?<=\p{L}{2})[.。]$/u, "");
  if (text === "") return { type: "blank" };
  if (/^[xх☒]($|[ (*^[†])/.test(text)) return { type: "x" };
  if (answers.isUndecided(text)) return { type: "undecided", text: source };
  if (STARTS.no.test(text) || answers.isBareNo(text.replace(/ ?(?:\(.*|[*†^[].*)$/, ""))) return { type: "no" };
  if (answers.isBareYes(text) || answers.isEverything(text)) return { type: "yes" };

  const [tick, lock] = [STARTS.yes.exec(text)?.[0], STARTS.lock.exec(text)?.[0]];
  const qualifier = qualifierIn(text.slice((tick ?? lock ?? "").length));
  if (tick && (qualifier === "" || answers.isEverything(qualifier) || STARTS.yes.exec(qualifier)?.[0] === qualifier))
    return { type: "yes" };
  if (tick && STARTS.no.exec(qualifier)?.[0] === qualifier) return { type: "no" };
  if (tick ?? lock) return conditionalMark(qualifier, true);
  if (HAS.cross.test(text) && !HAS.tick.test(text)) return { type: "no" };
  if (/^[ojstfv]$/.test(text)) return conditionalMark(text, true);
  const isScope = text.length < 20 && (answers.mentionsRestriction(text) || verbOf(text) !== undefined);
  return parseActions(text) ?? conditionalMark(qualifier, isScope || HAS.tick.test(text));
}

const MAX_CACHED_MARKS = 1000;
const markCache = new Map<string, Mark>();

/**
 * Returns what a cell's text means without its table or legend. Results are cached, because large tables repeat a few
 * marks.
 */
export function readMark(source: string): Mark {
  if (markCache.size > MAX_CACHED_MARKS) markCache.clear();
  return ensure(markCache, source, () => parseMark(source));
}

/** Whether the text is certainly a mark. Words such as "team" or "read" are not, because they could also be names. */
export const isPlainMark = (text: string): boolean => ["yes", "no", "x"].includes(readMark(text).type);
