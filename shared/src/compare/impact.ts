import { CODE_SPAN, DENY } from "../access/access-codes";
import { ensure, sumOf, unique } from "../collections";
import type { Matrix } from "../matrix/schema";
import type { RoleSet } from "../members/member";
import { memoize } from "../memoize";
import { type AccessChange, accessChange, gains, loses } from "./change";
import { type ChangedRow, type Holder, type Pairing, pairingOf } from "./pairing";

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

/** Finds the role sets that a changed row concerns without looking at the others. */
class Audience {
  private readonly holders: Holder[];
  private readonly setsByKey: number[][];
  private readonly lastVisit: Uint32Array;
  private visit = 0;

  constructor(
    private readonly pairing: Pairing,
    private readonly roleSets: readonly RoleSet[],
  ) {
    this.holders = roleSets.map(({ roles }) => pairing.holder(roles));
    const setsByKey = new Map(pairing.keys.map((key): [string, number[]] => [key, []]));
    for (const [position, { roles }] of roleSets.entries()) for (const key of roles) setsByKey.get(key)?.push(position);
    this.setsByKey = [...setsByKey.values()];
    this.lastVisit = new Uint32Array(roleSets.length);
  }

  impactOfRow(row: ChangedRow): Pick<Impact, "outcomes" | "kept"> {
    const { before, after, codes } = this.pairing;
    const outcomes = new Map<number, Outcome>();
    const kept = new Map<string, Kept>();
    const keyLoses = new Map(row.changedKeys.map((key) => [key, this.losesAt(row, key)]));
    this.visit++;

    // Keys that lose come first, so that a set is first met through a losing role if it has one.
    for (const [key, isLoss] of [...keyLoses].sort(([, a], [, b]) => Number(b) - Number(a))) {
      for (const position of this.setsByKey[key] ?? []) {
        const holder = this.holders[position];
        if (!holder || this.lastVisit[position] === this.visit) continue;
        this.lastVisit[position] = this.visit;
        const old = before.unionAt(row.before, holder.before);
        const current = after.unionAt(row.after, holder.after);
        if (old !== current) {
          const outcome = ensure(outcomes, old * CODE_SPAN + current, () => ({
            ...accessChange(codes, row.resource, old, current),
            roleSets: [],
            size: 0,
          }));
          this.include(outcome, position);
        }
        if (isLoss && codes.covers(current, old)) {
          const through = this.providers(row, holder, current);
          this.include(
            ensure(kept, through.join("\n"), () => ({ resource: row.resource, through, roleSets: [], size: 0 })),
            position,
          );
        }
      }
    }
    return { outcomes: [...outcomes.values()], kept: [...kept.values()] };
  }

  private losesAt(row: ChangedRow, keyPosition: number): boolean {
    const { before, after, codes, keys } = this.pairing;
    const key = keys[keyPosition] ?? "";
    return !codes.covers(row.after[after.positionOf(key)] ?? DENY, row.before[before.positionOf(key)] ?? DENY);
  }

  /** One role that gives the whole access where there is one, otherwise all that give a part of it. */
  private providers(row: ChangedRow, holder: Holder, access: number): string[] {
    const whole = holder.after.find((position) => row.after[position] === access);
    const positions =
      whole === undefined ? unique(holder.after.filter((position) => row.after[position] !== DENY)) : [whole];
    return positions.map((position) => this.pairing.after.roles[position]?.key ?? "");
  }

  private include(people: People, position: number): void {
    people.roleSets.push(position);
    people.size += this.roleSets[position]?.size ?? 0;
  }
}

const audiences = memoize((pairing: Pairing) =>
  memoize((roleSets: readonly RoleSet[]) => new Audience(pairing, roleSets)),
);

/** Who loses and gains what. Only changed rows are looked at, once for each distinct set of roles. */
export function impactOf(before: Matrix, after: Matrix, roleSets: readonly RoleSet[]): Impact {
  const pairing = pairingOf(before, after);
  const audience = audiences(pairing)(roleSets);
  const rows = Array.from(pairing.changedRows(after.resources), (row) => audience.impactOfRow(row));
  const outcomes = rows.flatMap((row) => row.outcomes);
  const headcount = (applies: typeof loses): number => {
    const affected = new Uint8Array(roleSets.length);
    for (const outcome of outcomes)
      if (applies(outcome.change)) for (const position of outcome.roleSets) affected[position] = 1;
    return sumOf(roleSets.entries(), ([position, { size }]) => (affected[position] ? size : 0));
  };
  return { losing: headcount(loses), gaining: headcount(gains), outcomes, kept: rows.flatMap((row) => row.kept) };
}
