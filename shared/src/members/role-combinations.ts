import type { RoleHolder } from "../access/assignments";
import type { Location } from "../access/locations";
import { ensure } from "../collections";
import type { Matrix } from "../matrix/schema";
import { scopeChain } from "../matrix/scopes";
import { memoize } from "../memoize";
import type { Layout, LocationTable } from "./location-table";
import { invert, ListBuilder, type PackedLists } from "./packed-lists";

/** Says which of someone's roles count at a location, in each of up to 30 cases, such as before and after a change. */
export interface RoleCounter {
  /** Equal for counters that give the same answers. */
  id: string;
  /** A list of role keys for each case, or undefined to leave the location out. It must treat all roles and ids alike. */
  rolesAt(holder: RoleHolder, location: Location): string[][] | undefined;
}

/** The same text for two chains of scopes that the same assignments reach. */
export const chainId = (matrix: Pick<Matrix, "scopes">, scope: string | undefined): string =>
  JSON.stringify(scopeChain(matrix, scope).map(({ key, overrides = false }) => [key, overrides]));

/** The distinct combinations of roles that count at the table's locations, so that each is evaluated once. */
export interface RoleCombinations {
  /** A role key, with a bit for each case in which it counts. */
  holdings: { key: string; cases: number }[];
  /** For each combination, its positions in `holdings`, in the order of their keys. */
  held: PackedLists;
  /** For each holding, the combinations that contain it. */
  holders: PackedLists;
  /** For each combination, its locations in the table. */
  locations: PackedLists;
}

const scopeOf = (keys: readonly string[]): Location => Object.fromEntries(keys.map((key) => [key, "id"]));

/** For each level, the cases in which its roles count. It asks the counter about someone with one role at each level. */
function casesByLevel({ own, held }: Layout, counter: RoleCounter): number[] | undefined {
  const scopedRoles = held.map(({ level, keys }) => ({ role: String(level), scope: scopeOf(keys) }));
  const answers = counter.rolesAt({ roles: [], scopedRoles }, scopeOf(own));
  if (!answers) return undefined;
  const cases = new Array<number>(Math.max(0, ...held.map(({ level }) => level)) + 1).fill(0);
  for (const [at, levels] of answers.entries())
    for (const level of levels.map(Number)) cases[level] = (cases[level] ?? 0) | (1 << at);
  return cases;
}

/** Inserts into the first `length` items. The lists are so short that this beats `sort`. */
function insertInOrder(sorted: Uint32Array, length: number, item: number): void {
  let at = length;
  for (; at > 0 && (sorted[at - 1] ?? 0) > item; at--) sorted[at] = sorted[at - 1] ?? 0;
  sorted[at] = item;
}

function combine(table: LocationTable, counter: RoleCounter): RoleCombinations {
  const { starts, items } = table.held;
  const layouts = table.layouts.map((layout) => casesByLevel(layout, counter));
  const keys = table.keys.toSorted();
  const rankOf = new Map(keys.map((key, rank) => [key, rank]));
  const ranks = Uint32Array.from(table.keys, (key) => rankOf.get(key) ?? 0);

  const holdings: RoleCombinations["holdings"] = [];
  const holdingNumbers = new Map<number, number>();
  const holdingOf = (rank: number, cases: number): number => {
    const id = cases * keys.length + rank;
    const known = holdingNumbers.get(id);
    if (known !== undefined) return known;
    holdingNumbers.set(id, holdings.length);
    return holdings.push({ key: keys[rank] ?? "", cases }) - 1;
  };

  const [combinations, combinationAt] = [new ListBuilder(), new ListBuilder()];
  const [counting, casesOf] = [new Uint32Array(keys.length), new Uint32Array(keys.length)];
  for (let location = 0; location < table.sets.length; location++) {
    const layout = layouts[table.layoutAt[location] ?? 0];
    if (layout) {
      let length = 0;
      for (let at = starts[location] ?? 0, end = starts[location + 1] ?? 0; at < end; at += 2) {
        const rank = ranks[items[at] ?? 0] ?? 0;
        const cases = layout[items[at + 1] ?? 0] ?? 0;
        if (cases !== 0 && casesOf[rank] === 0) insertInOrder(counting, length++, rank);
        casesOf[rank] = (casesOf[rank] ?? 0) | cases;
      }
      for (let at = 0; at < length; at++) {
        const rank = counting[at] ?? 0;
        combinations.push(holdingOf(rank, casesOf[rank] ?? 0));
        casesOf[rank] = 0;
      }
      combinationAt.push(combinations.endDistinct());
    }
    combinationAt.end();
  }
  const held = combinations.build();
  return {
    holdings,
    held,
    holders: invert(held, holdings.length),
    locations: invert(combinationAt.build(), held.starts.length - 1),
  };
}

const known = memoize((_table: LocationTable) => new Map<string, RoleCombinations>());

export function combinationsOf(table: LocationTable, counter: RoleCounter): RoleCombinations {
  return ensure(known(table), counter.id, () => combine(table, counter));
}
