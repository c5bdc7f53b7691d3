import { type AccessCodes, CODE_SPAN, DENY } from "../access/access-codes";
import type { Row } from "../access/resolver";
import { ensure, unique } from "../collections";
import { findByKey } from "../matrix/lookup";
import type { Cells, Matrix, Resource } from "../matrix/schema";
import { memoize } from "../memoize";
import { type Affected, type AnswerChange, isAnybody, nobody } from "./affected";
import { type Pairing, pairingOf } from "./pairing";

/** The keys of the rows that a check needs on each side, sorted. It needs all of them; with none, it refuses everyone. */
export interface Requirement {
  before: string[];
  after: string[];
}

type Side = keyof Requirement;

/** Past this many rows in one check, a combination of roles is assumed to be affected instead of being searched for. */
const MOST_ROWS_SEARCHED = 50;

/** Numbers "this access and that one too", from CODE_SPAN up. An access code stands for itself. */
class Conjunctions {
  private readonly ids = new Map<string, number>();
  private readonly parts: number[][] = [];

  constructor(private readonly codes: AccessCodes) {}

  and(a: number, b: number): number {
    if (this.implies(a, b)) return a;
    if (this.implies(b, a)) return b;
    const parts = unique([...this.partsOf(a), ...this.partsOf(b)]).sort((x, y) => x - y);
    return ensure(this.ids, parts.join(), () => CODE_SPAN + this.parts.push(parts) - 1);
  }

  /** Whether whoever passes `a` passes `b`. */
  implies(a: number, b: number): boolean {
    if (a < CODE_SPAN && b < CODE_SPAN) return this.codes.covers(b, a);
    return this.partsOf(b).every((needed) => this.partsOf(a).some((met) => this.codes.covers(needed, met)));
  }

  private partsOf(id: number): number[] {
    return this.parts[id - CODE_SPAN] ?? [id];
  }
}

class RequirementComparer {
  private readonly conjunctions: Conjunctions;
  private readonly keys: string[];
  private readonly positions: Record<Side, Uint32Array>;
  private readonly rows: Record<Side, Row>;
  /** An entry for each key, then one for the visitor and one for a new user. */
  private readonly accesses: Record<Side, Uint32Array>;
  private readonly cellIds = new Map<string, number>();
  private readonly idOf = memoize((cells: Cells) =>
    ensure(this.cellIds, JSON.stringify(cells), () => this.cellIds.size),
  );
  private readonly results = new Map<string, AnswerChange>();

  constructor(private readonly pairing: Pairing) {
    const perSide = <Value>(make: (side: Side) => Value): Record<Side, Value> => ({
      before: make("before"),
      after: make("after"),
    });
    this.conjunctions = new Conjunctions(pairing.codes);
    this.keys = pairing.keys.toSorted();
    this.positions = perSide((side) => Uint32Array.from(this.keys, (key) => pairing[side].positionOf(key)));
    this.rows = perSide((side) => pairing[side].newRow());
    this.accesses = perSide(() => new Uint32Array(this.keys.length + 2));
  }

  /** Cached by the rows' cells, which many rows share and most edits of a draft leave alone. */
  compare(rows: Record<Side, Resource[]>): AnswerChange {
    const id = [rows.before, rows.after].map((resources) => resources.map(({ cells }) => this.idOf(cells))).join(" ");
    return ensure(this.results, id, () => this.compareAfresh(rows));
  }

  private compareAfresh(rows: Record<Side, Resource[]>): AnswerChange {
    const [before, after] = [this.accessTo(rows.before, "before"), this.accessTo(rows.after, "after")];
    const [lost, gained] = [this.passingOnly(before, after), this.passingOnly(after, before)];
    lost.combinations = !isAnybody(lost) && this.mayPassOnly(rows, "before", "after");
    gained.combinations = !isAnybody(gained) && this.mayPassOnly(rows, "after", "before");
    return { lost, gained };
  }

  private accessTo(resources: Resource[], side: Side): Uint32Array {
    const { pairing, conjunctions } = this;
    const [resolver, positions, accesses] = [pairing[side], this.positions[side], this.accesses[side].fill(DENY)];
    resources.forEach((resource, at) => {
      const row = resolver.fill(this.rows[side], resource);
      const add = (holder: number, code: number): void => {
        accesses[holder] = at === 0 ? code : conjunctions.and(accesses[holder] ?? DENY, code);
      };
      for (let key = 0; key < positions.length; key++) add(key, row[positions[key] ?? 0] ?? DENY);
      add(positions.length, resolver.unionAt(row, pairing.visitor[side]));
      add(positions.length + 1, resolver.unionAt(row, pairing.newUser[side]));
    });
    return accesses;
  }

  /** Who can pass the first check while failing the second. */
  private passingOnly(first: Uint32Array, second: Uint32Array): Affected {
    const { keys, conjunctions } = this;
    const applies = (holder: number): boolean =>
      first[holder] !== second[holder] && !conjunctions.implies(first[holder] ?? DENY, second[holder] ?? DENY);
    const roles: string[] = [];
    for (let key = 0; key < keys.length; key++) if (applies(key)) roles.push(keys[key] ?? "");
    return { ...nobody(), roles, visitor: applies(keys.length), newUser: applies(keys.length + 1) };
  }

  /**
   * Whether someone might pass on one side only, by having each row through another role. That is ruled out when
   * every row of the other side is implied by one row of this side, for every role.
   */
  private mayPassOnly(rows: Record<Side, Resource[]>, side: Side, other: Side): boolean {
    if (rows[side].length < 2) return false;
    if (rows[side].length > MOST_ROWS_SEARCHED) return true;
    const met = rows[side].map((resource) => this.accessTo([resource], side).slice(0, this.keys.length));
    const isImplied = (resources: Resource[]): boolean => {
      const needed = this.accessTo(resources, other);
      return met.some((row) => row.every((code, key) => this.conjunctions.implies(code, needed[key] ?? DENY)));
    };
    return rows[other].length === 0 ? !isImplied([]) : !rows[other].every((resource) => isImplied([resource]));
  }
}

const comparers = memoize((pairing: Pairing) => new RequirementComparer(pairing));

/** Who loses and gains when a check needs other rows than it did. */
export function compareRequirement(before: Matrix, after: Matrix, requirement: Requirement): AnswerChange {
  const rowsOf = ({ resources }: Matrix, keys: string[]): Resource[] =>
    keys.flatMap((key) => findByKey(resources, key) ?? []);
  return comparers(pairingOf(before, after)).compare({
    before: rowsOf(before, requirement.before),
    after: rowsOf(after, requirement.after),
  });
}

export function needsSameRows({ before, after }: Requirement): boolean {
  return before.length === after.length && before.every((key, at) => key === after[at]);
}

/** Whether a check came with a new row, or went with a removed one. The changed cells then say who is affected. */
export function comesOrGoesWithRow(
  before: Matrix,
  after: Matrix,
  { before: old, after: current }: Requirement,
): boolean {
  const [key, ...others] = [...old, ...current];
  return key !== undefined && others.length === 0 && !findByKey((old.length > 0 ? after : before).resources, key);
}
