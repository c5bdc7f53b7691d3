// The tables that only a matrix with scopes gets.
// The file of a version without scopes never names them, because SQLite cannot skip a statement on a missing table.
// Its run must not cost an assignment, so they name roles by key without a foreign key, and track their own versions.
import { LIMITS } from "../../matrix/limits";
import {
  type AssignmentTables,
  type Column,
  type Database,
  GLOBAL,
  historyColumns,
  PERMISSION,
  TABLES,
  type Table,
  USER,
  VERSIONS,
} from "./tables";

/** A pair of columns for each level. The key is stored too, so that a change of nesting cannot misread an id. */
export const SCOPE_COLUMNS = Array.from({ length: LIMITS.scopeDepth }, (_, at) => ({
  key: `scope_key_${at + 1}`,
  id: `scope_id_${at + 1}`,
}));

const ID: Column = { name: "id", type: "id" };

// The first pair has no default, so that an INSERT which forgets the scope fails instead of giving a global role.
const LOCATION = SCOPE_COLUMNS.flatMap(({ key, id }, at): Column[] => [
  { name: key, type: "key", defaultsToEmpty: at > 0 },
  { name: id, type: "record", defaultsToEmpty: at > 0 },
]);

const HOLDER: Column[] = [USER, ...LOCATION, { name: "valid_until", type: "time", optional: true }];

// These rows have an id, because their other columns are too long for a key in MySQL.
export const SCOPED: AssignmentTables = {
  assignments: {
    name: "scoped_user_roles",
    comment: "Who holds which role in which place, and until when. Your application fills it.",
    columns: [ID, ...HOLDER, { name: "role_key", type: "key" }],
    indexed: "user_id",
  },
  history: {
    name: "scoped_user_role_history",
    comment: "Each scoped assignment that a run moved or dropped, until a later run gives it back.",
    columns: [ID, ...historyColumns(HOLDER)],
    indexed: "user_id",
  },
  versions: {
    ...VERSIONS,
    name: "rolegrid_scoped_versions",
    comment: "Each version with scopes that this database has held.",
  },
  holder: HOLDER,
};

export const PERMISSION_SCOPES: Table = {
  name: "permission_scopes",
  comment: "Each permission's scope and the scopes around it. The outermost has depth 1.",
  columns: [
    PERMISSION,
    { name: "depth", type: "integer" },
    { name: "scope_key", type: "key" },
    { name: "overrides", type: "integer" },
  ],
  primaryKey: ["permission_id", "depth"],
};

/** The table of versions is first, because it marks the others as Rolegrid's. */
export const scopeTablesOf = ({ hasScopes }: Database): Table[] =>
  hasScopes ? [SCOPED.versions, PERMISSION_SCOPES, SCOPED.assignments, SCOPED.history] : [];

export const tablesOf = (database: Database): Table[] => [...TABLES, ...scopeTablesOf(database)];

export const assignmentTablesOf = ({ hasScopes }: Database): AssignmentTables[] =>
  hasScopes ? [GLOBAL, SCOPED] : [GLOBAL];
