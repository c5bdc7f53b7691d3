import { ensure } from "../collections";
import { keyFault } from "../matrix/key";
import { PRESET_CONDITIONS } from "../matrix/presets";
import { fold } from "./table";
import * as answers from "./words/answers";
import { namedActions, spelledActions, verbOf } from "./words/verbs";

/** A pattern for the marks that are symbols. Unlike "yes" or "no", they can be found safely inside a line of words. */
export const SYMBOL = [answers.TICK, answers.CROSS, answers.LOCK].join("|");

const leading = (symbols: string, words: string): RegExp =>
  new RegExp(`^(?:${symbols}|(?:${words})(?![\\p{L}\\p{N}]))`, "u");
const STARTS = {
  yes: leading(answers.TICK, answers.YES),
  no: leading(answers.CROSS, answers.NO),
  lock: leading(answers.LOCK, "conditional|if"),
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
  isSpelled?: boolean;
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
export const conditionNamed = (text: string, known = true): ConditionalMark => ({
  type: "conditional",
  keys: [],
  text,
  isKnown: known,
});

/**
 * Whether the key is a preset condition without parameters. A table cannot give the hours or countries that the others
 * need.
 */
export const isPlainPreset = (key: string): boolean =>
  Object.hasOwn(PRESET_CONDITIONS, key) && !/hours|countries/.test(key);

/** Returns the presets named by a qualifier such as "Own or Invited", or none if any part of it is not a preset. */
export function presetsIn(qualifier: string): string[] {
  const keys = fold(qualifier)
    .split(/ or |, /)
    .map((part) => part.replace(/^only | only$/, "").replace(/ /g, "-"));
  return keys.every(isPlainPreset) ? keys : [];
}

/**
 * Parses the conditions after "if" in a sheet that Rolegrid exported. A preset's name becomes its key; any other name
 * is used as the key.
 */
export function listedKeys(list: string): string[] {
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

function qualified(qualifier: string, known: boolean): ConditionalMark {
  const keys = presetsIn(qualifier);
  return { ...conditionNamed(qualifier, known || keys.length > 0), keys };
}

/**
 * Parses a cell such as "read, write (own)" or "CRU". `letters` replaces the CRUD letters if a legend defines others.
 */
export function actionsIn(text: string, letters?: ReadonlyMap<string, string>): ActionsMark | undefined {
  const [, head = "", rest = ""] = /^(.{1,80}?) ?(\(.*|[*†‡^[].*| (?:own|all)(?: only)?)?$/.exec(text) ?? [];
  const named = namedActions(head);
  const actions = named ?? spelledActions(head, letters);
  if (!actions) return undefined;
  const qualifier = qualifierIn(rest);
  const condition = qualifier && !answers.isEverything(qualifier) ? qualified(qualifier, true) : undefined;
  return { type: "actions", actions, isSpelled: !named, isExact: /only|nur |s[oó]lo |-w/.test(head), condition };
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
  if (tick ?? lock) return qualified(qualifier, true);
  if (HAS.cross.test(text) && !HAS.tick.test(text)) return { type: "no" };
  if (/^[ojstfv]$/.test(text)) return qualified(text, true);
  const isScope = text.length < 20 && (answers.speaksOfLimits(text) || verbOf(text) !== undefined);
  return actionsIn(text) ?? qualified(qualifier, isScope || HAS.tick.test(text));
}

const MOST_REMEMBERED = 1000;
const remembered = new Map<string, Mark>();

/**
 * Returns what a cell's text means without its table or legend. Results are cached, because large tables repeat a few
 * marks.
 */
export function readMark(source: string): Mark {
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  return ensure(remembered, source, () => parseMark(source));
}

/** Whether the text is certainly a mark. Words such as "team" or "read" are not, because they could also be names. */
export const isPlainMark = (text: string): boolean => ["yes", "no", "x"].includes(readMark(text).type);
