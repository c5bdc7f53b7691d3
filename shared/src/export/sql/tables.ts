import { InputError } from "../../input-error";
import type { Matrix } from "../../matrix/schema";
import { hasScopes } from "../../matrix/scopes";
import { quote } from "../../text/words";
import type { ExportOptions } from "../options";

/** `role` and `permission` refer to those tables; `user` and `record` hold the application's own ids. */
export type ColumnType =
  "id" | "role" | "permission" | "user" | "record" | "key" | "hash" | "text" | "integer" | "time";

export interface Column {
  name: string;
  type: ColumnType;
  optional?: boolean;
  unique?: boolean;
  defaultsToEmpty?: boolean;
}

export interface Table {
  /** Without the prefix. */
  name: string;
  comment: string;
  columns: Column[];
  /** Absent where the table has an `id`. */
  primaryKey?: string[];
  /** One more column by which rows are looked up. */
  indexed?: string;
}

/** Where one kind of assignment is stored. Every kind is moved, dropped and restored by the same steps. */
export interface AssignmentTables {
  assignments: Table;
  history: Table;
  /** The versions that these assignments have been through. */
  versions: Table;
  /** The columns that stay the same when an assignment moves to another role. */
  holder: Column[];
}

const ROLE: Column = { name: "role_id", type: "role" };
export const PERMISSION: Column = { name: "permission_id", type: "permission" };
export const USER: Column = { name: "user_id", type: "user" };
const ON_RECORD: Column[] = [USER, { name: "resource_type", type: "key" }, { name: "resource_id", type: "record" }];

const itemColumns = (key: string): Column[] => [
  { name: "id", type: "id" },
  { name: key, type: "key", unique: true },
  { name: "name", type: "text", optional: true },
];

export const VERSIONS: Table = {
  name: "rolegrid_versions",
  comment: "Each version that this database has held. The highest last_run is the current one.",
  columns: [
    { name: "content_hash", type: "key" },
    { name: "matrix_name", type: "text" },
    { name: "first_from_hash", type: "key" },
    { name: "first_run", type: "integer" },
    { name: "last_run", type: "integer" },
  ],
  primaryKey: ["content_hash"],
};

const USER_ROLES: Table = {
  name: "user_roles",
  comment: "Who holds which role. Your application fills it.",
  columns: [USER, ROLE],
  primaryKey: ["user_id", "role_id"],
  indexed: "role_id",
};

export const historyColumns = (holder: Column[]): Column[] => [
  { name: "from_hash", type: "hash" },
  { name: "to_hash", type: "hash" },
  ...holder,
  { name: "role_key", type: "key" },
  { name: "successor_key", type: "key", optional: true },
  { name: "held_successor", type: "integer" },
];

const HISTORY: Table = {
  name: "user_role_history",
  comment: "Each assignment that a run moved or dropped, until a later run gives it back.",
  columns: historyColumns([USER]),
  primaryKey: ["from_hash", "to_hash", "user_id", "role_key"],
  indexed: "user_id",
};

export const GLOBAL: AssignmentTables = {
  assignments: USER_ROLES,
  history: HISTORY,
  versions: VERSIONS,
  holder: [USER],
};

/** The tables of every matrix. The SQL, Prisma and Drizzle schemas are all written from this description. */
export const TABLES: readonly Table[] = [
  // First, because it marks the others as Rolegrid's, and MySQL may stop halfway through creating them.
  VERSIONS,
  { name: "roles", comment: "The matrix's roles. The export deletes any other row.", columns: itemColumns("role_key") },
  { name: "permissions", comment: "The matrix's resources.", columns: itemColumns("permission_key") },
  {
    name: "role_permissions",
    comment: "Plain allows only, with inheritance resolved. A query that joins only this table fails closed.",
    columns: [ROLE, PERMISSION],
    primaryKey: ["role_id", "permission_id"],
    indexed: "permission_id",
  },
  {
    name: "conditional_permissions",
    comment: "The role has the permission when any one of its conditions holds.",
    columns: [ROLE, PERMISSION, { name: "condition_key", type: "key" }],
    primaryKey: ["role_id", "permission_id", "condition_key"],
    indexed: "permission_id",
  },
  USER_ROLES,
  {
    name: "resource_ownership",
    comment: "Who owns a record. Your application fills it.",
    columns: ON_RECORD,
    primaryKey: ["resource_type", "resource_id"],
    indexed: "user_id",
  },
  {
    name: "collaborators",
    comment: "Who is invited to a record. Your application fills it.",
    columns: ON_RECORD,
    primaryKey: ["resource_type", "resource_id", "user_id"],
    indexed: "user_id",
  },
  HISTORY,
];

export const ACCESS_VIEW = { name: "role_access", columns: ["role_key", "permission_key", "condition_key"] };

/** MySQL's text column types, in Prisma's spelling. The other databases use TEXT for all of these. */
export const MYSQL_TYPES = {
  user: "VarChar(255)",
  record: "VarChar(255)",
  key: "VarChar(200)",
  hash: "Char(64)",
  text: "LongText",
  time: "DateTime(3)",
};

export const REFERENCED: Partial<Record<ColumnType, string>> = { role: "roles", permission: "permissions" };

export const indexName = (table: string, column: string): string => `${table}_by_${column.replace(/_id$/, "")}`;

/** Applies the defaults. The prefix and the users table become identifiers in SQL, so they are validated here. */
export function databaseOptions(
  matrix: Matrix,
  { dialect = "postgres", prefix = "", usersTable, userIdType }: ExportOptions,
): Database {
  // The longest name that gets the prefix must stay within PostgreSQL's 63 characters.
  if (!/^([a-z][a-z\d_]{0,19})?$/.test(prefix) || /^(sqlite|pg)_/.test(prefix))
    throw new InputError({
      message: `${quote(prefix)} cannot be a table prefix.`,
      remedy: 'Use up to 20 small letters, digits and underscores, a letter first, such as "auth_".',
    });
  const tableName = dialect === "sqlite" ? /^[A-Za-z_]\w{0,62}$/ : /^[A-Za-z_]\w{0,62}(\.[A-Za-z_]\w{0,62})?$/;
  if (usersTable !== undefined && !tableName.test(usersTable))
    throw new InputError({
      message: `${quote(usersTable)} cannot be the name of the users table.`,
      remedy: 'Use letters, digits and underscores, such as "users" or, except in SQLite, "auth.users".',
    });
  return { dialect, prefix, usersTable, userIdType, hasScopes: hasScopes(matrix) };
}

export type Database = Required<Pick<ExportOptions, "dialect" | "prefix">> &
  Pick<ExportOptions, "usersTable" | "userIdType"> & { hasScopes: boolean };
