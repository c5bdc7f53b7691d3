// #region not-exported
// This part of the ORM seeds is exported only for a matrix with scopes.
import type { HistoryEntry } from "./reassign.js";
import {
  type AssignmentTables,
  batches,
  type GrantTable,
  idOf,
  type Store,
  updateAssignments,
  type VersionsTable,
  type Write,
} from "./seed-core.js";
import { PERMISSION_SCOPES, ROLES, type Time, type UserId } from "./seed-data.js";
// #endregion

/** A user in one place until one time. These stay the same when an assignment moves to another role. */
type Holder = { userId: UserId; validUntil: Time | null } & Record<`scope${"Key" | "Id"}${1 | 2 | 3 | 4}`, string>;
type ScopedAssignment = Holder & { roleKey: string };

interface TableWithIds<Row> {
  insert(rows: Row[]): Write;
  remove(ids: number[]): Write;
}

interface ScopeStore {
  permissionScopes: GrantTable<{ permissionId: number; depth: number; scopeKey: string; overrides: number }>;
  assignments: TableWithIds<ScopedAssignment> & {
    distinctRoles(): PromiseLike<{ roleKey: string }[]>;
    ofRole(roleKey: string): PromiseLike<(ScopedAssignment & { id: number })[]>;
  };
  history: TableWithIds<Holder & HistoryEntry<UserId>> & {
    list(): PromiseLike<(Holder & HistoryEntry<UserId> & { id: number })[]>;
  };
  versions: VersionsTable;
}

async function scopedAssignments({ assignments, history, versions }: ScopeStore): Promise<AssignmentTables<string>> {
  // Each holder goes by a text made of its columns, so that a Set can hold it.
  const holders = new Map<string, Holder>();
  const rowIds = new Map<string, number[]>();
  const remember = (list: string, row: Holder & { id: number }): string => {
    const { userId, validUntil, scopeKey1, scopeId1, scopeKey2, scopeId2, scopeKey3, scopeId3, scopeKey4, scopeId4 } =
      row;
    const place = { scopeKey1, scopeId1, scopeKey2, scopeId2, scopeKey3, scopeId3, scopeKey4, scopeId4 };
    const name = JSON.stringify([typeof userId, String(userId), validUntil, Object.values(place).map(String)]);
    holders.set(name, { userId, validUntil, ...place });
    rowIds.set(list + name, [...(rowIds.get(list + name) ?? []), row.id]);
    return name;
  };
  const holderOf = (name: string): Holder => {
    const holder = holders.get(name);
    if (!holder) throw new Error(`No row was read for ${name}.`);
    return holder;
  };
  const idsOfRows = (list: string, names: string[]) => names.flatMap((name) => rowIds.get(list + name) ?? []);
  return {
    roleKeys: [...new Set([...ROLES.keys(), ...(await assignments.distinctRoles()).map(({ roleKey }) => roleKey)])],
    usersOf: async (roleKey) => (await assignments.ofRole(roleKey)).map((row) => remember(`role ${roleKey}`, row)),
    insert: (roleKey, names) => assignments.insert(names.map((name) => ({ ...holderOf(name), roleKey }))),
    remove: (roleKey, names) => assignments.remove(idsOfRows(`role ${roleKey}`, names)),
    history: {
      list: async () =>
        (await history.list()).map(({ id, ...entry }) => ({ ...entry, userId: remember("history", { ...entry, id }) })),
      insert: (entries) => history.insert(entries.map((entry) => ({ ...entry, ...holderOf(entry.userId) }))),
      removeUsers: (names) => history.remove(idsOfRows("history", names)),
    },
    versions,
  };
}

function scopeSteps(store: ScopeStore): NonNullable<Store["scopes"]> {
  return {
    isHeld: async (roleKey) => (await store.assignments.ofRole(roleKey)).length > 0,
    async update(permissionIds) {
      await store.permissionScopes.clear();
      const levels = PERMISSION_SCOPES.map(([permission, depth, scopeKey, overrides]) => ({
        permissionId: idOf(permissionIds, permission),
        depth,
        scopeKey,
        overrides,
      }));
      for (const rows of batches(levels)) await store.permissionScopes.insert(rows);
      await updateAssignments(await scopedAssignments(store));
    },
  };
}

// #region not-exported
export { scopeSteps };
// #endregion
