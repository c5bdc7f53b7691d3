import { AccessCodes } from "../access/access-codes";
import { newUserRoles, visitorRoles } from "../access/hierarchy";
import { Resolver, type Row } from "../access/resolver";
import { ensure, unique } from "../collections";
import { findByKey, sameKeys } from "../matrix/lookup";
import type { Condition, Matrix, Resource, Role, Scope } from "../matrix/schema";
import { memoize } from "../memoize";
import { type RowReach, reachOf } from "./row-reach";

/** The roles that someone holds before and after the change, as positions in each side's rows. */
export interface HeldPositions {
  before: number[];
  after: number[];
}

export interface ChangedRow {
  resource: string;
  /** These two buffers are overwritten for the next resource, so do not keep them. */
  before: Row;
  after: Row;
  /** The role keys whose access changed, as positions in `keys`. */
  changedKeys: number[];
  reach: RowReach;
}

/** All that can affect how a row resolves. It lists what to leave out, so that a new role field counts by default. */
function accessShape(roles: readonly Role[], conditions: readonly Condition[]): string {
  const shapes = roles.map(({ name, description, useCases, risk, level, ...rest }) => rest);
  return JSON.stringify([shapes, conditions.map(({ key, when }) => [key, when])]);
}

/**
 * Two matrices that share one set of access codes, so that their rows can be compared as numbers. Every comparison uses
 * it.
 */
export class AlignedMatrices {
  readonly codes = new AccessCodes();
  readonly before: Resolver;
  readonly after: Resolver;
  /** Every role key of either side, replaced keys included. */
  readonly keys: string[];
  readonly visitor: HeldPositions;
  readonly newUser: HeldPositions;
  /** For each entry of `keys`, its position in a row before and after the change. */
  readonly beforePositions: Uint32Array;
  readonly afterPositions: Uint32Array;
  /** The visitor, the new user and newly replaced roles, whose access can change even if no role key's access does. */
  private readonly extraHolders: HeldPositions[];
  private readonly sameShape: boolean;
  private readonly knownUnchanged = new WeakSet<Resource>();
  private readonly reaches = new Map<string | undefined, Map<string | undefined, RowReach>>();
  private lastRemoved: { resources: readonly Resource[]; removed: Resource[] };

  constructor(
    private readonly base: Matrix,
    roles: readonly Role[],
    conditions: readonly Condition[],
    private readonly scopes: Matrix["scopes"],
  ) {
    const before = new Resolver(base.roles, base.conditions, this.codes);
    const after = new Resolver(roles, conditions, this.codes);
    this.before = before;
    this.after = after;
    this.keys = unique([...after.hierarchy.heldPositions.keys(), ...before.hierarchy.heldPositions.keys()]);
    this.beforePositions = Uint32Array.from(this.keys, (key) => before.positionOf(key));
    this.afterPositions = Uint32Array.from(this.keys, (key) => after.positionOf(key));
    this.visitor = this.holder(visitorRoles(base.roles), visitorRoles(roles));
    this.newUser = this.holder(newUserRoles(base.roles), newUserRoles(roles));
    const replacedOnOneSide = this.keys
      .filter((key) => before.hierarchy.positions.has(key) !== after.hierarchy.positions.has(key))
      .filter((key) => before.hierarchy.heldPositions.has(key) && after.hierarchy.heldPositions.has(key))
      .map((key) => (before.hierarchy.positions.has(key) ? this.holder([key], []) : this.holder([], [key])));
    this.extraHolders = [this.visitor, this.newUser, ...replacedOnOneSide];
    this.lastRemoved = { resources: base.resources, removed: [] };
    this.sameShape = accessShape(base.roles, base.conditions) === accessShape(roles, conditions);
  }

  holder(beforeKeys: readonly string[], afterKeys = beforeKeys): HeldPositions {
    return {
      before: beforeKeys.map((key) => this.before.positionOf(key)),
      after: afterKeys.map((key) => this.after.positionOf(key)),
    };
  }

  /**
   * Returns a function that maps `work` over the rows in which access differs for any role key, the visitor or a new
   * user, or which other assignments reach. Results are cached by row identity, so after an edit only the edited rows
   * are computed again.
   */
  perChangedRow<Result extends object>(
    work: (row: ChangedRow) => Result,
  ): (resources: readonly Resource[]) => Result[] {
    const [before, after] = [this.before.newRow(), this.after.newRow()];
    const [present, removed] = [new WeakMap<Resource, Result>(), new WeakMap<Resource, Result | null>()];
    const resultOf = (resource: string, old?: Resource, current?: Resource): Result | undefined => {
      if (this.sameShape && old?.cells === current?.cells && !this.reachOf(old, current).isChanged) return undefined;
      const row = this.compareRow(resource, current, before, after);
      const isChanged =
        row.changedKeys.length > 0 ||
        row.reach.isChanged ||
        this.extraHolders.some((holder) => this.differs(holder, before, after));
      return isChanged ? work(row) : undefined;
    };

    return (resources) => {
      const results: Result[] = [];
      for (const current of resources) {
        if (this.knownUnchanged.has(current)) continue;
        const result =
          present.get(current) ?? resultOf(current.key, findByKey(this.base.resources, current.key), current);
        if (result) {
          present.set(current, result);
          results.push(result);
        } else this.knownUnchanged.add(current);
      }
      for (const old of this.removedFrom(resources)) {
        if (!removed.has(old)) removed.set(old, resultOf(old.key, old) ?? null);
        const result = removed.get(old);
        if (result) results.push(result);
      }
      return results;
    };
  }

  /** One row of the base beside `current`, whether or not they differ. */
  compareRow(
    resource: string,
    current: Resource | undefined,
    before = this.before.newRow(),
    after = this.after.newRow(),
  ): ChangedRow {
    const old = findByKey(this.base.resources, resource);
    const changedKeys = this.changedKeys(this.before.fill(before, old), this.after.fill(after, current));
    return { resource, before, after, changedKeys, reach: this.reachOf(old, current) };
  }

  /** A row that exists on one side only is compared at that side's locations. */
  private reachOf(old: Resource | undefined, current: Resource | undefined): RowReach {
    const [before, after] = [
      { scopes: this.base.scopes, scope: old?.scope },
      { scopes: this.scopes, scope: current?.scope },
    ];
    // No key is empty, so "" stands for a missing row.
    const known = ensure(this.reaches, old ? old.scope : "", () => new Map());
    return ensure(known, current ? current.scope : "", () => reachOf(old ? before : after, current ? after : before));
  }

  /**
   * The base's rows that `resources` lacks. It is cached while the keys stay the same, because indexing them would
   * dominate each edit.
   */
  private removedFrom(resources: readonly Resource[]): Resource[] {
    if (!sameKeys(this.lastRemoved.resources, resources))
      this.lastRemoved = { resources, removed: this.base.resources.filter(({ key }) => !findByKey(resources, key)) };
    return this.lastRemoved.removed;
  }

  private differs(holder: HeldPositions, before: Row, after: Row): boolean {
    return this.before.unionAt(before, holder.before) !== this.after.unionAt(after, holder.after);
  }

  private changedKeys(before: Row, after: Row): number[] {
    const { beforePositions, afterPositions } = this;
    const changed: number[] = [];
    for (let key = 0; key < beforePositions.length; key++) {
      if (before[beforePositions[key] ?? 0] !== after[afterPositions[key] ?? 0]) changed.push(key);
    }
    return changed;
  }
}

const NO_SCOPES: Scope[] = [];

const alignedCache = memoize((before: Matrix) =>
  memoize((roles: readonly Role[]) =>
    memoize((conditions: readonly Condition[]) =>
      memoize((scopes: NonNullable<Matrix["scopes"]>) => new AlignedMatrices(before, roles, conditions, scopes)),
    ),
  ),
);

/** Cached while the roles, conditions and scopes stay the same, so that each further cell edit recomputes few rows. */
export function alignMatrices(before: Matrix, after: Matrix): AlignedMatrices {
  return alignedCache(before)(after.roles)(after.conditions)(after.scopes ?? NO_SCOPES);
}
