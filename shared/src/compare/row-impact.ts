import { CODE_SPAN, DENY } from "../access/access-codes";
import { ensure, unique } from "../collections";
import type { RoleSetIndex } from "../members/role-set-index";
import type { AlignedMatrices, ChangedRow } from "./aligned-matrices";
import { accessChange } from "./change";
import type { KeptAccess, MemberSelection, Outcome } from "./outcome";

export interface RowImpact {
  outcomes: Outcome[];
  kept: KeptAccess[];
}

/** A group whose role sets are still being collected in a plain array. */
type Collecting<Group> = Omit<Group, "roleSets"> & MemberSelection;

interface RowGroups {
  outcomes: Map<number, Collecting<Outcome>>;
  kept: Map<number | string, Collecting<KeptAccess>>;
}

/**
 * Computes who loses, gains or keeps one changed row, visiting only the role sets that hold a changed role. Its loops
 * run millions of times, so they avoid allocation.
 */
export class RowImpactCalculator {
  /** For each role key of the index, its position in a row before and after the change. */
  private readonly beforePositions: Uint32Array;
  private readonly afterPositions: Uint32Array;
  private readonly lastVisit: Uint32Array;
  private visit = 0;

  constructor(
    private readonly aligned: AlignedMatrices,
    private readonly index: RoleSetIndex,
  ) {
    this.beforePositions = Uint32Array.from(index.keys, (key) => aligned.before.positionOf(key));
    this.afterPositions = Uint32Array.from(index.keys, (key) => aligned.after.positionOf(key));
    this.lastVisit = new Uint32Array(index.sizes.length);
  }

  impactOf(row: ChangedRow): RowImpact {
    const { codes, keys, beforePositions, afterPositions } = this.aligned;
    const losesAt = (key: number): boolean =>
      !codes.covers(row.after[afterPositions[key] ?? 0] ?? DENY, row.before[beforePositions[key] ?? 0] ?? DENY);
    const groups: RowGroups = { outcomes: new Map(), kept: new Map() };
    this.visit++;
    // Each role set is visited once. Roles that lose go first, so that sets which keep access through another role are
    // detected.
    for (const isLoss of [true, false]) {
      for (const key of row.changedKeys) {
        const holders = losesAt(key) === isLoss && this.index.setsByKey.get(keys[key] ?? "");
        if (holders) this.visitHolders(row, holders, isLoss, groups);
      }
    }
    const Positions = this.index.sizes.length <= 2 ** 16 ? Uint16Array : Uint32Array;
    return {
      outcomes: Array.from(groups.outcomes.values(), (group) => ({
        ...group,
        roleSets: new Positions(group.roleSets),
      })),
      kept: Array.from(groups.kept.values(), (group) => ({ ...group, roleSets: new Positions(group.roleSets) })),
    };
  }

  private visitHolders(row: ChangedRow, holders: Uint32Array, isLoss: boolean, groups: RowGroups): void {
    const { beforePositions, afterPositions, lastVisit, visit } = this;
    const { starts, held, sizes } = this.index;
    const { codes } = this.aligned;
    const { before, after, resource } = row;
    let [lastOld, lastCurrent] = [DENY, DENY];
    let outcome: Collecting<Outcome> | undefined;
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
          outcome = this.outcomeOf(resource, old, current, groups);
          lastOld = old;
          lastCurrent = current;
        }
        outcome.roleSets.push(set);
        outcome.size += sizes[set] ?? 0;
      }
      if (isLoss && codes.covers(current, old)) {
        const kept = this.keptBy(row, set, current, groups);
        kept.roleSets.push(set);
        kept.size += sizes[set] ?? 0;
      }
    }
  }

  private outcomeOf(resource: string, old: number, current: number, { outcomes }: RowGroups): Collecting<Outcome> {
    return ensure(outcomes, old * CODE_SPAN + current, () => {
      const { before, after, change } = accessChange(this.aligned.codes, resource, old, current);
      return { resource, before, after, change, roleSets: [], size: 0 };
    });
  }

  /**
   * Finds the group for a role set that keeps its access. It credits one role that gives the whole access, or else all
   * roles that give part of it.
   */
  private keptBy(row: ChangedRow, set: number, access: number, { kept }: RowGroups): Collecting<KeptAccess> {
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
    kept: RowGroups["kept"],
  ): Collecting<KeptAccess> {
    const through = positions.map((position) => this.aligned.after.roles[position]?.key ?? "");
    const group = { resource, through, roleSets: [], size: 0 };
    kept.set(id, group);
    return group;
  }
}
