import { CODE_SPAN, DENY } from "../access/access-codes";
import { ensure, unique } from "../collections";
import type { RoleSetIndex } from "../members/role-set-index";
import { accessChange } from "./change";
import type { Kept, Outcome, People } from "./outcome";
import type { ChangedRow, Pairing } from "./pairing";

export interface RowImpact {
  outcomes: Outcome[];
  kept: Kept[];
}

/** While a row is being looked at, its lists of role sets still grow. */
type Growing<Group> = Omit<Group, "roleSets"> & People;

interface Tally {
  outcomes: Map<number, Growing<Outcome>>;
  kept: Map<number | string, Growing<Kept>>;
}

/** Finds the role sets that a changed row concerns without looking at the others. Its loops run millions of times, so they allocate nothing. */
export class Audience {
  /** For each of the index's keys, where in a row its access stands. */
  private readonly beforePositions: Uint32Array;
  private readonly afterPositions: Uint32Array;
  private readonly lastVisit: Uint32Array;
  private visit = 0;

  constructor(
    private readonly pairing: Pairing,
    private readonly index: RoleSetIndex,
  ) {
    this.beforePositions = Uint32Array.from(index.keys, (key) => pairing.before.positionOf(key));
    this.afterPositions = Uint32Array.from(index.keys, (key) => pairing.after.positionOf(key));
    this.lastVisit = new Uint32Array(index.sizes.length);
  }

  impactOf(row: ChangedRow): RowImpact {
    const { codes, keys, beforePositions, afterPositions } = this.pairing;
    const losesAt = (key: number): boolean =>
      !codes.covers(row.after[afterPositions[key] ?? 0] ?? DENY, row.before[beforePositions[key] ?? 0] ?? DENY);
    const tally: Tally = { outcomes: new Map(), kept: new Map() };
    this.visit++;
    // Keys that lose come first, so that a set is first met through a losing role if it has one.
    for (const isLoss of [true, false]) {
      for (const key of row.changedKeys) {
        const holders = losesAt(key) === isLoss && this.index.setsByKey.get(keys[key] ?? "");
        if (holders) this.visitHolders(row, holders, isLoss, tally);
      }
    }
    const Positions = this.index.sizes.length <= 2 ** 16 ? Uint16Array : Uint32Array;
    return {
      outcomes: Array.from(tally.outcomes.values(), (group) => ({ ...group, roleSets: new Positions(group.roleSets) })),
      kept: Array.from(tally.kept.values(), (group) => ({ ...group, roleSets: new Positions(group.roleSets) })),
    };
  }

  private visitHolders(row: ChangedRow, holders: Uint32Array, isLoss: boolean, tally: Tally): void {
    const { beforePositions, afterPositions, lastVisit, visit } = this;
    const { starts, held, sizes } = this.index;
    const { codes } = this.pairing;
    const { before, after, resource } = row;
    let [lastOld, lastCurrent] = [DENY, DENY];
    let outcome: Growing<Outcome> | undefined;
    for (let holder = 0; holder < holders.length; holder++) {
      const set = holders[holder] ?? 0;
      if (lastVisit[set] === visit) continue;
      lastVisit[set] = visit;
      let old = DENY;
      let current = DENY;
      for (let at = starts[set] ?? 0, end = starts[set + 1] ?? 0; at < end; at++) {
        const key = held[at] ?? 0;
        old = codes.union(old, before[beforePositions[key] ?? 0] ?? DENY);
        current = codes.union(current, after[afterPositions[key] ?? 0] ?? DENY);
      }
      if (old !== current) {
        if (!outcome || old !== lastOld || current !== lastCurrent) {
          outcome = this.outcomeOf(resource, old, current, tally);
          lastOld = old;
          lastCurrent = current;
        }
        outcome.roleSets.push(set);
        outcome.size += sizes[set] ?? 0;
      }
      if (isLoss && codes.covers(current, old)) {
        const kept = this.keptBy(row, set, current, tally);
        kept.roleSets.push(set);
        kept.size += sizes[set] ?? 0;
      }
    }
  }

  private outcomeOf(resource: string, old: number, current: number, { outcomes }: Tally): Growing<Outcome> {
    return ensure(outcomes, old * CODE_SPAN + current, () => {
      const { before, after, change } = accessChange(this.pairing.codes, resource, old, current);
      return { resource, before, after, change, roleSets: [], size: 0 };
    });
  }

  /** Through one role that gives the whole access where there is one, otherwise through all that give a part of it. */
  private keptBy(row: ChangedRow, set: number, access: number, { kept }: Tally): Growing<Kept> {
    const { starts, held } = this.index;
    for (let at = starts[set] ?? 0, end = starts[set + 1] ?? 0; at < end; at++) {
      const position = this.afterPositions[held[at] ?? 0] ?? 0;
      if (row.after[position] === access)
        return kept.get(position) ?? this.keptThrough(row, position, [position], kept);
    }
    const positions = Array.from(held.subarray(starts[set], starts[set + 1]), (key) => this.afterPositions[key] ?? 0);
    const givers = unique(positions.filter((position) => row.after[position] !== DENY));
    return kept.get(givers.join()) ?? this.keptThrough(row, givers.join(), givers, kept);
  }

  private keptThrough(
    { resource }: ChangedRow,
    id: number | string,
    positions: number[],
    kept: Tally["kept"],
  ): Growing<Kept> {
    const through = positions.map((position) => this.pairing.after.roles[position]?.key ?? "");
    const group = { resource, through, roleSets: [], size: 0 };
    kept.set(id, group);
    return group;
  }
}
