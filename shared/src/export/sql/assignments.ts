// The SQL that moves, drops and restores users' roles when roles are deleted or come back.
// exported-code/parts/reassign.ts does the same for the ORM seeds, and testing/assignments.ts tests both.
import { unique } from "../../collections";
import { type AssignmentNames, assignmentNames } from "./assignment-names";
import { assignmentTablesOf } from "./scope-tables";
import { deleteListed, inputTable, type Step, unlessPresent, type WorkTable, where } from "./step";
import type { Database } from "./tables";

/** Each key that the matrix lists in `replaces` (`old_key`), with the role that lists it (`new_key`). */
export const REPLACED = inputTable("replaced_roles");

const columnsOf = (alias: string, columns: string[]): string => columns.map((name) => `${alias}.${name}`).join(", ");

const namesOf = (database: Database): AssignmentNames[] =>
  assignmentTablesOf(database).map((tables) => assignmentNames(tables, database));

export function workTables(database: Database): WorkTable[] {
  return namesOf(database).flatMap(({ history, pending, gained, holder, entry, historyKey }) => {
    const isUnique = holder.every((column) => historyKey.includes(column));
    const workTable = (table: string, columns: string[], key: string[]): WorkTable => ({
      table,
      columnsOf: `SELECT ${columns.join(", ")}, 0 AS run FROM ${history}`,
      key: isUnique ? key : ["user_id"],
      isUnique,
    });
    const assignment = [...holder, "role_key"];
    return [workTable(pending, entry, historyKey), workTable(gained, assignment, assignment)];
  });
}

function forgetRevoked({ database, history, held, holder, historyKey, sameHolder, runOf }: AssignmentNames): Step {
  const columns = unique([...historyKey, "from_hash", ...holder, "role_key"]);
  const revoked = `WITH RECURSIVE revoked AS (
    SELECT ${columnsOf("moved", columns)} FROM ${history} AS moved
    WHERE moved.successor_key IS NOT NULL AND NOT EXISTS (
      SELECT 1 FROM ${held} AS held
      WHERE held.role_key = moved.successor_key AND ${sameHolder("held", "moved")}
    ) AND NOT EXISTS (
      SELECT 1 FROM ${history} AS later WHERE later.role_key = moved.successor_key AND ${sameHolder("later", "moved")}
        AND ${runOf("later")}
          >= ${runOf("moved")}
    )
    UNION
    SELECT ${columnsOf("earlier", columns)} FROM revoked
    JOIN ${history} AS earlier ON earlier.successor_key = revoked.role_key AND ${sameHolder("earlier", "revoked")}
    WHERE ${runOf("earlier")}
      <= ${runOf("revoked")}
  ) SELECT ${historyKey.join(", ")} FROM revoked`;
  return {
    comment: "If the application has since revoked a successor role, the roles that it replaced are never restored.",
    statements: [deleteListed(history, historyKey.join(", "), revoked, database)],
  };
}

function collectUndone(hash: string, staying: string, names: AssignmentNames): Step {
  const { database, history, versions, pending, entry, historyKey, present, sameHolder } = names;
  // Returning to an earlier version undoes every run made since the database last held it. The exception is a run
  // that repeats the upgrade which first led to that version: it counts as going forward, and undoes no older run.
  const take = `INSERT INTO ${pending} (${entry.join(", ")}, run)
  SELECT ${entry.join(", ")}, COALESCE(origin.last_run, 0) FROM ${history}
  LEFT JOIN ${versions} AS origin ON origin.content_hash = from_hash
  LEFT JOIN ${versions} AS target ON target.content_hash = '${hash}'
  LEFT JOIN ${versions} AS present ON present.content_hash = ${present}
  WHERE from_hash = '${hash}'
    OR origin.last_run >= target.last_run
      AND (target.first_from_hash <> present.content_hash OR origin.first_run > present.first_run)
    OR to_hash = ${present} AND (
      role_key IN (${staying})
      OR successor_key IS NULL AND role_key IN (SELECT old_key FROM ${REPLACED})
    );`;
  const taken = `SELECT DISTINCT ${columnsOf("kept", historyKey)} FROM ${pending} AS pending
  JOIN ${history} AS kept ON kept.from_hash = pending.from_hash AND kept.to_hash = pending.to_hash
    AND kept.role_key = pending.role_key AND ${sameHolder("kept", "pending")}`;
  return {
    comment:
      "Collect the history rows to undo: those of the runs being reverted, and those of the last run whose role is back.",
    statements: [take, deleteListed(history, historyKey.join(", "), taken, database)],
  };
}

function removeSuccessors(names: AssignmentNames): Step {
  const { database, history, assignments, assignmentKey, held, pending, gained, sameHolder } = names;
  const holder = names.holder.join(", ");
  const findGained = `INSERT INTO ${gained} (${holder}, role_key, run)
  SELECT ${holder}, successor_key, min(run) FROM ${pending}
  WHERE successor_key IS NOT NULL AND held_successor = 0 GROUP BY ${holder}, successor_key;`;
  const isGained = (table: string, column: string): string =>
    `SELECT 1 FROM ${gained} AS gained WHERE gained.role_key = ${table}.${column} AND ${sameHolder("gained", table)}`;
  const unsupported = `SELECT DISTINCT ${columnsOf("held", assignmentKey)} FROM ${gained} AS gained
  JOIN ${held} AS held ON held.role_key = gained.role_key AND ${sameHolder("held", "gained")}
  WHERE NOT EXISTS (
    SELECT 1 FROM ${history} AS kept WHERE kept.successor_key = gained.role_key AND ${sameHolder("kept", "gained")}
  )`;
  return {
    comment: "Remove the successor roles that users have only because of the moves being undone.",
    statements: [
      findGained,
      `DELETE FROM ${pending} WHERE EXISTS (\n  ${isGained(pending, "role_key")}\n    AND gained.run <= ${pending}.run\n);`,
      `UPDATE ${history} SET held_successor = 0 ${where(database, `EXISTS (\n  ${isGained(history, "successor_key")}\n)`)};`,
      deleteListed(assignments, assignmentKey.join(", "), unsupported, database),
    ],
  };
}

/** Gives the holder of each pending row the role that `join` calls `given`, unless they have it. */
function give(join: string, { database, assignments, pending, holder, isByKey, sameHolder }: AssignmentNames): string {
  const [column, role] = isByKey ? ["role_key", "given.role_key"] : ["role_id", "given.id"];
  const isNew = `NOT EXISTS (
    SELECT 1 FROM ${assignments} AS held WHERE held.${column} = ${role} AND ${sameHolder("held", "pending")}
  )`;
  return `INSERT INTO ${assignments} (${holder.join(", ")}, ${column})
  SELECT DISTINCT ${columnsOf("pending", holder)}, ${role} FROM ${pending} AS pending
  ${join}
  ${where(database, isNew)};`;
}

function restoreAssignments(names: AssignmentNames): Step {
  const { roles, pending } = names;
  return {
    comment: "Restore the assignments whose role exists again.",
    statements: [
      give(`JOIN ${roles} AS given ON given.role_key = pending.role_key`, names),
      `DELETE FROM ${pending} WHERE role_key IN (SELECT role_key FROM ${roles});`,
    ],
  };
}

function recordAndMove(hash: string, staying: string, names: AssignmentNames): Step {
  const { database, history, assignments, roles, held, pending, holder, entry, present, sameHolder } = names;
  const isLeaving = `role_key NOT IN (${staying})`;
  const addLeaving = `INSERT INTO ${pending} (${entry.join(", ")}, run)
  SELECT ${present},
    '${hash}', ${holder.join(", ")}, role_key, NULL, 0, 0
  FROM ${held} AS held WHERE ${isLeaving};`;
  const withSuccessor = `JOIN ${REPLACED} ON old_key = pending.role_key`;
  // An assignment that stays dropped keeps its original history entry.
  const ifStillDropped = "CASE WHEN pending.successor_key IS NULL AND new_key IS NULL THEN";
  const record = `INSERT INTO ${history} (${entry.join(", ")})
  SELECT
    ${ifStillDropped} pending.from_hash
      ELSE ${present} END,
    ${ifStillDropped} pending.to_hash
      ELSE '${hash}' END,
    ${columnsOf("pending", holder)}, pending.role_key, new_key,
    CASE WHEN EXISTS (
      SELECT 1 FROM ${held} AS held WHERE held.role_key = new_key AND ${sameHolder("held", "pending")}
    ) THEN 1 ELSE 0 END
  FROM ${pending} AS pending LEFT ${withSuccessor}
  ${where(database)} ${unlessPresent(history, "role_key", database)};`;
  const move = give(`${withSuccessor} JOIN ${roles} AS given ON given.role_key = new_key`, names);
  // Rows with a role_id go when their role is deleted.
  const remove = names.isByKey ? [`DELETE FROM ${assignments} ${where(database, isLeaving)};`] : [];
  return {
    comment: "Record each assignment of a role that the matrix lacks, and give its user the role that replaces it.",
    statements: [addLeaving, record, move, ...remove],
  };
}

/**
 * Runs after the new roles are added and before the old ones are deleted.
 * `hash` is the matrix's, and `isLeaving` is true for the `role_key` of a role that the run deletes.
 */
export function assignmentSteps(hash: string, isLeaving: string, database: Database): Step[] {
  const staying = `SELECT role_key FROM ${database.prefix}roles WHERE NOT (${isLeaving})`;
  return namesOf(database).flatMap((names) => [
    forgetRevoked(names),
    collectUndone(hash, staying, names),
    removeSuccessors(names),
    restoreAssignments(names),
    recordAndMove(hash, staying, names),
  ]);
}
