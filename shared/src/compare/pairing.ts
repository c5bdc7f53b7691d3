import { AccessCodes } from "../access/access-codes";
import { newUserRoles, visitorRoles } from "../access/hierarchy";
import { Resolver, type Row } from "../access/resolver";
import { unique } from "../collections";
import { findByKey, sameKeys } from "../matrix/lookup";
import type { Condition, Matrix, Resource, Role } from "../matrix/schema";
import { memoize } from "../memoize";

/** Someone's roles on each side, as positions in that side's rows. */
export interface Holder {
  before: number[];
  after: number[];
}

export interface ChangedRow {
  resource: string;
  /** Both rows are reused for the next resource. */
  before: Row;
  after: Row;
  /** Positions in `Pairing.keys` of the keys that give another access than they did. */
  changedKeys: number[];
}

/** All that can affect how a row resolves. It lists what to leave out, so that a new role field counts by default. */
function accessShape(roles: readonly Role[], conditions: readonly Condition[]): string {
  const shapes = roles.map(({ name, description, useCases, risk, level, ...rest }) => rest);
  return JSON.stringify([shapes, conditions.map(({ key, when }) => [key, when])]);
}

/** Two matrices lined up under one numbering of accesses. Every comparison walks them through this. */
export class Pairing {
  readonly codes = new AccessCodes();
  readonly before: Resolver;
  readonly after: Resolver;
  /** Every role key of either side, replaced keys included. */
  readonly keys: string[];
  readonly visitor: Holder;
  readonly newUser: Holder;
  /** For each of those keys, where in a row its access stands. */
  readonly beforePositions: Uint32Array;
  readonly afterPositions: Uint32Array;
  /** Whose access can change while no key's does. */
  private readonly followed: Holder[];
  private readonly sameShape: boolean;
  private readonly knownUnchanged = new WeakSet<Resource>();
  private lastRemoved: { resources: readonly Resource[]; removed: Resource[] };

  constructor(
    private readonly base: Matrix,
    roles: readonly Role[],
    conditions: readonly Condition[],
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
    this.followed = [this.visitor, this.newUser, ...replacedOnOneSide];
    this.lastRemoved = { resources: base.resources, removed: [] };
    this.sameShape = accessShape(base.roles, base.conditions) === accessShape(roles, conditions);
  }

  holder(beforeKeys: readonly string[], afterKeys = beforeKeys): Holder {
    return {
      before: beforeKeys.map((key) => this.before.positionOf(key)),
      after: afterKeys.map((key) => this.after.positionOf(key)),
    };
  }

  /**
   * Returns a function that lists what `work` makes of each row in which anything differs for a role, a role key, the
   * visitor or a new user. An edit leaves the other rows as the objects that they were, so it works out only its own.
   */
  perChangedRow<Result extends object>(
    work: (row: ChangedRow) => Result,
  ): (resources: readonly Resource[]) => Result[] {
    const [before, after] = [this.before.newRow(), this.after.newRow()];
    const [present, removed] = [new WeakMap<Resource, Result>(), new WeakMap<Resource, Result | null>()];
    const resultOf = (resource: string, old?: Resource, current?: Resource): Result | undefined => {
      if (this.sameShape && old?.cells === current?.cells) return undefined;
      const changedKeys = this.changedKeys(this.before.fill(before, old), this.after.fill(after, current));
      const isChanged = changedKeys.length > 0 || this.followed.some((holder) => this.differs(holder, before, after));
      return isChanged ? work({ resource, before, after, changedKeys }) : undefined;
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

  /** Kept while the rows have the same keys, since indexing them again would be most of an edit's work. */
  private removedFrom(resources: readonly Resource[]): Resource[] {
    if (!sameKeys(this.lastRemoved.resources, resources))
      this.lastRemoved = { resources, removed: this.base.resources.filter(({ key }) => !findByKey(resources, key)) };
    return this.lastRemoved.removed;
  }

  private differs(holder: Holder, before: Row, after: Row): boolean {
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

const pairings = memoize((before: Matrix) =>
  memoize((roles: readonly Role[]) =>
    memoize((conditions: readonly Condition[]) => new Pairing(before, roles, conditions)),
  ),
);

/** Kept while only cells change, so that each further edit of a draft looks at few rows. */
export function pairingOf(before: Matrix, after: Matrix): Pairing {
  return pairings(before)(after.roles)(after.conditions);
}
