import type { Matrix } from "../matrix/schema";
import type { RoleSet } from "../members/member";
import { indexOfRoleSets } from "../members/role-set-index";
import { memoize } from "../memoize";
import { Audience, type RowImpact } from "./audience";
import { type Change, gains, loses } from "./change";
import type { Kept, Outcome, PackedPeople, People } from "./outcome";
import { type Pairing, pairingOf } from "./pairing";

export type { PackedPeople, People };

export interface Impact {
  losing: number;
  gaining: number;
  outcomes: Outcome[];
  kept: Kept[];
}

/** Counts people once, however many rows concern them. It follows a draft by the rows that come and go. */
class Headcount {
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

const trackers = memoize((pairing: Pairing) =>
  memoize((roleSets: readonly RoleSet[]) => {
    const index = indexOfRoleSets(roleSets);
    const audience = new Audience(pairing, index);
    return {
      rowsOf: pairing.perChangedRow((row) => audience.impactOf(row)),
      losing: new Headcount(index.sizes, loses),
      gaining: new Headcount(index.sizes, gains),
    };
  }),
);

/** Who loses and gains what. Only changed rows are looked at, once for each distinct set of roles. */
export function impactOf(before: Matrix, after: Matrix, roleSets: readonly RoleSet[]): Impact {
  const { rowsOf, losing, gaining } = trackers(pairingOf(before, after))(roleSets);
  const rows = rowsOf(after.resources);
  const impact: Impact = { losing: losing.of(rows), gaining: gaining.of(rows), outcomes: [], kept: [] };
  // flatMap takes ten times as long.
  for (const { outcomes, kept } of rows) {
    for (const outcome of outcomes) impact.outcomes.push(outcome);
    for (const group of kept) impact.kept.push(group);
  }
  return impact;
}
