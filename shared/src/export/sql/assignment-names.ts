import { type AssignmentTables, type Database, historyColumns, type Table } from "./tables";
import { currentHash, versionsTable } from "./versions";

/** The names and SQL fragments with which the steps in assignments.ts address one kind of assignment. */
export interface AssignmentNames {
  database: Database;
  roles: string;
  assignments: string;
  history: string;
  versions: string;
  /** Assignments that are in neither their table nor the history, while the run decides where they belong. */
  pending: string;
  /** Successor roles that users have only because of the moves being undone, each with the first run that gave it. */
  gained: string;
  holder: string[];
  /** The columns of a history row, without its id. */
  entry: string[];
  assignmentKey: string[];
  historyKey: string[];
  /** Whether an assignment names its role by `role_key`. Otherwise it has a `role_id`. */
  isByKey: boolean;
  /** The assignments, each with its `role_key`. */
  held: string;
  /** The hash of the version that these assignments are at. */
  present: string;
  /** Whether the rows of two aliases have the same holder. */
  sameHolder(first: string, second: string): string;
  /** The run number of a history row. It is 0 for rows that are older than the table of versions. */
  runOf(alias: string): string;
}

const keyOf = ({ primaryKey = ["id"] }: Table): string[] => primaryKey;

export function assignmentNames(tables: AssignmentTables, database: Database): AssignmentNames {
  const { prefix } = database;
  const [roles, assignments] = [`${prefix}roles`, prefix + tables.assignments.name];
  const versions = versionsTable(database, tables.versions);
  const isByKey = tables.assignments.columns.some(({ name }) => name === "role_key");
  return {
    database,
    roles,
    assignments,
    history: prefix + tables.history.name,
    versions,
    pending: `rolegrid_pending_${tables.assignments.name}_work`,
    gained: `rolegrid_gained_${tables.assignments.name}_work`,
    holder: tables.holder.map(({ name }) => name),
    entry: historyColumns(tables.holder).map(({ name }) => name),
    assignmentKey: keyOf(tables.assignments),
    historyKey: keyOf(tables.history),
    isByKey,
    held: isByKey
      ? assignments
      : `(SELECT user_id, role_id, r.role_key FROM ${assignments} JOIN ${roles} AS r ON r.id = role_id)`,
    present: currentHash(database, tables.versions),
    sameHolder: (first, second) =>
      tables.holder
        .map(({ name, optional }) => {
          const [a, b] = [`${first}.${name}`, `${second}.${name}`];
          return optional ? `(${a} = ${b} OR ${a} IS NULL AND ${b} IS NULL)` : `${a} = ${b}`;
        })
        .join("\n      AND "),
    runOf: (alias) => `COALESCE((SELECT last_run FROM ${versions} WHERE content_hash = ${alias}.from_hash), 0)`,
  };
}
