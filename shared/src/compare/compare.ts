import { DENY } from "../access/access-codes";
import { heldRole } from "../access/hierarchy";
import { findByKey } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import { memoize } from "../memoize";
import type { ScopeChange } from "../result-types";
import { type AddressChange, addressChanges, changesListing } from "./addresses";
import { type AnswerChange, isAnybody } from "./affected";
import { type AlignedMatrices, alignMatrices, type ChangedRow, type HeldPositions } from "./aligned-matrices";
import { type AccessChange, accessChange, gains, loses } from "./change";
import { type ManagementChange, managementChanges } from "./management";
import { type MovedResource, movedResources } from "./moved";
import { type PolicyChange, policyChanges } from "./policies";
import { type RoleCheckChange, roleCheckChanges } from "./role-checks";
import { scopeChanges } from "./scope-changes";

export interface CellChange extends AccessChange {
  role: string;
}

/** A role key that resolves to a different role than before. Null means that it resolves to no role. */
interface Replacement {
  key: string;
  before: string | null;
  after: string | null;
  changes: AccessChange[];
}

/** The differences in access between two matrices. It does not depend on the members. */
export interface Comparison {
  cells: CellChange[];
  /** Whatever the visitor gains is public. */
  visitor: AccessChange[];
  newUser: AccessChange[];
  replaced: Replacement[];
  moved: MovedResource[];
  management: ManagementChange[];
  addresses: AddressChange[];
  policies: PolicyChange[];
  /** Where `hasRole` answers differently. */
  heldRoles: RoleCheckChange[];
  /** Where `canManageRole` answers differently for a new user, or for a key that is added, removed or replaced. */
  manageable: RoleCheckChange[];
  scopes: ScopeChange[];
}

function replacements(aligned: AlignedMatrices): Omit<Replacement, "changes">[] {
  return aligned.keys.flatMap((key) => {
    const [old, current] = [aligned.before, aligned.after].map(({ roles }) => heldRole(roles, key)?.key ?? null);
    // A role that is plainly added or removed shows in the cells.
    const isReplaced = (old ?? key) !== key || (current ?? key) !== key;
    return isReplaced && old !== current ? { key, before: old ?? null, after: current ?? null } : [];
  });
}

function changeFor(
  aligned: AlignedMatrices,
  holder: HeldPositions,
  row: Pick<ChangedRow, "resource" | "before" | "after">,
): AccessChange[] {
  const before = aligned.before.unionAt(row.before, holder.before);
  const after = aligned.after.unionAt(row.after, holder.after);
  return before === after ? [] : [accessChange(aligned.codes, row.resource, before, after)];
}

const rowComparers = memoize((aligned: AlignedMatrices) => {
  const replaced = replacements(aligned);
  const holders = [aligned.visitor, aligned.newUser, ...replaced.map(({ key }) => aligned.holder([key]))];
  // Cells are compared for live roles only: a role that is missing on one side has no access there, even if it is
  // replaced.
  const roles = aligned.keys.map((key) => ({
    key,
    before: aligned.before.hierarchy.positions.get(key) ?? aligned.before.roles.length,
    after: aligned.after.hierarchy.positions.get(key) ?? aligned.after.roles.length,
  }));
  const compareRows = aligned.perChangedRow((row) => {
    const cells: CellChange[] = [];
    for (const role of roles) {
      const old = row.before[role.before] ?? DENY;
      const current = row.after[role.after] ?? DENY;
      if (old !== current) cells.push({ role: role.key, ...accessChange(aligned.codes, row.resource, old, current) });
    }
    return { cells, byHolder: holders.map((holder) => changeFor(aligned, holder, row)) };
  });
  return { replaced, compareRows };
});

/** Computes only the `cells` of a comparison, which is cheaper than `compareMatrices`. */
export function changedCells(before: Matrix, after: Matrix): CellChange[] {
  const { compareRows } = rowComparers(alignMatrices(before, after));
  return compareRows(after.resources).flatMap(({ cells }) => cells);
}

export function compareMatrices(before: Matrix, after: Matrix): Comparison {
  const { replaced, compareRows } = rowComparers(alignMatrices(before, after));
  const rows = compareRows(after.resources);
  const changesOf = (holder: number): AccessChange[] => rows.flatMap(({ byHolder }) => byHolder[holder] ?? []);
  return {
    cells: rows.flatMap(({ cells }) => cells),
    visitor: changesOf(0),
    newUser: changesOf(1),
    replaced: replaced.map((replacement, at) => ({ ...replacement, changes: changesOf(2 + at) })),
    moved: movedResources(before, after),
    management: managementChanges(before.roles, after.roles),
    addresses: addressChanges(before, after),
    policies: policyChanges(before, after),
    ...roleCheckChanges(before.roles, after.roles),
    scopes: scopeChanges(before, after),
  };
}

/** What changes for one person in one resource. */
export function changeOfAccess(
  before: Matrix,
  after: Matrix,
  resource: string,
  beforeKeys: readonly string[],
  afterKeys: readonly string[],
): AccessChange | undefined {
  const aligned = alignMatrices(before, after);
  const row = {
    resource,
    before: aligned.before.fill(aligned.before.newRow(), findByKey(before.resources, resource)),
    after: aligned.after.fill(aligned.after.newRow(), findByKey(after.resources, resource)),
  };
  return changeFor(aligned, aligned.holder(beforeKeys, afterKeys), row)[0];
}

/** What changes for one person who is given other roles while the matrix stays as it is. */
export function compareRoleSets(
  matrix: Matrix,
  beforeKeys: readonly string[],
  afterKeys: readonly string[],
): AccessChange[] {
  const aligned = alignMatrices(matrix, matrix);
  const holder = aligned.holder(beforeKeys, afterKeys);
  const row = aligned.before.newRow();
  return matrix.resources.flatMap((resource) => {
    aligned.before.fill(row, resource);
    return changeFor(aligned, holder, { resource: resource.key, before: row, after: row });
  });
}

function answerChanges({ addresses, policies, heldRoles, manageable }: Comparison): AnswerChange[] {
  return [...addresses, ...policies, ...heldRoles, ...manageable];
}

/** Whether someone who is not signed in gains anything. */
export function opensToPublic(comparison: Comparison): boolean {
  return (
    comparison.visitor.some(({ change }) => gains(change)) ||
    comparison.moved.some((row) => row.public) ||
    answerChanges(comparison).some(({ gained }) => gained.visitor)
  );
}

/** Whether the change takes anything away or gives anything, in the cells or beside them. */
export function directionsOf(comparison: Comparison): { loss: boolean; gain: boolean } {
  const { cells, visitor, newUser, replaced, moved, management, scopes } = comparison;
  if (scopes.length > 0) return { loss: true, gain: true };
  const lists = [cells, visitor, newUser, ...replaced.map(({ changes }) => changes)];
  const answers = answerChanges(comparison);
  return {
    loss:
      lists.some((list) => list.some(({ change }) => loses(change))) ||
      moved.some(({ lostBy }) => lostBy.length > 0) ||
      management.some(({ lost }) => lost.length > 0) ||
      answers.some(({ lost }) => isAnybody(lost)),
    gain:
      lists.some((list) => list.some(({ change }) => gains(change))) ||
      moved.some(({ gainedBy }) => gainedBy.length > 0) ||
      management.some(({ gained }) => gained.length > 0) ||
      answers.some(({ gained }) => isAnybody(gained)),
  };
}

/** Whether any export can answer differently, with any value of the proxy's `unlisted` setting. */
export function changesAnything(comparison: Comparison): boolean {
  const { loss, gain } = directionsOf(comparison);
  return loss || gain || comparison.addresses.some(changesListing);
}
