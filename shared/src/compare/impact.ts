import type { Matrix } from "../matrix/schema";
import { type LocationTable, locationTableOf } from "../members/location-table";
import type { RoleSet } from "../members/member";
import type { MemberSelection, PackedMemberSelection } from "../members/selection";
import { memoize } from "../memoize";
import { type AlignedMatrices, alignMatrices } from "./aligned-matrices";
import { type Change, gains, loses } from "./change";
import type { KeptAccess, Outcome } from "./outcome";
import { type RowImpact, rowImpactFor } from "./row-impact";

export type { MemberSelection, PackedMemberSelection };

export interface Impact {
  losing: number;
  gaining: number;
  outcomes: Outcome[];
  kept: KeptAccess[];
  /** What the `locations` of the outcomes refer to. */
  table: LocationTable;
}

/**
 * Counts distinct members across rows. It updates the count from the rows that changed since the last call, so each
 * edit of a draft is cheap.
 */
class MemberCounter {
  private total = 0;
  private rows = new Set<RowImpact>();
  private readonly outcomesBySet: Uint32Array;

  constructor(
    private readonly sizes: Uint32Array,
    private readonly applies: (change: Change) => boolean,
  ) {
    this.outcomesBySet = new Uint32Array(sizes.length);
  }

  of(rows: readonly RowImpact[]): number {
    const earlier = this.rows;
    this.rows = new Set(rows);
    for (const row of rows) if (!earlier.delete(row)) this.add(row, 1);
    for (const row of earlier) this.add(row, -1);
    return this.total;
  }

  private add({ outcomes }: RowImpact, step: 1 | -1): void {
    const { outcomesBySet, sizes } = this;
    for (const { change, roleSets } of outcomes) {
      if (!this.applies(change)) continue;
      for (let at = 0; at < roleSets.length; at++) {
        const set = roleSets[at] ?? 0;
        const had = outcomesBySet[set] ?? 0;
        outcomesBySet[set] = had + step;
        if (had === 0 || had + step === 0) this.total += step * (sizes[set] ?? 0);
      }
    }
  }
}

const trackers = memoize((aligned: AlignedMatrices) =>
  memoize((table: LocationTable) => ({
    rowsOf: aligned.perChangedRow(rowImpactFor(aligned, table)),
    losing: new MemberCounter(table.sizes, loses),
    gaining: new MemberCounter(table.sizes, gains),
  })),
);

/**
 * Who loses and gains what, at any of their locations, with the assignments that are in force at `now`. Only changed
 * rows are looked at, once for each distinct combination of roles.
 */
export function impactOf(before: Matrix, after: Matrix, roleSets: readonly RoleSet[], now = Date.now()): Impact {
  const table = locationTableOf(roleSets, now);
  const { rowsOf, losing, gaining } = trackers(alignMatrices(before, after))(table);
  const rows = rowsOf(after.resources);
  const impact: Impact = { losing: losing.of(rows), gaining: gaining.of(rows), outcomes: [], kept: [], table };
  // flatMap takes ten times as long.
  for (const { outcomes, kept } of rows) {
    for (const outcome of outcomes) impact.outcomes.push(outcome);
    for (const group of kept) impact.kept.push(group);
  }
  return impact;
}
