import { type Resolver, resolverOf } from "@rolegrid/shared/access/resolver";
import { alignMatrices } from "@rolegrid/shared/compare/aligned-matrices";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { findByKey, keysOf } from "@rolegrid/shared/matrix/lookup";
import type { Definitions, Matrix, Resource } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";

/** For a row, the roles whose cell or effective access the draft changes. Null if the draft leaves the row alone. */
export type ChangedRolesOf = (resource: Resource) => ReadonlySet<string> | null;

/**
 * Lists the roles whose access differs between two rows. A role that is missing from one matrix counts as denied
 * there.
 */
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

/** True if the roles and the existing conditions are unchanged, so that an unedited row gives the same access. */
const keepsDefinitions = (old: Definitions, current: Definitions): boolean =>
  old.roles === current.roles && old.conditions.every((one, at) => one === current.conditions[at]);

/** Compares rows lazily, so that the cost depends on the rows on screen and not on the size of the draft. */
export function draftChangesOf(base: Matrix, definitions: Definitions): ChangedRolesOf {
  const draft = { ...base, ...definitions };
  const sameDefinitions = keepsDefinitions(base, draft);
  const resolver = resolverOf(draft);
  const { before, after } = sameDefinitions ? { before: resolver, after: resolver } : alignMatrices(base, draft);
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
