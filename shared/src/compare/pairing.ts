import { AccessCodes } from "../access/access-codes";
import { newUserRoles, visitorRoles } from "../access/hierarchy";
import { Resolver, type Row } from "../access/resolver";
import { unique } from "../collections";
import { findByKey } from "../matrix/lookup";
import type { Condition, Matrix, Resource, Role } from "../matrix/schema";
import { memoize } from "../memoize";

/** Someone's roles on each side, as positions in that side's rows. */
export interface Holder {
  before: number[];
  after: number[];
}

export interface ChangedRow {
  resource: string;
  /** The later row, unless it is gone. While it is the same object, the change is the same. */
  current?: Resource;
  /** Both rows are reused for the next resource. */
  before: Row;
  after: Row;
  /** Positions in `Pairing.keys` of the keys that give another access than they did. */
  changedKeys: number[];
}

function accessShape(roles: readonly Role[], conditions: readonly Condition[]): string {
  const shapes = roles.map((role) => [
    role.key,
    role.inherits,
    role.grantsAll,
    role.replaces,
    role.anonymous,
    role.default,
  ]);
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
  /** Keys that name a role on one side only, and are replaced on the other. */
  private readonly replacedOnOneSide: Holder[];
  private readonly sameShape: boolean;
  private readonly knownUnchanged = new WeakSet<Resource>();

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
    this.replacedOnOneSide = this.keys
      .filter((key) => before.hierarchy.positions.has(key) !== after.hierarchy.positions.has(key))
      .filter((key) => before.hierarchy.heldPositions.has(key) && after.hierarchy.heldPositions.has(key))
      .map((key) => (before.hierarchy.positions.has(key) ? this.holder([key], []) : this.holder([], [key])));
    this.sameShape = accessShape(base.roles, base.conditions) === accessShape(roles, conditions);
  }

  holder(beforeKeys: readonly string[], afterKeys = beforeKeys): Holder {
    return {
      before: beforeKeys.map((key) => this.before.positionOf(key)),
      after: afterKeys.map((key) => this.after.positionOf(key)),
    };
  }

  /** The rows in which anything differs for a role, a role key, the visitor or a new user. */
  *changedRows(resources: readonly Resource[]): Generator<ChangedRow> {
    const [before, after] = [this.before.newRow(), this.after.newRow()];
    const holders = [this.visitor, this.newUser, ...this.replacedOnOneSide];
    const changedRow = (resource: string, old?: Resource, current?: Resource): ChangedRow | undefined => {
      const changedKeys = this.changedKeys(this.before.fill(before, old), this.after.fill(after, current));
      const differs = (holder: Holder): boolean =>
        this.before.unionAt(before, holder.before) !== this.after.unionAt(after, holder.after);
      return changedKeys.length > 0 || holders.some(differs)
        ? { resource, current, before, after, changedKeys }
        : undefined;
    };

    for (const current of resources) {
      if (this.knownUnchanged.has(current)) continue;
      const old = findByKey(this.base.resources, current.key);
      const row = this.sameShape && old?.cells === current.cells ? undefined : changedRow(current.key, old, current);
      if (row) yield row;
      else this.knownUnchanged.add(current);
    }
    for (const old of this.base.resources) {
      const row = findByKey(resources, old.key) ? undefined : changedRow(old.key, old);
      if (row) yield row;
    }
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
