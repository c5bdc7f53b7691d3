import { groupBy, unique } from "../../collections";
import { InputError } from "../../input-error";
import type { Scope } from "../../matrix/schema";
import { didYouMean } from "../../text/did-you-mean";
import { fold } from "../../text/fold";
import { quote } from "../../text/words";
import { placeOf, type TableRow, textAt } from "../table";
import { ROLE_WORD } from "../vocabulary/headings";
import { oneOf } from "../vocabulary/matchers";

export interface ScopeColumn {
  key: string;
  at: number;
  /** Other columns about the same scope, such as its name beside its id. */
  companions: number[];
}

/** A column that looks like a scope, but names none of the matrix's. */
export interface UnknownScopeColumn {
  at: number;
  /** The key that such a scope would have. */
  key: string;
  /** False for a heading that may also just describe the person, such as Company. */
  isLikely: boolean;
  /** The matrix's scope that the heading resembles. */
  resembles?: string;
}

/** Outermost first. */
const LIKELY_SCOPES = "scope tenant organisation organization org workspace team project".split(" ");

const isPossibleScope = oneOf(
  "group|company|customer|domain|site|store|shop|branch|school|space|world|namespace|environment|channel|board|repo(?:sitory)?",
);

/** What a column such as `manager_id` may refer to without being a place where roles are held. */
const isNoScope = oneOf(
  `(?:.* )?(?:${ROLE_WORD}|user|member(?:ship)?|person|employee|external|object|principal|manager|supervisor|by)`,
  "(?:.* )?(?:assignment|grant|row|record|request|ticket|invit(?:e|ation)|licen[cs]e|department|cost cent(?:er|re))",
);

/** The heading's words in lower case, as in "teamId" → "team id". */
const wordsOf = (heading: string): string =>
  fold(heading.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/\[[^[\]]*\]|[-.?*]/g, " "));

const compact = (text: string): string => wordsOf(text).replaceAll(" ", "") || fold(text);
const labelsOf = ({ key, name }: Scope): string[] => unique([key, name || key].map(compact));

/** Splits "team id" into what it is about, and which of its fields it holds. */
function partsOf(heading: string): { stem: string; field?: string } {
  const words = wordsOf(heading);
  const [, stem = words, field] = /^(.+) (id|uuid|guid|key|slug|code|name)s?$/.exec(words) ?? [];
  const joined = LIKELY_SCOPES.find((word) => words === `${word}id` || words === `${word}name`);
  return joined ? { stem: joined, field: words.slice(joined.length) } : { stem, field };
}

/** The scope that a heading names. A lower rank is a better column for it. */
function scopeNamedBy(heading: string, scopes: readonly Scope[]): { key: string; rank: number } | undefined {
  const text = compact(heading);
  const tests: [rank: number, test: (scope: Scope) => boolean][] = [
    [1, ({ key }) => key === heading],
    [1, ({ key }) => compact(key) === text],
    [0, ({ key }) => `${compact(key)}id` === text],
    [1, (scope) => labelsOf(scope).includes(text)],
    [0, (scope) => labelsOf(scope).some((label) => `${label}id` === text)],
  ];
  return tests.flatMap(([rank, test]) => scopes.filter(test).map(({ key }) => ({ key, rank })))[0];
}

/** Finds the column of each scope. Of `team` and `team_id`, the id is read. */
export function scopeColumnsIn(header: TableRow, scopes: readonly Scope[]): ScopeColumn[] {
  if (scopes.length === 0) return [];
  const named = header.cells.flatMap(({ text }, at) => {
    const scope = text ? scopeNamedBy(text, scopes) : undefined;
    return scope ? { ...scope, at } : [];
  });
  return [...groupBy(named, ({ key }) => key)].flatMap(([key, columns]) => {
    const [best] = columns.toSorted((a, b) => a.rank - b.rank);
    if (!best) return [];
    const labels = scopes.filter((scope) => scope.key === key).flatMap(labelsOf);
    const companions = header.cells.flatMap(({ text }, at) => {
      const owner = named.find((column) => column.at === at)?.key;
      const isAbout = owner === undefined ? labels.includes(compact(partsOf(text).stem)) : owner === key;
      return isAbout && at !== best.at ? at : [];
    });
    return { key, at: best.at, companions };
  });
}

/** Throws if two columns have an equal claim to a scope, as `org` and `Organisation` do. */
export function refuseRivalColumns(header: TableRow, columns: readonly ScopeColumn[], scopes: readonly Scope[]): void {
  const rankAt = (at: number): number | undefined => scopeNamedBy(textAt(header, at), scopes)?.rank;
  for (const { key, at, companions } of columns) {
    const rival = companions.find((other) => rankAt(other) === rankAt(at));
    if (rival !== undefined)
      throw new InputError({
        place: placeOf(header, rival),
        message: `Both ${quote(textAt(header, at))} and ${quote(textAt(header, rival))} name the scope ${quote(key)}.`,
        remedy: "Remove the column that does not hold its ids.",
      });
  }
}

/** Of the columns that nothing reads, returns those that look like a scope, outermost first. `absent` have no column. */
export function unknownScopeColumns(
  header: TableRow,
  unread: readonly number[],
  absent: readonly Scope[],
): UnknownScopeColumn[] {
  const found = unread.flatMap((at): UnknownScopeColumn | [] => {
    const { stem, field = "" } = partsOf(textAt(header, at));
    const words = [compact(stem), ...stem.split(" ")];
    const resembles = absent.find((scope) => words.some((word) => didYouMean(word, labelsOf(scope))))?.key;
    const isLikely = LIKELY_SCOPES.includes(stem) || resembles !== undefined;
    const isReference = field.endsWith("id") && !isNoScope(stem);
    const key = stem.replaceAll(" ", "-").slice(0, 60);
    return isLikely || isReference || isPossibleScope(stem) ? { at, key, isLikely, resembles } : [];
  });
  const depthOf = ({ key }: UnknownScopeColumn): number => LIKELY_SCOPES.indexOf(key) + 1 || LIKELY_SCOPES.length + 1;
  return found.sort((a, b) => depthOf(a) - depthOf(b));
}
