import { CODE_SPAN, DENY } from "../access/access-codes";
import { ensure, unique } from "../collections";
import type { Matrix, Resource } from "../matrix/schema";
import type { RoleSet } from "../members/member";
import { memoize } from "../memoize";
import { type AccessChange, accessChange, gains, loses } from "./change";
import { type ChangedRow, type Pairing, pairingOf } from "./pairing";

export interface People {
  /** Positions in the list of role sets that the impact was worked out for. */
  roleSets: number[];
  size: number;
}

/** One change of one resource, and everyone to whom it happens. */
export interface Outcome extends AccessChange, People {}

/** People who lose a resource in one of their roles, and keep it through others. */
export interface Kept extends People {
  resource: string;
  through: string[];
}

export interface Impact {
  losing: number;
  gaining: number;
  outcomes: Outcome[];
  kept: Kept[];
}

type RowImpact = Pick<Impact, "outcomes" | "kept">;

/** Finds the role sets that a changed row concerns without looking at the others. Its loops run millions of times, so they allocate nothing. */
class Audience {
  readonly sizes: Uint32Array;
  /** Set `n` holds the keys from `starts[n]` up to `starts[n + 1]`, as positions in each side's rows. */
  private readonly starts: Uint32Array;
  private readonly heldBefore: number[] = [];
  private readonly heldAfter: number[] = [];
  private readonly setsByKey: number[][];
  private readonly lastVisit: Uint32Array;
  private visit = 0;
  private readonly known = new WeakMap<Resource, RowImpact>();

  constructor(
    private readonly pairing: Pairing,
    roleSets: readonly RoleSet[],
  ) {
    const keyPositions = new Map(pairing.keys.map((key, position) => [key, position]));
    this.setsByKey = pairing.keys.map(() => []);
    this.sizes = new Uint32Array(roleSets.length);
    this.starts = new Uint32Array(roleSets.length + 1);
    this.lastVisit = new Uint32Array(roleSets.length);
    roleSets.forEach(({ roles, size }, set) => {
      for (const role of roles) {
        const key = keyPositions.get(role);
        if (key === undefined) continue;
        this.setsByKey[key]?.push(set);
        this.heldBefore.push(pairing.beforePositions[key] ?? 0);
        this.heldAfter.push(pairing.afterPositions[key] ?? 0);
      }
      this.sizes[set] = size;
      this.starts[set + 1] = this.heldAfter.length;
    });
  }

  /** An edit leaves the other rows as the objects that they were, so only its own is worked out again. */
  impactOfRow(row: ChangedRow): RowImpact {
    const impact = (row.current && this.known.get(row.current)) ?? this.workOut(row);
    if (row.current) this.known.set(row.current, impact);
    return impact;
  }

  private workOut(row: ChangedRow): RowImpact {
    const { codes, beforePositions, afterPositions } = this.pairing;
    const losesAt = (key: number): boolean =>
      !codes.covers(row.after[afterPositions[key] ?? 0] ?? DENY, row.before[beforePositions[key] ?? 0] ?? DENY);
    const tally = { outcomes: new Map<number, Outcome>(), kept: new Map<number | string, Kept>() };
    this.visit++;
    // Keys that lose come first, so that a set is first met through a losing role if it has one.
    for (const isLoss of [true, false])
      for (const key of row.changedKeys) if (losesAt(key) === isLoss) this.visitHolders(row, key, isLoss, tally);
    return { outcomes: [...tally.outcomes.values()], kept: [...tally.kept.values()] };
  }

  private visitHolders(
    row: ChangedRow,
    key: number,
    isLoss: boolean,
    tally: { outcomes: Map<number, Outcome>; kept: Map<number | string, Kept> },
  ): void {
    const { starts, heldBefore, heldAfter, lastVisit, visit, sizes } = this;
    const { codes } = this.pairing;
    const { before, after, resource } = row;
    let [lastPair, outcome]: [number, Outcome | undefined] = [-1, undefined];
    for (const set of this.setsByKey[key] ?? []) {
      if (lastVisit[set] === visit) continue;
      lastVisit[set] = visit;
      let old = DENY;
      let current = DENY;
      for (let at = starts[set] ?? 0, end = starts[set + 1] ?? 0; at < end; at++) {
        old = codes.union(old, before[heldBefore[at] ?? 0] ?? DENY);
        current = codes.union(current, after[heldAfter[at] ?? 0] ?? DENY);
      }
      if (old !== current) {
        const pair = old * CODE_SPAN + current;
        if (pair !== lastPair || !outcome) {
          outcome = tally.outcomes.get(pair) ?? {
            ...accessChange(codes, resource, old, current),
            roleSets: [],
            size: 0,
          };
          tally.outcomes.set(pair, outcome);
          lastPair = pair;
        }
        outcome.roleSets.push(set);
        outcome.size += sizes[set] ?? 0;
      }
      if (isLoss && codes.covers(current, old)) {
        const kept = this.keptBy(row, set, current, tally.kept);
        kept.roleSets.push(set);
        kept.size += sizes[set] ?? 0;
      }
    }
  }

  /** Through one role that gives the whole access where there is one, otherwise through all that give a part of it. */
  private keptBy({ resource, after }: ChangedRow, set: number, access: number, kept: Map<number | string, Kept>): Kept {
    const start = this.starts[set] ?? 0;
    const end = this.starts[set + 1] ?? 0;
    let at = start;
    while (at < end && after[this.heldAfter[at] ?? 0] !== access) at++;
    const whole = at < end ? this.heldAfter[at] : undefined;
    const known = whole === undefined ? undefined : kept.get(whole);
    if (known) return known;
    const positions =
      whole === undefined
        ? unique(this.heldAfter.slice(start, end).filter((position) => after[position] !== DENY))
        : [whole];
    const through = positions.map((position) => this.pairing.after.roles[position]?.key ?? "");
    return ensure(kept, whole ?? positions.join(), () => ({ resource, through, roleSets: [], size: 0 }));
  }
}

const audiences = memoize((pairing: Pairing) =>
  memoize((roleSets: readonly RoleSet[]) => new Audience(pairing, roleSets)),
);

function headcount(outcomes: readonly Outcome[], sizes: Uint32Array): number {
  const isCounted = new Uint8Array(sizes.length);
  let total = 0;
  for (const { roleSets } of outcomes) {
    for (const set of roleSets) {
      if (isCounted[set] === 0) total += sizes[set] ?? 0;
      isCounted[set] = 1;
    }
  }
  return total;
}

/** Who loses and gains what. Only changed rows are looked at, once for each distinct set of roles. */
export function impactOf(before: Matrix, after: Matrix, roleSets: readonly RoleSet[]): Impact {
  const pairing = pairingOf(before, after);
  const audience = audiences(pairing)(roleSets);
  const rows = Array.from(pairing.changedRows(after.resources), (row) => audience.impactOfRow(row));
  const outcomes = rows.flatMap((row) => row.outcomes);
  const countWhere = (applies: typeof loses): number =>
    headcount(
      outcomes.filter(({ change }) => applies(change)),
      audience.sizes,
    );
  return { losing: countWhere(loses), gaining: countWhere(gains), outcomes, kept: rows.flatMap((row) => row.kept) };
}
