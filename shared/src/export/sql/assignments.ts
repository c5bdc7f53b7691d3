import type { Tuple } from "./contents";
import { deleteListed, inputTable, type Step, unlessPresent } from "./step";
import type { Database } from "./tables";

const REPLACED = inputTable("replaced_roles");

/** The content hashes of the two ends of a migration. */
type Span = [from: string, to: string];

const ofMigration = ([from, to]: Span): string => `from_hash = '${from}'\n  AND to_hash = '${to}'`;

export function moveUsers(rows: Tuple[], database: Database): Step {
  const { prefix } = database;
  const statement = `INSERT INTO ${prefix}user_roles (user_id, role_id)
  SELECT DISTINCT held.user_id, heir.id FROM ${REPLACED}
  JOIN ${prefix}roles AS gone ON gone.role_key = old_key JOIN ${prefix}roles AS heir ON heir.role_key = new_key
  JOIN ${prefix}user_roles AS held ON held.role_id = gone.id
  WHERE true ${unlessPresent(`${prefix}user_roles`, database)};`;
  return {
    comment: "Whoever holds a deleted role gets the role that replaces it.",
    input: { table: REPLACED, columns: ["old_key", "new_key"], rows },
    statements: [statement],
  };
}

/** `rows` are the deleted roles, each with its successor or else empty text. */
export function recordAssignments(rows: Tuple[], span: Span, { prefix }: Database): Step {
  const [table, history] = [inputTable("leaving_roles"), `${prefix}user_role_history`];
  // Only while the role still exists, so that a second run keeps what the first recorded.
  const forget = `DELETE FROM ${history} WHERE ${ofMigration(span)}
  AND role_key IN (SELECT role_key FROM ${prefix}roles);`;
  const record = `INSERT INTO ${history} (from_hash, to_hash, user_id, role_key, successor_key, held_successor)
  SELECT '${span[0]}',
    '${span[1]}',
    held.user_id, old_key, heir.role_key, CASE WHEN also.user_id IS NULL THEN 0 ELSE 1 END
  FROM ${table}
  JOIN ${prefix}roles AS gone ON gone.role_key = old_key JOIN ${prefix}user_roles AS held ON held.role_id = gone.id
  LEFT JOIN ${prefix}roles AS heir ON heir.role_key = new_key
  LEFT JOIN ${prefix}user_roles AS also ON also.user_id = held.user_id AND also.role_id = heir.id;`;
  return {
    comment: "Record who holds a deleted role, for the rollback.",
    input: { table, columns: ["old_key", "new_key"], rows },
    statements: [forget, record],
  };
}

/** Only the exact reverse of a migration restores anything: a later role of the same key starts without holders. */
export function restoreAssignments([from, to]: Span, database: Database): Step[] {
  const { prefix } = database;
  const [history, assignments, roles] = [`${prefix}user_role_history`, `${prefix}user_roles`, `${prefix}roles`];
  const undone = ofMigration([to, from]);
  const forgetRevoked = `DELETE FROM ${history} WHERE ${undone}
  AND successor_key IS NOT NULL AND NOT EXISTS (
    SELECT 1 FROM ${assignments} AS held JOIN ${roles} AS heir ON heir.id = held.role_id
    WHERE held.user_id = ${history}.user_id AND heir.role_key = ${history}.successor_key
  );`;
  const gained = `SELECT user_id, heir.id AS role_id FROM ${history} JOIN ${roles} AS heir ON heir.role_key = successor_key
  WHERE held_successor = 0 AND ${undone}`;
  const takeBack = deleteListed(assignments, "user_id, role_id", gained, database);
  const giveBack = `INSERT INTO ${assignments} (user_id, role_id)
  SELECT user_id, id FROM ${history} JOIN ${roles} USING (role_key)
  WHERE ${undone}
  ${unlessPresent(assignments, database)};`;
  return [
    {
      comment: "If this is a rollback: whoever has since lost the successor gets nothing back.",
      statements: [forgetRevoked],
    },
    {
      comment: "The others get their old role, and give up a successor that they held only through it.",
      statements: [takeBack, giveBack, `DELETE FROM ${history} WHERE ${undone};`],
    },
  ];
}
