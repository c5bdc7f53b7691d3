// Changes for one member, with the locations that they apply to.
import type { Location } from "../access/locations";
import type { LocatedHolder } from "../access/member-access";
import { findByKey } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import { locationTableOf } from "../members/location-table";
import { locationsIn, type PackedMemberSelection } from "../members/selection";
import { alignMatrices } from "./aligned-matrices";
import type { AccessChange } from "./change";
import { impactOf } from "./impact";
import type { KeptAccess } from "./outcome";
import { type RowImpact, rowImpactFor } from "./row-impact";

export interface LocatedChanges {
  scope: Location;
  changes: AccessChange[];
}

/** What a change of the matrix does to one member, at each location where it does anything. */
export function changesByLocation(
  before: Matrix,
  after: Matrix,
  member: LocatedHolder,
  now = Date.now(),
): LocatedChanges[] {
  const { outcomes, table } = impactOf(before, after, [{ ...member, size: 1 }], now);
  const located = table.scopes.map((scope): LocatedChanges => ({ scope, changes: [] }));
  for (const outcome of outcomes) {
    const { resource, before, after, change } = outcome;
    for (const location of locationsIn(outcome)) located[location]?.changes.push({ resource, before, after, change });
  }
  return located.filter(({ changes }) => changes.length > 0);
}

function locationsInRow(
  [before, after]: [Matrix, Matrix],
  member: LocatedHolder,
  resource: string,
  now: number,
  select: (impact: RowImpact) => PackedMemberSelection[],
): Location[] {
  const aligned = alignMatrices(before, after);
  const row = aligned.compareRow(resource, findByKey(after.resources, resource));
  const table = locationTableOf([{ ...member, size: 1 }], now);
  const found = new Set(select(rowImpactFor(aligned, table)(row)).flatMap((group) => [...locationsIn(group)]));
  return table.scopes.filter((_, location) => found.has(location));
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The locations at which a member has exactly this change. */
export function locationsOfChange(
  before: Matrix,
  after: Matrix,
  member: LocatedHolder,
  change: AccessChange,
  now = Date.now(),
): Location[] {
  const partsOf = ({ change, before, after }: AccessChange): unknown[] => [change, before, after];
  return locationsInRow([before, after], member, change.resource, now, ({ outcomes }) =>
    outcomes.filter((outcome) => isSame(partsOf(outcome), partsOf(change))),
  );
}

/** The locations at which a member keeps a resource through these roles. */
export function locationsOfKept(
  before: Matrix,
  after: Matrix,
  member: LocatedHolder,
  { resource, through }: Pick<KeptAccess, "resource" | "through">,
  now = Date.now(),
): Location[] {
  return locationsInRow([before, after], member, resource, now, ({ kept }) =>
    kept.filter((group) => isSame(group.through, through)),
  );
}
