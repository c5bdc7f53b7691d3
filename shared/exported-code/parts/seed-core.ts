// #region data
import {
  ALLOWS,
  CONDITIONAL,
  FOREIGN_TABLE,
  HASH,
  NAME,
  OTHER_MATRIX,
  PERMISSIONS,
  ROLES,
  SUCCESSORS,
  UNKNOWN_VERSION,
  type UserId,
} from "./seed-data.js";
// #endregion

// #region reassign
import { currentOf, type HistoryEntry, type UsersByRole, keyOf, reassign, type VersionRow } from "./reassign.js";
// #endregion

/** A row of the roles table or of the permissions table. */
type KeyedRow = { id: number; key: string; name: string | null };
type Grant = { roleId: number; permissionId: number };
type Assignment = { userId: UserId; roleId: number };
type Write = PromiseLike<unknown>;

interface KeyedTable {
  list(): PromiseLike<KeyedRow[]>;
  insert(rows: { key: string; name: string }[]): Write;
  rename(id: number, name: string | null): Write;
  remove(ids: number[]): Write;
}

interface GrantTable<Row> {
  insert(rows: Row[]): Write;
  clear(): Write;
}

/** The queries that the seed runs, all within one transaction. */
interface Store {
  /** Reads from every table, and throws if a table or a column is missing. */
  checkTables(): Promise<void>;
  /** On PostgreSQL, revokes the write access that Supabase gives its API roles to new tables. */
  restrictApiRoles?(): Write;
  roles: KeyedTable;
  permissions: KeyedTable;
  allows: GrantTable<Grant>;
  conditionalGrants: GrantTable<Grant & { conditionKey: string }>;
  assignments: {
    /** Returns at most one row. */
    first(): PromiseLike<Assignment[]>;
    ofRole(roleId: number): PromiseLike<Assignment[]>;
    insert(rows: Assignment[]): Write;
    remove(roleId: number, userIds: UserId[]): Write;
    removeRoles(roleIds: number[]): Write;
  };
  history: {
    list(): PromiseLike<HistoryEntry[]>;
    insert(rows: HistoryEntry[]): Write;
    removeUsers(userIds: UserId[]): Write;
  };
  versions: {
    list(): PromiseLike<VersionRow[]>;
    insert(row: VersionRow): Write;
    remove(contentHash: string): Write;
  };
}

/** Databases limit the number of values in one statement. */
function* batches<Row>(rows: Row[]): Generator<Row[]> {
  for (let at = 0; at < rows.length; at += 300) yield rows.slice(at, at + 300);
}

function compare(found: KeyedRow[], wanted: Map<string, string>) {
  const known = new Set(found.map(({ key }) => key));
  return {
    added: [...wanted].filter(([key]) => !known.has(key)).map(([key, name]) => ({ key, name })),
    renamed: found.flatMap(({ id, key, name }) => {
      const newName = wanted.get(key) ?? name;
      return newName === name ? [] : [{ id, name: newName }];
    }),
    deleted: found.filter(({ key }) => !wanted.has(key)).map(({ id }) => id),
  };
}

function idsOf(items: KeyedRow[]): Map<string, number> {
  return new Map(items.map(({ id, key }) => [key, id]));
}

function idOf(ids: Map<string, number>, key: string): number {
  const id = ids.get(key);
  if (id === undefined) throw new Error(`The database did not store the key ${key} as it is.`);
  return id;
}

/** Throws if the tables are not Rolegrid's, or if they hold another matrix whose users would lose a role. */
async function checkDatabase(store: Store): Promise<void> {
  try {
    await store.checkTables();
  } catch (cause) {
    const message =
      "Rolegrid cannot read its tables. Migrate the database to the exported schema. If the application has tables of the same names, export again with --prefix.";
    throw Object.assign(new Error(message), { cause });
  }
  const current = currentOf(await store.versions.list());
  const roles = await store.roles.list();
  if (roles.length === 0 && !current && (await store.assignments.first()).length > 0) throw new Error(FOREIGN_TABLE);

  // If the database has recorded no name, it holds another matrix when the two have no permission in common.
  const permissions = await store.permissions.list();
  const isRelated = permissions.length === 0 || permissions.some(({ key }) => PERMISSIONS.has(key));
  if (current ? current.matrixName === NAME : isRelated) return;
  for (const { id, key } of roles)
    if (!ROLES.has(key) && !SUCCESSORS.has(key) && (await store.assignments.ofRole(id)).length > 0)
      throw new Error(`${OTHER_MATRIX} (${key})`);
}

/** Adds and renames rows. Returns the id of every key, and the ids of the rows that are to be deleted. */
async function saveKeyedRows(table: KeyedTable, wanted: Map<string, string>) {
  const { added, renamed, deleted } = compare(await table.list(), wanted);
  for (const rows of batches(added)) await table.insert(rows);
  for (const { id, name } of renamed) await table.rename(id, name);
  return { ids: idsOf(await table.list()), deleted };
}

/** Runs after the new roles are added and before the old ones are deleted. */
async function saveAssignments(store: Store, roleIds: Map<string, number>, versions: VersionRow[]): Promise<void> {
  const history = await store.history.list();
  const involved = new Set([
    ...SUCCESSORS.values(),
    ...history.flatMap((entry) => [entry.roleKey, entry.successorKey]),
  ]);
  const before: UsersByRole = new Map();
  for (const [key, roleId] of roleIds)
    if (involved.has(key) || !ROLES.has(key))
      before.set(key, new Set((await store.assignments.ofRole(roleId)).map(({ userId }) => userId)));

  const after: UsersByRole = new Map([...before].map(([key, users]) => [key, new Set(users)]));
  const entries = new Map(reassign(after, history, versions).map((entry) => [keyOf(entry), entry]));

  for (const [key, users] of after) {
    const [roleId, earlier] = [idOf(roleIds, key), before.get(key) ?? new Set<UserId>()];
    const removed = [...earlier].filter((userId) => !users.has(userId));
    for (const ids of batches(removed)) await store.assignments.remove(roleId, ids);
    const added = [...users].filter((userId) => !earlier.has(userId)).map((userId) => ({ userId, roleId }));
    for (const rows of batches(added)) await store.assignments.insert(rows);
  }

  // The history is rewritten only for the users whose entries changed.
  const [stored, wanted] = [new Set(history), new Set(entries.values())];
  const changed = [...history, ...wanted].filter((entry) => !stored.has(entry) || !wanted.has(entry));
  const users = new Set(changed.map(({ userId }) => userId));
  for (const ids of batches([...users])) await store.history.removeUsers(ids);
  for (const rows of batches([...wanted].filter(({ userId }) => users.has(userId)))) await store.history.insert(rows);
}

async function recordVersion(store: Store, versions: VersionRow[]): Promise<void> {
  const current = currentOf(versions);
  if (current?.contentHash === HASH) return;
  const lastRun = (current?.lastRun ?? 0) + 1;
  const known = versions.find(({ contentHash }) => contentHash === HASH);
  const first = known ?? { firstFromHash: current?.contentHash ?? UNKNOWN_VERSION, firstRun: lastRun };
  await store.versions.remove(HASH);
  await store.versions.insert({ ...first, contentHash: HASH, matrixName: NAME, lastRun });
}

/** Makes the tables match the matrix, whatever they held before. */
async function applyMatrix(store: Store): Promise<void> {
  await checkDatabase(store);
  await store.restrictApiRoles?.();

  await store.allows.clear();
  await store.conditionalGrants.clear();
  const roles = await saveKeyedRows(store.roles, ROLES);
  const permissions = await saveKeyedRows(store.permissions, PERMISSIONS);

  const grant = (role: string, permission: string): Grant => ({
    roleId: idOf(roles.ids, role),
    permissionId: idOf(permissions.ids, permission),
  });
  const allows = ALLOWS.flatMap(([permission, holders]) => holders.map((role) => grant(role, permission)));
  for (const rows of batches(allows)) await store.allows.insert(rows);
  const conditional = CONDITIONAL.flatMap(([permission, conditionKey, holders]) =>
    holders.map((role) => ({ ...grant(role, permission), conditionKey })),
  );
  for (const rows of batches(conditional)) await store.conditionalGrants.insert(rows);

  const versions = await store.versions.list();
  await saveAssignments(store, roles.ids, versions);
  await recordVersion(store, versions);

  for (const ids of batches(roles.deleted)) {
    await store.assignments.removeRoles(ids);
    await store.roles.remove(ids);
  }
  for (const ids of batches(permissions.deleted)) await store.permissions.remove(ids);
}

// #region not-exported
export { applyMatrix, type Store };
// #endregion
