// The context of a change: the parts of the matrix that it does not edit, but that decide what it means, such as the
// definition of a condition that it grants. The effect hash includes them, so an approval lapses if another version
// changes them.

import { DENY } from "@rolegrid/shared/access/access-codes";
import { canManage } from "@rolegrid/shared/access/levels";
import { resolverOf } from "@rolegrid/shared/access/resolver";
import { ensure, unique } from "@rolegrid/shared/collections";
import { isAnybody } from "@rolegrid/shared/compare/affected";
import { type AccessChange, gains } from "@rolegrid/shared/compare/change";
import type { Comparison } from "@rolegrid/shared/compare/compare";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { addressOf, findByKey } from "@rolegrid/shared/matrix/lookup";
import type { Matrix, Resource, Role } from "@rolegrid/shared/matrix/schema";
import { hasScopes, recordPathOf, scopeChain } from "@rolegrid/shared/matrix/scopes";
import { canonicalWhen } from "@rolegrid/shared/matrix/when";
import { sha256 } from "../../../platform/secrets";
import { affectedChecks } from "./affected-checks";
import { canonicalJson } from "./canonical";

const CHECK_FIELDS = ["kind", "path", "method", "object", "action"];

function definitionOf({ conditions }: Matrix, key: string): unknown {
  const when = findByKey(conditions, key)?.when;
  return [key, when && canonicalWhen(when)];
}

/** Which assignments reach a row depends on its scope and on those around it. */
const scopesOf = (matrix: Matrix, { scope }: Resource): unknown[] =>
  scopeChain(matrix, scope).map((one) => [one.key, recordPathOf(one), Boolean(one.overrides)]);

const heldKeysOf = ({ key, replaces = [] }: Role): string[] => [key, ...unique(replaces).sort()];

/** For each row that any of the roles is granted: a hash of which roles have it, and under which conditions. */
function holdersOf(matrix: Matrix, rows: readonly Resource[], roles: readonly Role[]): unknown[] {
  if (roles.length === 0) return [];
  const resolver = resolverOf(matrix);
  const holders = roles
    .map((role) => ({
      name: canonicalJson([heldKeysOf(role), Boolean(role.anonymous), Boolean(role.default)]),
      position: resolver.positionOf(role.key),
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const accesses = new Map<number, string>();
  const describe = (code: number): string =>
    ensure(accesses, code, () => {
      const access = resolver.codes.access(code);
      return canonicalJson(typeof access === "string" ? access : access.map((key) => definitionOf(matrix, key)));
    });
  const row = resolver.newRow();
  return rows.flatMap((resource) => {
    resolver.fill(row, resource);
    const granted = holders.filter(({ position }) => row[position] !== DENY);
    const text = granted.map(({ name, position }) => name + describe(row[position] ?? DENY)).join();
    return granted.length > 0 ? [[resource.key, scopesOf(matrix, resource), sha256(text)]] : [];
  });
}

/** The keys of the rows that are added, removed, or changed to match other URLs or policies. */
function reassignedRows(edits: readonly Edit[]): string[] {
  return edits.flatMap((edit) => {
    if (edit.type === "add" && edit.list === "resources") return edit.item.key;
    if (edit.type === "remove" && edit.list === "resources") return edit.key;
    const isReassigned = edit.type === "update" && CHECK_FIELDS.some((field) => field in edit.fields);
    return isReassigned ? edit.key : [];
  });
}

/** The rows that other assignments reach than before. Who gains or loses by that depends on all of their cells. */
function rescopedRows(before: Matrix, after: Matrix): Resource[] {
  if (!hasScopes(before) && !hasScopes(after)) return [];
  return after.resources.filter((row) => {
    const old = findByKey(before.resources, row.key);
    return old && canonicalJson(scopesOf(before, old)) !== canonicalJson(scopesOf(after, row));
  });
}

function rowContext(
  before: Matrix,
  after: Matrix,
  changes: readonly AccessChange[],
  edits: readonly Edit[],
): Record<string, unknown[]> {
  const resources = unique(changes.map(({ resource }) => resource));
  const conditions = new Set<string>();
  for (const change of changes)
    for (const access of [change.before, change.after])
      if (typeof access !== "string") for (const key of access) conditions.add(key);

  const checks = affectedChecks(before, after, new Set([...resources, ...reassignedRows(edits)]));
  // Other rows matter only where a check involves more than one row. The edits already describe added and removed rows.
  const relatedRows = unique(
    checks.flatMap(({ before: old, after: current }) =>
      old.length === 1 && current.length === 1 && old[0] === current[0] ? [] : [...old, ...current],
    ),
  ).filter((key) => findByKey(before.resources, key));
  return {
    conditions: [...conditions].map((key) => [definitionOf(before, key), definitionOf(after, key)]),
    rows: resources
      .flatMap((key) => findByKey(after.resources, key) ?? [])
      .map((row) => [row.key, addressOf(row), row.risk, scopesOf(after, row)]),
    checks,
    rescopedRows: holdersOf(after, rescopedRows(before, after), after.roles),
    checkedRows: holdersOf(
      after,
      relatedRows.flatMap((key) => findByKey(after.resources, key) ?? []),
      after.roles,
    ),
  };
}

/** A grant to a role also reaches the holders of the keys that it replaces, and the roles that may assign it. */
function roleContext(
  before: Matrix,
  after: Matrix,
  comparison: Comparison,
  edits: readonly Edit[],
): Record<string, unknown[]> {
  const { cells, management, manageable } = comparison;
  const rolesIn = ({ roles }: Matrix, keys: readonly string[]): Role[] =>
    unique(keys).flatMap((key) => findByKey(roles, key) ?? []);
  const changed = unique(cells.map(({ role }) => role));
  const gaining = rolesIn(
    after,
    cells.filter(({ change }) => gains(change)).map(({ role }) => role),
  );
  const managers = after.roles.filter(
    (manager) => manager.level !== undefined && gaining.some((role) => canManage(after.roles, manager, role)),
  );
  const newlyManaged = [
    ...edits.flatMap((edit) =>
      edit.type === "update" && ("level" in edit.fields || "managesPeers" in edit.fields) ? edit.key : [],
    ),
    ...management.flatMap(({ gained }) => gained),
    ...manageable.filter(({ gained }) => isAnybody(gained)).map(({ role }) => role),
  ].filter((key) => findByKey(before.roles, key));
  return {
    heldKeys: [...rolesIn(before, changed), ...rolesIn(after, changed)].map(heldKeysOf),
    levels: unique([...gaining, ...managers]).map((role) => [heldKeysOf(role), role.level, Boolean(role.managesPeers)]),
    managedAccess: holdersOf(after, after.resources, rolesIn(after, newlyManaged)),
  };
}

/** The context of a change, as named lists for the effect hash. */
export function contextOf(
  before: Matrix,
  after: Matrix,
  comparison: Comparison,
  edits: readonly Edit[],
): Record<string, unknown[]> {
  const { cells, visitor, newUser, replaced } = comparison;
  const changes = [...cells, ...visitor, ...newUser, ...replaced.flatMap((replacement) => replacement.changes)];
  return { ...rowContext(before, after, changes, edits), ...roleContext(before, after, comparison, edits) };
}
