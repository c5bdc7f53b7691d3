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

interface HistoryTable<User> {
  list(): PromiseLike<HistoryEntry<User>[]>;
  insert(rows: HistoryEntry<User>[]): Write;
  removeUsers(users: User[]): Write;
}

interface VersionsTable {
  list(): PromiseLike<VersionRow[]>;
  insert(row: VersionRow): Write;
  remove(contentHash: string): Write;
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
  };
  history: HistoryTable<UserId>;
  versions: VersionsTable;
  /** Only a matrix with scopes has this. */
  scopes?: {
    isHeld(roleKey: string): Promise<boolean>;
    update(permissionIds: Map<string, number>): Promise<void>;
  };
}

/** One kind of assignment. `User` identifies whoever holds one. */
interface AssignmentTables<User> {
  /** The matrix's roles, and every other role that an assignment may name. */
  roleKeys: string[];
  usersOf(roleKey: string): Promise<User[]>;
  insert(roleKey: string, users: User[]): Write;
  remove(roleKey: string, users: User[]): Write;
  history: HistoryTable<User>;
  versions: VersionsTable;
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
  for (const { id, key } of roles.filter((role) => !ROLES.has(role.key) && !SUCCESSORS.has(role.key)))
    if ((await store.assignments.ofRole(id)).length > 0 || (await store.scopes?.isHeld(key)))
      throw new Error(`${OTHER_MATRIX} (${key})`);
}

/** Adds and renames rows. Returns the id of every key, and the ids of the rows that are to be deleted. */
async function saveKeyedRows(table: KeyedTable, wanted: Map<string, string>) {
  const { added, renamed, deleted } = compare(await table.list(), wanted);
  for (const rows of batches(added)) await table.insert(rows);
  for (const { id, name } of renamed) await table.rename(id, name);
  return { ids: idsOf(await table.list()), deleted };
}

async function saveAssignments<User>(tables: AssignmentTables<User>, versions: VersionRow[]): Promise<void> {
  const history = await tables.history.list();
  const involved = new Set([
    ...SUCCESSORS.values(),
    ...history.flatMap((entry) => [entry.roleKey, entry.successorKey]),
  ]);
  const before: UsersByRole<User> = new Map();
  for (const key of tables.roleKeys)
    if (involved.has(key) || !ROLES.has(key)) before.set(key, new Set(await tables.usersOf(key)));

  const after: UsersByRole<User> = new Map([...before].map(([key, users]) => [key, new Set(users)]));
  const entries = new Map(reassign(after, history, versions).map((entry) => [keyOf(entry), entry]));

  for (const [key, users] of after) {
    const earlier = before.get(key) ?? new Set<User>();
    const kept = ROLES.has(key) ? users : new Set<User>();
    for (const some of batches([...earlier].filter((user) => !kept.has(user)))) await tables.remove(key, some);
    for (const some of batches([...kept].filter((user) => !earlier.has(user)))) await tables.insert(key, some);
  }

  // The history is rewritten only for the users whose entries changed.
  const [stored, wanted] = [new Set(history), new Set(entries.values())];
  const changed = [...history, ...wanted].filter((entry) => !stored.has(entry) || !wanted.has(entry));
  const users = new Set(changed.map(({ userId }) => userId));
  for (const some of batches([...users])) await tables.history.removeUsers(some);
  for (const rows of batches([...wanted].filter(({ userId }) => users.has(userId)))) await tables.history.insert(rows);
}

/** Brings assignments to this version. Runs after the new roles are added and before the old ones are deleted. */
async function updateAssignments<User>(tables: AssignmentTables<User>): Promise<void> {
  const versions = await tables.versions.list();
  await saveAssignments(tables, versions);
  const current = currentOf(versions);
  if (current?.contentHash === HASH) return;
  const lastRun = (current?.lastRun ?? 0) + 1;
  const known = versions.find(({ contentHash }) => contentHash === HASH);
  const first = known ?? { firstFromHash: current?.contentHash ?? UNKNOWN_VERSION, firstRun: lastRun };
  await tables.versions.remove(HASH);
  await tables.versions.insert({ ...first, contentHash: HASH, matrixName: NAME, lastRun });
}

function globalAssignments(
  { assignments, history, versions }: Store,
  roleIds: Map<string, number>,
): AssignmentTables<UserId> {
  return {
    roleKeys: [...roleIds.keys()],
    usersOf: async (key) => (await assignments.ofRole(idOf(roleIds, key))).map(({ userId }) => userId),
    insert: (key, users) => assignments.insert(users.map((userId) => ({ userId, roleId: idOf(roleIds, key) }))),
    remove: (key, users) => assignments.remove(idOf(roleIds, key), users),
    history,
    versions,
  };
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

  await updateAssignments(globalAssignments(store, roles.ids));
  await store.scopes?.update(permissions.ids);

  for (const ids of batches(roles.deleted)) await store.roles.remove(ids);
  for (const ids of batches(permissions.deleted)) await store.permissions.remove(ids);
}

// #region not-exported
export {
  type AssignmentTables,
  applyMatrix,
  batches,
  type GrantTable,
  idOf,
  type Store,
  updateAssignments,
  type VersionsTable,
  type Write,
};
// #endregion
