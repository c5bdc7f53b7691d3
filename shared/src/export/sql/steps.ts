import { heldRole } from "../../access/hierarchy";
import { contentHash } from "../../matrix/hash";
import type { Matrix } from "../../matrix/schema";
import { moveUsers, recordAssignments, restoreAssignments } from "./assignments";
import { contentsOf, type Tuple } from "./contents";
import { deleteListed, inputTable, type Step, unlessPresent } from "./step";
import type { Database } from "./tables";

const ITEM_TABLES = ["roles", "permissions"] as const;
const GRANT_TABLES = ["role_permissions", "conditional_permissions"] as const;
const KEY_COLUMNS = { roles: "role_key", permissions: "permission_key" } as const;
const GRANT_COLUMNS = { role_permissions: [], conditional_permissions: ["condition_key"] } as const;

type ItemTable = keyof typeof KEY_COLUMNS;
type GrantTable = keyof typeof GRANT_COLUMNS;

const hasRows = ({ input }: Step): boolean => input?.rows.length !== 0;

function without(tuples: Tuple[], others: Tuple[]): Tuple[] {
  const known = new Set(others.map((tuple) => tuple.join("\n")));
  return tuples.filter((tuple) => !known.has(tuple.join("\n")));
}

function saveItems(items: ItemTable, rows: Tuple[], { dialect, prefix }: Database): Step {
  const [key, table, target] = [KEY_COLUMNS[items], inputTable(items), prefix + items];
  const rename =
    dialect === "mysql"
      ? `ON DUPLICATE KEY UPDATE ${target}.name = wanted.name`
      : `ON CONFLICT (${key}) DO UPDATE SET name = excluded.name`;
  // Unchanged rows are skipped, because each attempt to insert uses up an id.
  const upsert = `INSERT INTO ${target} (${key}, name)
  SELECT ${key}, name FROM ${table} AS wanted
  WHERE NOT EXISTS (SELECT 1 FROM ${target} WHERE ${key} = wanted.${key} AND name = wanted.name)
  ${rename};`;
  const input = { table, columns: [key, "name"], isKeyed: true, rows };
  return { comment: `Add and rename ${items}.`, input, statements: [upsert] };
}

function deleteItems(items: ItemTable, rows: Tuple[], { prefix }: Database): Step {
  const [key, table] = [KEY_COLUMNS[items], inputTable(`deleted_${items}`)];
  const statements = [`DELETE FROM ${prefix}${items} WHERE ${key} IN (SELECT ${key} FROM ${table});`];
  return { comment: `Delete ${items}.`, input: { table, columns: [key], isKeyed: true, rows }, statements };
}

function changeGrants(verb: "Grant" | "Revoke", grants: GrantTable, rows: Tuple[], database: Database): Step {
  const { prefix } = database;
  const [table, target] = [inputTable(`${verb.toLowerCase()}_${grants}`), prefix + grants];
  const more = GRANT_COLUMNS[grants];
  const filled = ["role_id", "permission_id", ...more].join(", ");
  const select = `SELECT ${["r.id AS role_id", "p.id AS permission_id", ...more].join(", ")} FROM ${table}
  JOIN ${prefix}roles AS r USING (role_key) JOIN ${prefix}permissions AS p USING (permission_key)`;
  const statement =
    verb === "Grant"
      ? `INSERT INTO ${target} (${filled})\n  ${select}\n  WHERE true ${unlessPresent(target, database)};`
      : deleteListed(target, filled, select, database);
  return {
    comment: `${verb} ${more.length > 0 ? "conditional access" : "plain allows"}.`,
    input: { table, columns: ["role_key", "permission_key", ...more], rows },
    statements: [statement],
  };
}

/** From any state of the tables to the matrix. */
export function seedSteps(matrix: Matrix, database: Database): Step[] {
  const { prefix } = database;
  const wanted = contentsOf(matrix);
  const deleteOthers = (items: ItemTable): string => {
    const [key, target] = [KEY_COLUMNS[items], prefix + items];
    return `DELETE FROM ${target}\n  WHERE NOT EXISTS (SELECT 1 FROM ${inputTable(items)} WHERE ${key} = ${target}.${key});`;
  };
  const grants = GRANT_TABLES.map((table) => changeGrants("Grant", table, wanted[table], database));
  return [
    { comment: "Start from no grants.", statements: GRANT_TABLES.map((table) => `DELETE FROM ${prefix}${table};`) },
    ...ITEM_TABLES.map((table) => saveItems(table, wanted[table], database)),
    ...[...grants, moveUsers(wanted.replaced, database)].filter(hasRows),
    { comment: "Delete what the matrix does not have.", statements: ITEM_TABLES.map(deleteOthers) },
  ];
}

/** Only what differs between the two. */
export function migrationSteps(from: Matrix, to: Matrix, database: Database): Step[] {
  const [old, wanted] = [contentsOf(from), contentsOf(to)];
  const keysOf = (tuples: Tuple[]): Tuple[] => tuples.map((tuple) => tuple.slice(0, 1));
  const deleted = (table: ItemTable): Tuple[] => without(keysOf(old[table]), keysOf(wanted[table]));
  const leaving = deleted("roles").map(([key = ""]) => [key, heldRole(to.roles, key)?.key ?? ""]);
  const addsRoles = without(keysOf(wanted.roles), keysOf(old.roles)).length > 0;
  const span: [string, string] = [contentHash(from), contentHash(to)];
  return [
    ...ITEM_TABLES.map((table) => saveItems(table, without(wanted[table], old[table]), database)),
    ...GRANT_TABLES.flatMap((table) => [
      changeGrants("Revoke", table, without(old[table], wanted[table]), database),
      changeGrants("Grant", table, without(wanted[table], old[table]), database),
    ]),
    ...(addsRoles ? restoreAssignments(span, database) : []),
    recordAssignments(leaving, span, database),
    moveUsers(
      leaving.filter(([, successor]) => successor),
      database,
    ),
    ...ITEM_TABLES.map((table) => deleteItems(table, deleted(table), database)),
  ].filter(hasRows);
}
