import { contentHash } from "../../matrix/hash";
import type { Matrix } from "../../matrix/schema";
import { hasScopes } from "../../matrix/scopes";
import { assignmentSteps, REPLACED } from "./assignments";
import { nameCheck, unnamedCheck } from "./checks";
import { contentsOf, type Tuple } from "./contents";
import { assignmentTablesOf, PERMISSION_SCOPES } from "./scope-tables";
import {
  type Check,
  deleteListed,
  type InputTable,
  inputTable,
  orUpdate,
  type Step,
  unlessPresent,
  where,
} from "./step";
import type { Database } from "./tables";
import { assumeVersion, recordVersion, versionsInput } from "./versions";

/** The data changes that a SQL file makes, with their input rows and the checks that run first. */
export interface DataChange {
  inputs: InputTable[];
  checks: Check[];
  steps: Step[];
}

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

function saveItems(items: ItemTable, rows: Tuple[], database: Database): Step {
  const [key, table, target] = [KEY_COLUMNS[items], inputTable(items), database.prefix + items];
  // Unchanged rows are skipped, because each attempt to insert uses up an id.
  const upsert = `INSERT INTO ${target} (${key}, name)
  SELECT ${key}, name FROM ${table} AS wanted
  ${where(database, `NOT EXISTS (SELECT 1 FROM ${target} WHERE ${key} = wanted.${key} AND name = wanted.name)`)}
  ${orUpdate(target, key, "name", database)};`;
  const input: InputTable = { table, columns: [key, "name"], types: { name: "text" }, isKeyed: true, rows };
  return { comment: `Add and rename ${items}.`, input, statements: [upsert] };
}

const isListedForDeletion = (items: ItemTable): string =>
  `${KEY_COLUMNS[items]} IN (SELECT ${KEY_COLUMNS[items]} FROM ${inputTable(`deleted_${items}`)})`;

function deleteItems(items: ItemTable, rows: Tuple[], database: Database): Step {
  const input = { table: inputTable(`deleted_${items}`), columns: [KEY_COLUMNS[items]], isKeyed: true, rows };
  const statements = [`DELETE FROM ${database.prefix}${items} ${where(database, isListedForDeletion(items))};`];
  return { comment: `Delete ${items}.`, input, statements };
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
      ? `INSERT INTO ${target} (${filled})\n  ${select}\n  ${where(database)} ${unlessPresent(target, "role_id", database)};`
      : deleteListed(target, filled, select, database);
  return {
    comment: `${verb} ${more.length > 0 ? "conditional access" : "plain allows"}.`,
    input: { table, columns: ["role_key", "permission_key", ...more], rows },
    statements: [statement],
  };
}

/** Without `old`, the table may hold anything, such as what it held before a version without scopes. */
function savePermissionScopes(old: Tuple[] | undefined, wanted: Tuple[], database: Database): Step[] {
  if (!database.hasScopes) return [];
  const target = database.prefix + PERMISSION_SCOPES.name;
  const columns = ["depth", "scope_key", "overrides"];
  const filled = ["permission_id", ...columns].join(", ");
  const step = (verb: string, rows: Tuple[], statement: (select: string) => string): Step => {
    const table = inputTable(`${verb.toLowerCase()}_permission_scopes`);
    const select = `SELECT p.id AS ${filled} FROM ${table} JOIN ${database.prefix}permissions AS p USING (permission_key)`;
    return {
      comment: `${verb} the scopes of permissions.`,
      input: {
        table,
        columns: ["permission_key", ...columns],
        types: { depth: "integer", overrides: "integer" },
        rows,
      },
      statements: [statement(select)],
    };
  };
  const insert = (select: string): string =>
    `INSERT INTO ${target} (${filled})\n  ${select}\n  ${where(database)} ${unlessPresent(target, "permission_id", database)};`;
  return [
    old
      ? step("Remove", without(old, wanted), (select) => deleteListed(target, filled, select, database))
      : { comment: "Start from no scopes.", statements: [`DELETE FROM ${target} ${where(database)};`] },
    step("Add", without(wanted, old ?? []), insert),
  ].filter(hasRows);
}

const recordVersions = (matrix: Matrix, database: Database): Step[] =>
  assignmentTablesOf(database).map(({ versions }) => recordVersion(matrix, database, versions));

function inputsOf(steps: Step[], versions: Matrix[], replaced: Tuple[]): InputTable[] {
  return [
    versionsInput(versions),
    { table: REPLACED, columns: ["old_key", "new_key"], isKeyed: true, rows: replaced },
    ...steps.flatMap(({ input }) => input ?? []),
  ];
}

/** Makes the tables match the matrix, whatever they held before. */
export function seedChange(matrix: Matrix, database: Database): DataChange {
  const { prefix } = database;
  const wanted = contentsOf(matrix);
  const isLeaving = `role_key NOT IN (SELECT role_key FROM ${inputTable("roles")})`;
  const deleteOthers = (items: ItemTable): string => {
    const [key, target] = [KEY_COLUMNS[items], prefix + items];
    const isUnwanted = `NOT EXISTS (SELECT 1 FROM ${inputTable(items)} WHERE ${key} = ${target}.${key})`;
    return `DELETE FROM ${target}\n  ${where(database, isUnwanted)};`;
  };
  const steps = [
    {
      comment: "Start from no grants.",
      statements: GRANT_TABLES.map((table) => `DELETE FROM ${prefix}${table} ${where(database)};`),
    },
    ...ITEM_TABLES.map((table) => saveItems(table, wanted[table], database)),
    ...GRANT_TABLES.map((table) => changeGrants("Grant", table, wanted[table], database)).filter(hasRows),
    ...savePermissionScopes(undefined, wanted.permission_scopes, database),
    ...assignmentSteps(contentHash(matrix), isLeaving, database),
    { comment: "Delete what the matrix does not have.", statements: ITEM_TABLES.map(deleteOthers) },
    ...recordVersions(matrix, database),
  ];
  const checks = [nameCheck(isLeaving, database), unnamedCheck(isLeaving, database)];
  return { inputs: inputsOf(steps, [matrix], wanted.replaced), checks, steps };
}

/** Changes only the rows that differ between two versions. */
export function migrationChange(from: Matrix, to: Matrix, database: Database): DataChange {
  const [old, wanted] = [contentsOf(from), contentsOf(to)];
  const keysOf = (tuples: Tuple[]): Tuple[] => tuples.map((tuple) => tuple.slice(0, 1));
  const deletion = (table: ItemTable): Step =>
    deleteItems(table, without(keysOf(old[table]), keysOf(wanted[table])), database);
  const isLeaving = isListedForDeletion("roles");
  const steps = [
    ...[
      assumeVersion(from, database),
      ...ITEM_TABLES.map((table) => saveItems(table, without(wanted[table], old[table]), database)),
      ...GRANT_TABLES.flatMap((table) => [
        changeGrants("Revoke", table, without(old[table], wanted[table]), database),
        changeGrants("Grant", table, without(wanted[table], old[table]), database),
      ]),
      ...savePermissionScopes(hasScopes(from) ? old.permission_scopes : undefined, wanted.permission_scopes, database),
      deletion("permissions"),
    ].filter(hasRows),
    ...assignmentSteps(contentHash(to), isLeaving, database),
    deletion("roles"),
    ...recordVersions(to, database),
  ];
  return { inputs: inputsOf(steps, [from, to], wanted.replaced), checks: [nameCheck(isLeaving, database)], steps };
}
