import type { Resource } from "../matrix/schema";
import { memoize } from "../memoize";
import { isShown, singular, VERBS, wordsOf } from "./meaning";

/** A limit on which records a permission covers. Each is also the key of a preset condition. */
export type Restriction = "own" | "invited" | "public";

/** What a row's English name says, such as "Delete own world". */
export interface ParsedName {
  /** The records that it is limited to; any one is enough. */
  restrictions: Restriction[];
  /** It says "any", "others'" or the like. */
  isBroad: boolean;
  verbs: string[];
  nouns: string[];
}

const setOf = (words: string): Set<string> => new Set(words.split(" "));

const RESTRICTIONS = new Map<string, Restriction>([
  ["own", "own"],
  ["owned", "own"],
  ["invited", "invited"],
  ["public", "public"],
]);
const BROAD = setOf("any all every anyone everyone other others another else private");
const QUALIFIER = [...RESTRICTIONS.keys(), ...BROAD].join("|");
/** Two kinds of record, as in "own or public posts" and "own posts and those of others". */
const JOINED = new RegExp(`\\b(${QUALIFIER})( \\w+){0,2} (and|or)( \\w+){0,2} (${QUALIFIER})\\b`);
const FILLERS = setOf("a an the their his her your my one s they are is to of in on for from and or only can");

/**
 * Nouns that show that the word before them is not a restriction, as in "public key", "invited users" and "own
 * password".
 */
const NOT_RECORDS: Record<Restriction, Set<string>> = {
  own: setOf("password passphrase sign login mfa 2fa"),
  invited: setOf("user member guest people person participant attendee collaborator email"),
  public: setOf(
    "key link url ip api endpoint route page site website profile holiday access visibility sharing setting status flag",
  ),
};
/** After these verbs, the word describes a result and not a restriction, as in "Make public" and "Be invited". */
const RESULT_VERBS = setOf("make set mark toggle turn switch go be become");

function isRestriction(words: readonly string[], at: number, restriction: Restriction): boolean {
  const [previous = "", word, next = ""] = [words[at - 1], words[at], words[at + 1]];
  if (previous === "non" || previous === "not" || next === "by") return false;
  if (NOT_RECORDS[restriction].has(singular(next))) return false;
  if (restriction === "own") return !words.includes("bring") && !(word === "own" && ["a", "an", "the"].includes(next));
  const isResult = words.slice(0, at).some((one) => RESULT_VERBS.has(one));
  return !isResult && !["to", "as", "get", "is"].includes(previous);
}

function parse(text: string): ParsedName {
  // A long text in brackets is a remark and is ignored. A short one, such as "(own)", is part of the name.
  const words = wordsOf(text.replace(/\((?:[^\s()]+\s){4}[^()]*\)/g, ""));
  const found = words.flatMap((word, at) => {
    const restriction = RESTRICTIONS.get(word);
    return restriction && isRestriction(words, at, restriction) ? restriction : [];
  });
  const rest = words.filter((word) => !RESTRICTIONS.has(word) && !BROAD.has(word) && !FILLERS.has(word));
  // "All own posts" and "own private notes" are still one's own; "own and others' posts" is not.
  const isJoined = found.length > 0 && JOINED.test(wordsOf(text.replace(/[&/,]/g, " and ")).join(" "));
  const isBroad = words.some((word) => BROAD.has(word)) && (found.length === 0 || isJoined);
  return {
    restrictions: isBroad ? [] : [...new Set(isJoined ? found : found.slice(0, 1))],
    isBroad,
    verbs: rest.flatMap((word) => VERBS.get(word) ?? []),
    nouns: rest.filter((word) => !VERBS.has(word)).map(singular),
  };
}

export const parsedNameOf = memoize(({ key, name }: Resource): ParsedName => parse(name ?? key));

/** In a key such as `net.publicAddressRanges.get`, the word belongs to the name of a type. */
function isInTypeName(text: string): boolean {
  const segments = /\s/.test(text) ? [] : text.split(/[.:]/).map(wordsOf);
  const isTypeName = (words: string[]): boolean =>
    words.length > 2 && words.includes("public") && !VERBS.has(words[0] ?? "");
  return segments.length > 1 && segments.some(isTypeName);
}

/** Whether a check of this row could be about one record among several. */
function concernsRecords(resource: Resource, { restrictions, verbs, nouns }: ParsedName): boolean {
  const path = resource.path ?? /^(?:[A-Z]+ )?(\/\S*)$/.exec(resource.key)?.[1];
  if (path !== undefined && !/[[:{<*]/.test(path)) return false;
  if (/^(?:[A-Z]+ )?\//.test(resource.name ?? resource.key)) return false;
  // A record that is being created has no owner or visibility yet.
  if (
    verbs.length > 0 &&
    verbs.every((verb) => verb === "create" || (verb === "publish" && !restrictions.includes("own")))
  )
    return false;
  return (
    verbs.length > 0 || (nouns.length > 0 && (restrictions.includes("own") || (!isShown(resource) && nouns.length > 1)))
  );
}

/** The records that the row's name limits it to. Empty if it says nothing of the kind. */
export function restrictionsOf(resource: Resource): Restriction[] {
  const text = resource.name ?? resource.key;
  if (!/own|invited|public/i.test(text) || isInTypeName(text)) return [];
  const parsed = parsedNameOf(resource);
  return concernsRecords(resource, parsed) ? parsed.restrictions : [];
}
