import { type Resolver, resolverOf } from "@rolegrid/shared/access/resolver";
import { pairingOf } from "@rolegrid/shared/compare/pairing";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { findByKey, keysOf } from "@rolegrid/shared/matrix/lookup";
import type { Definitions, Matrix, Resource } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";

/** The roles whose cell or whose access the draft changes in a row. Null for a row that it does not touch. */
export type DraftMarks = (resource: Resource) => ReadonlySet<string> | null;

/** Lists the roles whose access differs between two rows. A role that a side lacks has no access there. */
function rowComparer(before: Resolver, after: Resolver): (old: Resource | undefined, current: Resource) => string[] {
  const [oldRow, row] = [before.newRow(), after.newRow()];
  const [was, is] = [before.hierarchy.positions, after.hierarchy.positions];
  const keys = [...keysOf(after.roles), ...keysOf(before.roles).filter((key) => !is.has(key))];
  return (old, current) => {
    before.fill(oldRow, old);
    after.fill(row, current);
    return keys.filter((key) => oldRow[was.get(key) ?? was.size] !== row[is.get(key) ?? is.size]);
  };
}

/** Whether at most conditions were added, which changes no row. */
const meansTheSame = (old: Definitions, current: Definitions): boolean =>
  old.roles === current.roles && old.conditions.every((one, at) => one === current.conditions[at]);

/** A row is compared when it is first asked about, so the cost follows what is on screen and not the draft's size. */
export function draftMarksOf(base: Matrix, definitions: Definitions): DraftMarks {
  const draft = { ...base, ...definitions };
  const sameDefinitions = meansTheSame(base, draft);
  const resolver = resolverOf(draft);
  const { before, after } = sameDefinitions ? { before: resolver, after: resolver } : pairingOf(base, draft);
  let compare: ReturnType<typeof rowComparer> | undefined;

  return memoize((resource: Resource) => {
    const old = findByKey(base.resources, resource.key);
    if (old === resource && sameDefinitions) return null;
    compare ??= rowComparer(before, after);
    const edits = editsBetween({ ...draft, resources: old ? [old] : [] }, { ...draft, resources: [resource] });
    const roles = [...compare(old, resource), ...edits.flatMap((edit) => (edit.type === "set-cell" ? edit.role : []))];
    return roles.length + edits.length > 0 ? new Set(roles) : null;
  });
}
