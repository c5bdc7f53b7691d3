import { type AccessCodes, CODE_SPAN, DENY } from "../access/access-codes";
import type { Row } from "../access/resolver";
import { ensure, unique } from "../collections";
import { findByKey } from "../matrix/lookup";
import type { Cells, Matrix, Resource } from "../matrix/schema";
import { memoize } from "../memoize";
import { type Affected, type AnswerChange, isAnybody, nobody } from "./affected";
import { type AlignedMatrices, alignMatrices } from "./aligned-matrices";

/**
 * The sorted keys of the rows that a check requires before and after a change. All are required, and an empty list
 * denies everyone.
 */
export interface Requirement {
  before: string[];
  after: string[];
}

type BeforeOrAfter = keyof Requirement;

/** Past this many rows in one check, a combination of roles is assumed to be affected instead of being searched for. */
const MAX_ROWS_SEARCHED = 50;

/** Assigns ids to conjunctions of accesses ("A and B"). An id below CODE_SPAN is a plain access code. */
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
  private readonly positions: Record<BeforeOrAfter, Uint32Array>;
  private readonly rows: Record<BeforeOrAfter, Row>;
  /** An entry for each key, then one for the visitor and one for a new user. */
  private readonly accesses: Record<BeforeOrAfter, Uint32Array>;
  private readonly cellIds = new Map<string, number>();
  private readonly idOf = memoize((cells: Cells) =>
    ensure(this.cellIds, JSON.stringify(cells), () => this.cellIds.size),
  );
  private readonly results = new Map<string, AnswerChange>();

  constructor(private readonly aligned: AlignedMatrices) {
    const perSide = <Value>(make: (side: BeforeOrAfter) => Value): Record<BeforeOrAfter, Value> => ({
      before: make("before"),
      after: make("after"),
    });
    this.conjunctions = new Conjunctions(aligned.codes);
    this.keys = aligned.keys.toSorted();
    this.positions = perSide((side) => Uint32Array.from(this.keys, (key) => aligned[side].positionOf(key)));
    this.rows = perSide((side) => aligned[side].newRow());
    this.accesses = perSide(() => new Uint32Array(this.keys.length + 2));
  }

  /** Cached by the rows' cells, which many rows share and most edits of a draft leave alone. */
  compare(rows: Record<BeforeOrAfter, Resource[]>): AnswerChange {
    const id = [rows.before, rows.after].map((resources) => resources.map(({ cells }) => this.idOf(cells))).join(" ");
    return ensure(this.results, id, () => this.compareUncached(rows));
  }

  private compareUncached(rows: Record<BeforeOrAfter, Resource[]>): AnswerChange {
    const [before, after] = [this.accessTo(rows.before, "before"), this.accessTo(rows.after, "after")];
    const [lost, gained] = [this.passingOnly(before, after), this.passingOnly(after, before)];
    lost.combinations = !isAnybody(lost) && this.mayPassOnly(rows, "before", "after");
    gained.combinations = !isAnybody(gained) && this.mayPassOnly(rows, "after", "before");
    return { lost, gained };
  }

  private accessTo(resources: Resource[], side: BeforeOrAfter): Uint32Array {
    const { aligned, conjunctions } = this;
    const [resolver, positions, accesses] = [aligned[side], this.positions[side], this.accesses[side].fill(DENY)];
    resources.forEach((resource, at) => {
      const row = resolver.fill(this.rows[side], resource);
      const add = (holder: number, code: number): void => {
        accesses[holder] = at === 0 ? code : conjunctions.and(accesses[holder] ?? DENY, code);
      };
      for (let key = 0; key < positions.length; key++) add(key, row[positions[key] ?? 0] ?? DENY);
      add(positions.length, resolver.unionAt(row, aligned.visitor[side]));
      add(positions.length + 1, resolver.unionAt(row, aligned.newUser[side]));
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
   * Whether someone with several roles might pass on `side` only, by getting each required row from a different role.
   * That is impossible if, for every role, each row of the other side is implied by one row of this side.
   */
  private mayPassOnly(rows: Record<BeforeOrAfter, Resource[]>, side: BeforeOrAfter, other: BeforeOrAfter): boolean {
    if (rows[side].length < 2) return false;
    if (rows[side].length > MAX_ROWS_SEARCHED) return true;
    const met = rows[side].map((resource) => this.accessTo([resource], side).slice(0, this.keys.length));
    const isImplied = (resources: Resource[]): boolean => {
      const needed = this.accessTo(resources, other);
      return met.some((row) => row.every((code, key) => this.conjunctions.implies(code, needed[key] ?? DENY)));
    };
    return rows[other].length === 0 ? !isImplied([]) : !rows[other].every((resource) => isImplied([resource]));
  }
}

const comparers = memoize((aligned: AlignedMatrices) => new RequirementComparer(aligned));

/**
 * Rows with the same cells still differ for scoped roles if they are in different scopes, so the rows of each scope are
 * compared by themselves. A side that has no row in a scope requires nothing there.
 */
function scopedDirections(
  comparer: RequirementComparer,
  rows: Record<BeforeOrAfter, Resource[]>,
): Record<keyof AnswerChange, boolean> {
  const scopes = unique([...rows.before, ...rows.after].map(({ scope }) => scope));
  const directions = { lost: false, gained: false };
  if (scopes.length < 2 || rows.before.length === 0 || rows.after.length === 0) return directions;
  for (const scope of scopes) {
    const isHere = (row: Resource): boolean => row.scope === scope;
    const [before, after] = [rows.before.filter(isHere), rows.after.filter(isHere)];
    const { lost, gained } = comparer.compare({ before, after });
    directions.lost ||= after.length > 0 && (before.length === 0 || isAnybody(lost));
    directions.gained ||= before.length > 0 && (after.length === 0 || isAnybody(gained));
  }
  return directions;
}

/** Who loses and who gains when a check requires different rows than before. */
export function compareRequirement(before: Matrix, after: Matrix, requirement: Requirement): AnswerChange {
  const rowsOf = ({ resources }: Matrix, keys: string[]): Resource[] =>
    keys.flatMap((key) => findByKey(resources, key) ?? []);
  const rows = { before: rowsOf(before, requirement.before), after: rowsOf(after, requirement.after) };
  const comparer = comparers(alignMatrices(before, after));
  const [global, scoped] = [comparer.compare(rows), scopedDirections(comparer, rows)];
  const affected = (direction: keyof AnswerChange): Affected =>
    scoped[direction] && !isAnybody(global[direction]) ? { ...nobody(), scoped: true } : global[direction];
  return { lost: affected("lost"), gained: affected("gained") };
}

export function needsSameRows({ before, after }: Requirement): boolean {
  return before.length === after.length && before.every((key, at) => key === after[at]);
}

/**
 * Whether the check exists only because its one row was added or removed. The changed cells then already show who is
 * affected.
 */
export function isAddedOrRemovedWithRow(
  before: Matrix,
  after: Matrix,
  { before: old, after: current }: Requirement,
): boolean {
  const [key, ...others] = [...old, ...current];
  return key !== undefined && others.length === 0 && !findByKey((old.length > 0 ? after : before).resources, key);
}
