// The SQL that moves, drops and restores users' roles when roles are deleted or come back.
// exported-code/parts/reassign.ts does the same for the ORM seeds, and testing/assignments.ts tests both.
import { deleteListed, inputTable, type Step, unlessPresent, type WorkTable, where } from "./step";
import type { Database } from "./tables";
import { currentHash, versionsTable } from "./versions";

/** Each key that the matrix lists in `replaces` (`old_key`), with the role that lists it (`new_key`). */
export const REPLACED = inputTable("replaced_roles");

/** Assignments that are in neither user_roles nor the history, while the run decides where they belong. */
const PENDING = "rolegrid_pending_work";
/** Successor roles that users have only because of the moves being undone, each with the first run that gave it. */
const GAINED = "rolegrid_gained_work";

const RECORD_KEY = ["from_hash", "to_hash", "user_id", "role_key"];
const RECORD = [...RECORD_KEY, "successor_key", "held_successor"];

const columnsOf = (alias: string, columns: string[]): string => columns.map((name) => `${alias}.${name}`).join(", ");

const tablesOf = ({ prefix }: Database): Record<"history" | "assignments" | "roles", string> => ({
  history: `${prefix}user_role_history`,
  assignments: `${prefix}user_roles`,
  roles: `${prefix}roles`,
});

export function workTables(database: Database): WorkTable[] {
  const { history } = tablesOf(database);
  return [
    { table: PENDING, columnsOf: `SELECT ${RECORD.join(", ")}, 0 AS run FROM ${history}`, key: RECORD_KEY },
    { table: GAINED, columnsOf: `SELECT user_id, role_key, 0 AS run FROM ${history}`, key: ["user_id", "role_key"] },
  ];
}

/** SQL for the run number of a history row. It is 0 for rows that are older than the table of versions. */
const runOf = (alias: string, database: Database): string =>
  `COALESCE((SELECT last_run FROM ${versionsTable(database)} WHERE content_hash = ${alias}.from_hash), 0)`;

function forgetRevoked(database: Database): Step {
  const { history, assignments, roles } = tablesOf(database);
  const revoked = `WITH RECURSIVE revoked AS (
    SELECT ${columnsOf("moved", RECORD_KEY)} FROM ${history} AS moved
    WHERE moved.successor_key IS NOT NULL AND NOT EXISTS (
      SELECT 1 FROM ${assignments} AS held JOIN ${roles} AS successor ON successor.id = held.role_id
      WHERE held.user_id = moved.user_id AND successor.role_key = moved.successor_key
    ) AND NOT EXISTS (
      SELECT 1 FROM ${history} AS later WHERE later.user_id = moved.user_id AND later.role_key = moved.successor_key
        AND ${runOf("later", database)}
          >= ${runOf("moved", database)}
    )
    UNION
    SELECT ${columnsOf("earlier", RECORD_KEY)} FROM revoked
    JOIN ${history} AS earlier ON earlier.user_id = revoked.user_id AND earlier.successor_key = revoked.role_key
    WHERE ${runOf("earlier", database)}
      <= ${runOf("revoked", database)}
  ) SELECT ${RECORD_KEY.join(", ")} FROM revoked`;
  return {
    comment: "If the application has since revoked a successor role, the roles that it replaced are never restored.",
    statements: [deleteListed(history, RECORD_KEY.join(", "), revoked, database)],
  };
}

function collectUndone(hash: string, isLeaving: string, database: Database): Step {
  const { history, roles } = tablesOf(database);
  const [versions, key] = [versionsTable(database), RECORD_KEY.join(", ")];
  // Returning to an earlier version undoes every run made since the database last held it. The exception is a run
  // that repeats the upgrade which first led to that version: it counts as going forward, and undoes no older run.
  const take = `INSERT INTO ${PENDING}
  SELECT ${RECORD.join(", ")}, COALESCE(origin.last_run, 0) FROM ${history}
  LEFT JOIN ${versions} AS origin ON origin.content_hash = from_hash
  LEFT JOIN ${versions} AS target ON target.content_hash = '${hash}'
  LEFT JOIN ${versions} AS present ON present.content_hash = ${currentHash(database)}
  WHERE from_hash = '${hash}'
    OR origin.last_run >= target.last_run
      AND (target.first_from_hash <> present.content_hash OR origin.first_run > present.first_run)
    OR to_hash = ${currentHash(database)} AND (
      role_key IN (SELECT role_key FROM ${roles} WHERE NOT (${isLeaving}))
      OR successor_key IS NULL AND role_key IN (SELECT old_key FROM ${REPLACED})
    );`;
  return {
    comment:
      "Collect the history rows to undo: those of the runs being reverted, and those of the last run whose role is back.",
    statements: [take, deleteListed(history, key, `SELECT ${key} FROM ${PENDING}`, database)],
  };
}

function removeSuccessors(database: Database): Step {
  const { history, assignments, roles } = tablesOf(database);
  const findGained = `INSERT INTO ${GAINED}
  SELECT user_id, successor_key, min(run) FROM ${PENDING}
  WHERE successor_key IS NOT NULL AND held_successor = 0 GROUP BY user_id, successor_key;`;
  const isGained = (table: string, column: string): string =>
    `SELECT 1 FROM ${GAINED} AS gained WHERE gained.user_id = ${table}.user_id AND gained.role_key = ${table}.${column}`;
  const unsupported = `SELECT gained.user_id, successor.id AS role_id FROM ${GAINED} AS gained
  JOIN ${roles} AS successor ON successor.role_key = gained.role_key
  WHERE NOT EXISTS (SELECT 1 FROM ${history} WHERE user_id = gained.user_id AND successor_key = gained.role_key)`;
  return {
    comment: "Remove the successor roles that users have only because of the moves being undone.",
    statements: [
      findGained,
      `DELETE FROM ${PENDING} WHERE EXISTS (\n  ${isGained(PENDING, "role_key")}\n    AND gained.run <= ${PENDING}.run\n);`,
      `UPDATE ${history} SET held_successor = 0 ${where(database, `EXISTS (\n  ${isGained(history, "successor_key")}\n)`)};`,
      deleteListed(assignments, "user_id, role_id", unsupported, database),
    ],
  };
}

function restoreAssignments(database: Database): Step {
  const { assignments, roles } = tablesOf(database);
  const give = `INSERT INTO ${assignments} (user_id, role_id)
  SELECT user_id, id FROM ${PENDING} JOIN ${roles} USING (role_key)
  ${where(database)} ${unlessPresent(assignments, "role_id", database)};`;
  return {
    comment: "Restore the assignments whose role exists again.",
    statements: [give, `DELETE FROM ${PENDING} WHERE role_key IN (SELECT role_key FROM ${roles});`],
  };
}

function recordAndMove(hash: string, isLeaving: string, database: Database): Step {
  const { history, assignments, roles } = tablesOf(database);
  const addLeaving = `INSERT INTO ${PENDING}
  SELECT ${currentHash(database)},
    '${hash}', user_id, role_key, NULL, 0, 0
  FROM ${assignments} JOIN ${roles} ON id = role_id WHERE ${isLeaving};`;
  const withSuccessor = `JOIN ${REPLACED} ON old_key = pending.role_key`;
  // An assignment that stays dropped keeps its original history entry.
  const ifStillDropped = "CASE WHEN pending.successor_key IS NULL AND new_key IS NULL THEN";
  const record = `INSERT INTO ${history} (${RECORD.join(", ")})
  SELECT
    ${ifStillDropped} pending.from_hash
      ELSE ${currentHash(database)} END,
    ${ifStillDropped} pending.to_hash
      ELSE '${hash}' END,
    pending.user_id, pending.role_key, new_key, CASE WHEN also.user_id IS NULL THEN 0 ELSE 1 END
  FROM ${PENDING} AS pending LEFT ${withSuccessor}
  LEFT JOIN ${roles} AS successor ON successor.role_key = new_key
  LEFT JOIN ${assignments} AS also ON also.user_id = pending.user_id AND also.role_id = successor.id
  ${where(database)} ${unlessPresent(history, "role_key", database)};`;
  const move = `INSERT INTO ${assignments} (user_id, role_id)
  SELECT pending.user_id, successor.id FROM ${PENDING} AS pending
  ${withSuccessor} JOIN ${roles} AS successor ON successor.role_key = new_key
  ${where(database)} ${unlessPresent(assignments, "role_id", database)};`;
  return {
    comment: "Record each assignment of a role that the matrix lacks, and give its user the role that replaces it.",
    statements: [addLeaving, record, move],
  };
}

/**
 * Runs after the new roles are added and before the old ones are deleted.
 * `hash` is the matrix's, and `isLeaving` is true for the `role_key` of a role that the run deletes.
 */
export function assignmentSteps(hash: string, isLeaving: string, database: Database): Step[] {
  return [
    forgetRevoked(database),
    collectUndone(hash, isLeaving, database),
    removeSuccessors(database),
    restoreAssignments(database),
    recordAndMove(hash, isLeaving, database),
  ];
}
