import { CODE_SPAN, DENY } from "../access/access-codes";
import type { Resolver } from "../access/resolver";
import { ensure, unique } from "../collections";
import type { LocationTable } from "../members/location-table";
import { listAt } from "../members/packed-lists";
import { combinationsOf, type RoleCombinations, type RoleCounter } from "../members/role-combinations";
import { selectionAt } from "../members/selection";
import { memoize } from "../memoize";
import type { AlignedMatrices, ChangedRow } from "./aligned-matrices";
import { type AccessChange, accessChange } from "./change";
import type { KeptAccess, Outcome } from "./outcome";
import { AFTER, BEFORE } from "./row-reach";

export interface RowImpact {
  outcomes: Outcome[];
  kept: KeptAccess[];
}

interface RowGroups {
  outcomes: Map<number, { change: AccessChange; locations: number[] }>;
  kept: Map<number | string, { through: string[]; locations: number[] }>;
}

/**
 * Computes who loses, gains or keeps one changed row, visiting only the combinations of roles that hold a changed role.
 * Its loops run millions of times, so they avoid allocation.
 */
class RowImpactCalculator {
  /** For each holding, its position in a row before and after the change. Where it does not count, the row has DENY. */
  private readonly beforePositions: Uint32Array;
  private readonly afterPositions: Uint32Array;
  /** The holdings that count on both sides, by role key. */
  private readonly lasting = new Map<string, number>();
  /** The holdings that start or stop counting, because the row's scopes changed. */
  private readonly oneSided: number[] = [];
  private readonly lastVisit: Uint32Array;
  private visit = 0;

  constructor(
    private readonly aligned: AlignedMatrices,
    private readonly table: LocationTable,
    private readonly combinations: RoleCombinations,
  ) {
    const positionsIn = (resolver: Resolver, side: number): Uint32Array =>
      Uint32Array.from(combinations.holdings, ({ key, cases }) =>
        cases & side ? resolver.positionOf(key) : resolver.roles.length,
      );
    this.beforePositions = positionsIn(aligned.before, BEFORE);
    this.afterPositions = positionsIn(aligned.after, AFTER);
    for (const [holding, { key, cases }] of combinations.holdings.entries()) {
      if (cases === (BEFORE | AFTER)) this.lasting.set(key, holding);
      else this.oneSided.push(holding);
    }
    this.lastVisit = new Uint32Array(combinations.held.starts.length);
  }

  impactOf(row: ChangedRow): RowImpact {
    const { codes, keys } = this.aligned;
    const changed = [...row.changedKeys.map((key) => this.lasting.get(keys[key] ?? "")), ...this.oneSided];
    const groups: RowGroups = { outcomes: new Map(), kept: new Map() };
    this.visit++;
    // Each combination is visited once. Roles that lose go first, so that access kept through another role is detected.
    for (const isLoss of [true, false]) {
      for (const holding of changed) {
        if (holding === undefined) continue;
        const old = row.before[this.beforePositions[holding] ?? 0] ?? DENY;
        const current = row.after[this.afterPositions[holding] ?? 0] ?? DENY;
        if (old !== current && codes.covers(current, old) !== isLoss) this.visitHolders(row, holding, isLoss, groups);
      }
    }
    return {
      outcomes: Array.from(groups.outcomes.values(), ({ change, locations }) => ({
        ...change,
        ...selectionAt(this.table, locations),
      })),
      kept: Array.from(groups.kept.values(), ({ through, locations }) => ({
        resource: row.resource,
        through,
        ...selectionAt(this.table, locations),
      })),
    };
  }

  private visitHolders(row: ChangedRow, holding: number, isLoss: boolean, groups: RowGroups): void {
    const { beforePositions, afterPositions, lastVisit, visit } = this;
    const { starts, items: held } = this.combinations.held;
    const holders = listAt(this.combinations.holders, holding);
    const { codes } = this.aligned;
    const { before, after, resource } = row;
    let [lastOld, lastCurrent] = [DENY, DENY];
    let outcome: number[] | undefined;
    for (let holder = 0; holder < holders.length; holder++) {
      const combination = holders[holder] ?? 0;
      if (lastVisit[combination] === visit) continue;
      lastVisit[combination] = visit;
      let old = DENY;
      let current = DENY;
      for (let at = starts[combination] ?? 0, end = starts[combination + 1] ?? 0; at < end; at++) {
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
        this.addLocations(combination, outcome);
      }
      if (isLoss && codes.covers(current, old))
        this.addLocations(combination, this.keptBy(row, combination, current, groups));
    }
  }

  private addLocations(combination: number, found: number[]): void {
    const { starts, items } = this.combinations.locations;
    for (let at = starts[combination] ?? 0, end = starts[combination + 1] ?? 0; at < end; at++)
      found.push(items[at] ?? 0);
  }

  private outcomeOf(resource: string, old: number, current: number, { outcomes }: RowGroups): number[] {
    return ensure(outcomes, old * CODE_SPAN + current, () => ({
      change: accessChange(this.aligned.codes, resource, old, current),
      locations: [],
    })).locations;
  }

  /**
   * Finds the group for a combination that keeps its access. It credits one role that gives the whole access, or else
   * all roles that give part of it.
   */
  private keptBy(row: ChangedRow, combination: number, access: number, { kept }: RowGroups): number[] {
    const { held } = this.combinations;
    for (let at = held.starts[combination] ?? 0, end = held.starts[combination + 1] ?? 0; at < end; at++) {
      const position = this.afterPositions[held.items[at] ?? 0] ?? 0;
      if (row.after[position] === access)
        return kept.get(position)?.locations ?? this.keptThrough(position, [position], kept);
    }
    const positions = Array.from(listAt(held, combination), (holding) => this.afterPositions[holding] ?? 0);
    const givers = unique(positions.filter((position) => row.after[position] !== DENY));
    return kept.get(givers.join())?.locations ?? this.keptThrough(givers.join(), givers, kept);
  }

  private keptThrough(id: number | string, positions: number[], kept: RowGroups["kept"]): number[] {
    const locations: number[] = [];
    kept.set(id, { through: positions.map((position) => this.aligned.after.roles[position]?.key ?? ""), locations });
    return locations;
  }
}

/** Returns a function that computes the impact of a changed row. Rows with the same scopes share their combinations. */
export function rowImpactFor(aligned: AlignedMatrices, table: LocationTable): (row: ChangedRow) => RowImpact {
  const calculatorFor = memoize(
    (reach: RoleCounter) => new RowImpactCalculator(aligned, table, combinationsOf(table, reach)),
  );
  return (row) => calculatorFor(row.reach).impactOf(row);
}
