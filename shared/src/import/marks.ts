import { ensure } from "../collections";
import { keyFault } from "../matrix/key";
import { PRESET_CONDITIONS } from "../matrix/presets";
import { fold } from "./table";
import * as answers from "./words/answers";
import { namedActions, spelledActions, verbOf } from "./words/verbs";

/** A mark that is not a word, and so can be found among words. */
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
  /** The conditions that it names by key. Without any, its text becomes one. */
  keys: string[];
  text: string;
  /** False for text that we do not understand at all. */
  isKnown: boolean;
}

export interface ActionsMark {
  type: "actions";
  actions: string[];
  isSpelled?: boolean;
  /** As in "write-only", where writing does not bring reading with it. */
  isExact?: boolean;
  condition?: ConditionalMark;
}

export type Mark =
  { type: "yes" | "no" | "blank" | "x" } | { type: "undecided"; text: string } | ConditionalMark | ActionsMark;

export const isKnown = (mark: Mark): boolean => mark.type !== "blank" && (mark.type !== "conditional" || mark.isKnown);

/** A condition that the application decides. */
export const conditionNamed = (text: string, known = true): ConditionalMark => ({
  type: "conditional",
  keys: [],
  text,
  isKnown: known,
});

/** The other presets need values that a table does not give. */
export const isPlainPreset = (key: string): boolean =>
  Object.hasOwn(PRESET_CONDITIONS, key) && !/hours|countries/.test(key);

/** The presets that a qualifier such as "Own or Invited" names, or none if any part of it is something else. */
export function presetsIn(qualifier: string): string[] {
  const keys = fold(qualifier)
    .split(/ or |, /)
    .map((part) => part.replace(/^only | only$/, "").replace(/ /g, "-"));
  return keys.every(isPlainPreset) ? keys : [];
}

/** The conditions that our own sheets list after "if": a preset's key, or else the name as it is. */
export function listedKeys(list: string): string[] {
  const keys = list.split(", ").map((name) => {
    const [preset, another] = presetsIn(name);
    return preset && !another ? preset : name.trim();
  });
  return keys.some(keyFault) ? [] : keys;
}

/** Folded, but with raised digits kept apart: folding alone would turn the footnote ¹ into the yes 1. */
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

/** `letters` are those of a legend, in place of CRUD. */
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

/** What a cell means when nothing around it says otherwise. A large table repeats a handful, so each is worked out once. */
export function readMark(source: string): Mark {
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  return ensure(remembered, source, () => parseMark(source));
}

/** Yes or no beyond doubt, unlike "team" or "read", which could as well be a name. */
export const isPlainMark = (text: string): boolean => ["yes", "no", "x"].includes(readMark(text).type);
