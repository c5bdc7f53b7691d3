// Models how the exported Next.js proxy matches a path. law.test.ts checks that the two agree.
import { ensure, groupBy } from "../collections";
import type { Route } from "../matrix/routes";

/**
 * A placeholder for any method that no row names. It cannot collide with one, because spaces separate a row's methods.
 */
export const OTHER_METHOD = " ";

/** The most work that a search for overlapping paths may take. Reports and approvals use the same limit. */
export const MAX_STEPS = 10_000_000;

const [LITERAL, DYNAMIC, CATCH_ALL, OPTIONAL_CATCH_ALL] = [0, 1, 2, 3];

/** The paths that match the same requests with the same priority, such as /[id] and /[slug], and their routes. */
export interface Pattern {
  id: number;
  segments: string[];
  ranks: number[];
  /** The priority. If several patterns match a path, the one whose `order` sorts first wins. */
  order: string;
  before: Route[];
  after: Route[];
}

/** A path, and the pattern that wins it before and after the change, if any. */
export interface Match {
  before: Pattern | undefined;
  after: Pattern | undefined;
  path: string;
}

function rankOf(segment: string): number {
  if (/^\[\[\.\.\.[^[\]]+\]\]$/.test(segment)) return OPTIONAL_CATCH_ALL;
  if (/^\[\.\.\.[^[\]]+\]$/.test(segment)) return CATCH_ALL;
  return /^\[[^[\]]+\]$/.test(segment) ? DYNAMIC : LITERAL;
}

export function patternsOf(routes: Record<"before" | "after", Route[]>): Pattern[] {
  const [byPath, byShape] = [new Map<string, Pattern>(), new Map<string, Pattern>()];
  function patternOf(path: string): Pattern {
    const segments = path.split("/").filter(Boolean);
    const ranks = segments.map(rankOf);
    const order = ranks.join("");
    const shape = [order, ...segments.filter((_, at) => ranks[at] === LITERAL)].join("/");
    return ensure(byShape, shape, () => ({ id: byShape.size, segments, ranks, order, before: [], after: [] }));
  }
  for (const side of ["after", "before"] as const)
    for (const route of routes[side]) ensure(byPath, route.path, () => patternOf(route.path))[side].push(route);
  return [...byShape.values()];
}

const isOpenEnded = ({ ranks }: Pattern): boolean => (ranks.at(-1) ?? LITERAL) >= CATCH_ALL;

function fitsLength(pattern: Pattern, length: number): boolean {
  const least = pattern.ranks.length - Number(pattern.ranks.at(-1) === OPTIONAL_CATCH_ALL);
  return length === least || (length > least && isOpenEnded(pattern));
}

/** The literal segment at this position, or undefined if the pattern accepts any segment there. */
const literalAt = (pattern: Pattern | undefined, at: number): string | undefined =>
  pattern?.ranks[at] === LITERAL ? pattern.segments[at] : undefined;

/** A trie of the patterns that fit paths of one length. A branch is built when it is first visited. */
class Trie {
  private branches: Map<string | undefined, Trie> | undefined;

  constructor(
    readonly patterns: Pattern[],
    readonly depth = 0,
  ) {}

  get children(): Map<string | undefined, Trie> {
    if (!this.branches) {
      this.branches = new Map();
      for (const [literal, patterns] of groupBy(this.patterns, (pattern) => literalAt(pattern, this.depth)))
        this.branches.set(literal, new Trie(patterns, this.depth + 1));
    }
    return this.branches;
  }
}

/** The pairs of children that one segment can match. */
function overlappingChildren({ children: left }: Trie, { children: right }: Trie): [Trie, Trie][] {
  const pairs: [Trie, Trie][] = [];
  const [anyLeft, anyRight] = [left.get(undefined), right.get(undefined)];
  for (const literal of (left.size < right.size ? left : right).keys()) {
    const [a, b] = [left.get(literal), right.get(literal)];
    if (a && b) pairs.push([a, b]);
  }
  if (anyRight) for (const child of left.values()) if (child !== anyLeft) pairs.push([child, anyRight]);
  if (anyLeft) for (const child of right.values()) if (child !== anyRight) pairs.push([anyLeft, child]);
  return pairs;
}

/** What two patterns have in common, written as a path. */
function sharedPath(patterns: Pattern[], length: number): string {
  const shown = patterns.every(isOpenEnded) ? Math.max(...patterns.map(({ ranks }) => ranks.length)) : length;
  const segments = Array.from({ length: shown }, (_, at) => {
    const [narrowest] = patterns.toSorted((a, b) => (a.ranks[at] ?? Infinity) - (b.ranks[at] ?? Infinity));
    return narrowest?.segments[at];
  });
  return `/${segments.join("/")}`;
}

function firstOn(side: "before" | "after", fitting: Pattern[]): Pattern | undefined {
  let first: Pattern | undefined;
  for (const pattern of fitting)
    if (pattern[side].length > 0 && !(first && first.order < pattern.order)) first = pattern;
  return first;
}

/**
 * Lists each distinct pair of winning patterns (before, after) among the paths that match an `edited` pattern. Returns
 * undefined past either limit. If two patterns win some path, they also win the most general path of that length which
 * matches both. So it is enough to try that one path for each edited pattern and each pattern that overlaps it.
 */
export function matchesOf(
  patterns: Pattern[],
  edited: Pattern[],
  mostSteps: number,
  mostMatches = Infinity,
): Match[] | undefined {
  const matches = new Map<string, Match>();
  let steps = 0;
  const isPastLimit = (): boolean => steps > mostSteps || matches.size > mostMatches;

  function tryPath(all: Trie, length: number, a: Pattern | undefined, b: Pattern | undefined): void {
    let nodes = [all];
    for (let at = 0; at < length; at++) {
      const literal = literalAt(a, at) ?? literalAt(b, at);
      const next: Trie[] = [];
      for (const { children } of nodes) {
        const [exact, any] = [literal !== undefined && children.get(literal), children.get(undefined)];
        if (exact) next.push(exact);
        if (any) next.push(any);
      }
      nodes = next;
      steps += nodes.length;
    }
    const fitting = nodes.flatMap((node) => node.patterns);
    steps += fitting.length;
    const [before, after] = [firstOn("before", fitting), firstOn("after", fitting)];
    const answering = [after, before].filter((pattern) => pattern !== undefined);
    ensure(matches, `${before?.id} ${after?.id}`, () => ({ before, after, path: sharedPath(answering, length) }));
  }

  // The set of matching patterns changes only at these path lengths, so no other length needs to be tried.
  const lengths = new Set(patterns.flatMap(({ ranks: { length } }) => [Math.max(length - 1, 0), length, length + 1]));
  for (const length of [...lengths].sort((a, b) => a - b)) {
    const fitting = (list: Pattern[]): Trie => new Trie(list.filter((pattern) => fitsLength(pattern, length)));
    const [some, all] = [fitting(edited), fitting(patterns)];
    const pending: [Trie, Trie][] = some.patterns.length > 0 ? [[some, all]] : [];
    steps += patterns.length;
    for (let pair = pending.pop(); pair && !isPastLimit(); pair = pending.pop()) {
      const [left, right] = pair;
      if (left.depth === length) tryPath(all, length, left.patterns[0], right.patterns[0]);
      else {
        const next = overlappingChildren(left, right);
        for (const children of next) pending.push(children);
        steps += next.length + Math.min(left.children.size, right.children.size);
      }
    }
    if (isPastLimit()) return undefined;
  }
  return [...matches.values()];
}

/** Selects, from one pattern's routes, those whose permission a request with this method needs. */
export function routesTaking(method: string, routes: Route[]): Route[] {
  const naming = (name: string): Route[] => routes.filter(({ methods }) => methods?.includes(name));
  const named = method === "HEAD" && naming(method).length === 0 ? naming("GET") : naming(method);
  return [...named, ...routes.filter(({ kind, methods }) => kind === "page" || (!methods && named.length === 0))];
}
