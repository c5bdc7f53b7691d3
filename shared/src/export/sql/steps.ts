import { nameOf } from "../../matrix/lookup";
import type { Matrix } from "../../matrix/schema";
import { grantsOf } from "../grants";
import { oneLine } from "../header";

type Tuple = string[];

export interface TemporaryTable {
  table: string;
  columns: string;
  rows: Tuple[];
}

export interface Step {
  comment: string;
  /** The rows that the statements read. */
  input?: TemporaryTable;
  statements: string[];
}

const ITEM_TABLES = ["roles", "permissions"] as const;
const GRANT_TABLES = ["role_permissions", "conditional_permissions"] as const;
const KEY_COLUMNS = { roles: "role_key", permissions: "permission_key" } as const;
const GRANT_COLUMNS = { role_permissions: [], conditional_permissions: ["condition_key"] } as const;

type ItemTable = keyof typeof KEY_COLUMNS;
type GrantTable = keyof typeof GRANT_COLUMNS;

const hasRows = ({ input }: Step): boolean => input?.rows.length !== 0;

function contentsOf(matrix: Matrix): Record<ItemTable | GrantTable, Tuple[]> {
  const named = (item: { key: string; name?: string }): Tuple => [item.key, oneLine(nameOf(item))];
  const [allows, conditionals]: [Tuple[], Tuple[]] = [[], []];
  for (const { resource, grants } of grantsOf(matrix)) {
    for (const { role, access } of grants) {
      if (typeof access === "string") allows.push([role, resource.key]);
      else for (const condition of access) conditionals.push([role, resource.key, condition]);
    }
  }
  return {
    roles: matrix.roles.map(named),
    permissions: matrix.resources.map(named),
    role_permissions: allows,
    conditional_permissions: conditionals,
  };
}

function without(tuples: Tuple[], others: Tuple[]): Tuple[] {
  const known = new Set(others.map((tuple) => tuple.join("\n")));
  return tuples.filter((tuple) => !known.has(tuple.join("\n")));
}

function saveItems(target: ItemTable, rows: Tuple[]): Step {
  const [key, table] = [KEY_COLUMNS[target], `rolegrid_${target}`];
  // Unchanged rows are skipped, because each attempt to insert uses up an id.
  const upsert = `INSERT INTO ${target} (${key}, name)
  SELECT ${key}, name FROM ${table} AS wanted
  WHERE NOT EXISTS (SELECT 1 FROM ${target} WHERE ${key} = wanted.${key} AND name = wanted.name)
  ON CONFLICT (${key}) DO UPDATE SET name = excluded.name;`;
  const columns = `${key} TEXT PRIMARY KEY, name TEXT`;
  return { comment: `Add and rename ${target}.`, input: { table, columns, rows }, statements: [upsert] };
}

function deleteItems(target: ItemTable, rows: Tuple[]): Step {
  const [key, table] = [KEY_COLUMNS[target], `rolegrid_deleted_${target}`];
  const statements = [`DELETE FROM ${target} WHERE ${key} IN (SELECT ${key} FROM ${table});`];
  return { comment: `Delete ${target}.`, input: { table, columns: `${key} TEXT`, rows }, statements };
}

function changeGrants(verb: "Grant" | "Revoke", target: GrantTable, rows: Tuple[]): Step {
  const table = `rolegrid_${verb.toLowerCase()}_${target}`;
  const more = GRANT_COLUMNS[target];
  const filled = ["role_id", "permission_id", ...more].join(", ");
  const select = `SELECT ${["roles.id", "permissions.id", ...more].join(", ")} FROM ${table}
  JOIN roles USING (role_key) JOIN permissions USING (permission_key)`;
  // Without a WHERE, SQLite would take ON CONFLICT for a part of the join.
  const statement =
    verb === "Grant"
      ? `INSERT INTO ${target} (${filled})\n  ${select}\n  WHERE true ON CONFLICT DO NOTHING;`
      : `DELETE FROM ${target} WHERE (${filled}) IN (\n  ${select}\n);`;
  return {
    comment: `${verb} ${more.length > 0 ? "conditional access" : "plain allows"}.`,
    input: { table, columns: ["role_key", "permission_key", ...more].map((name) => `${name} TEXT`).join(", "), rows },
    statements: [statement],
  };
}

function moveUsers(matrix: Matrix): Step {
  const statement = `INSERT INTO user_roles (user_id, role_id)
  SELECT DISTINCT user_id, heir.id FROM rolegrid_replaced_roles
  JOIN roles AS gone ON gone.role_key = old_key JOIN roles AS heir ON heir.role_key = new_key
  JOIN user_roles ON role_id = gone.id
  WHERE true ON CONFLICT DO NOTHING;`;
  return {
    comment: "Whoever holds a deleted role gets the role that replaces it.",
    input: {
      table: "rolegrid_replaced_roles",
      columns: "old_key TEXT, new_key TEXT",
      rows: matrix.roles.flatMap(({ key, replaces = [] }) => replaces.map((gone) => [gone, key])),
    },
    statements: [statement],
  };
}

/** From any state of the tables to the matrix. */
export function seedSteps(matrix: Matrix): Step[] {
  const wanted = contentsOf(matrix);
  const deleteOthers = (target: ItemTable): string => {
    const key = KEY_COLUMNS[target];
    return `DELETE FROM ${target} WHERE NOT EXISTS (SELECT 1 FROM rolegrid_${target} WHERE ${key} = ${target}.${key});`;
  };
  return [
    { comment: "Start from no grants.", statements: GRANT_TABLES.map((target) => `DELETE FROM ${target};`) },
    ...ITEM_TABLES.map((target) => saveItems(target, wanted[target])),
    ...[...GRANT_TABLES.map((target) => changeGrants("Grant", target, wanted[target])), moveUsers(matrix)].filter(
      hasRows,
    ),
    { comment: "Delete what the matrix does not have.", statements: ITEM_TABLES.map(deleteOthers) },
  ];
}

/** Only what differs between the two. */
export function migrationSteps(from: Matrix, to: Matrix): Step[] {
  const [old, wanted] = [contentsOf(from), contentsOf(to)];
  const keysOf = (tuples: Tuple[]): Tuple[] => tuples.map((tuple) => tuple.slice(0, 1));
  return [
    ...ITEM_TABLES.map((target) => saveItems(target, without(wanted[target], old[target]))),
    ...GRANT_TABLES.flatMap((target) => [
      changeGrants("Revoke", target, without(old[target], wanted[target])),
      changeGrants("Grant", target, without(wanted[target], old[target])),
    ]),
    moveUsers(to),
    ...ITEM_TABLES.map((target) => deleteItems(target, without(keysOf(old[target]), keysOf(wanted[target])))),
  ].filter(hasRows);
}
