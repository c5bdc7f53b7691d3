import { and, type Column, eq, gt, isNotNull, isNull, lte, or, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { memberRevisions, members } from "../../platform/db/schema";
import { Refusal } from "../../platform/refusal";
import type { StoredMatrix } from "../matrices/store";
import { updateMatrix } from "../matrices/store";

/**
 * A subquery for the newest revision that was complete at a time. As a subquery, it sees the same data as the query
 * around it.
 */
function revisionAt(stored: StoredMatrix, at: number | Column = Number.MAX_SAFE_INTEGER): SQL<number> {
  return sql`(select coalesce(max(complete.id), 0) from ${memberRevisions} as complete
    where complete.matrix_id = ${stored.id} and complete.at <= ${at})`;
}

/** The matrix's complete revisions, oldest first. */
export function listCompleteRevisions(db: Db, stored: StoredMatrix): number[] {
  return db
    .select({ id: memberRevisions.id })
    .from(memberRevisions)
    .where(and(eq(memberRevisions.matrixId, stored.id), isNotNull(memberRevisions.at)))
    .orderBy(memberRevisions.id)
    .all()
    .map(({ id }) => id);
}

/** A cache key for the members at a time. Two times share a key only if they have the same members. */
export function revisionKey(db: Db, stored: StoredMatrix, at?: number): string {
  // The key includes the revision's time, because SQLite reuses the id of a revision that was rolled back.
  return JSON.stringify(
    db
      .select()
      .from(memberRevisions)
      .where(eq(memberRevisions.id, revisionAt(stored, at)))
      .get() ?? null,
  );
}

/** A condition that selects the matrix's current member rows, or those that were current at a time. */
export function inForce(stored: StoredMatrix, at?: number | Column): SQL | undefined {
  const revision = revisionAt(stored, at);
  return and(
    eq(members.matrixId, stored.id),
    lte(members.since, revision),
    or(isNull(members.until), gt(members.until, revision)),
  );
}

/**
 * Starts a revision and returns its id. Its rows stay invisible until it is completed. Any unfinished revision is
 * cancelled.
 */
export function beginRevision(db: Db, stored: StoredMatrix): number {
  const unfinished = and(eq(memberRevisions.matrixId, stored.id), isNull(memberRevisions.at));
  for (const { id } of db.delete(memberRevisions).where(unfinished).returning().all()) {
    const ofMatrix = eq(members.matrixId, stored.id);
    db.delete(members)
      .where(and(ofMatrix, eq(members.since, id)))
      .run();
    db.update(members)
      .set({ until: null })
      .where(and(ofMatrix, eq(members.until, id)))
      .run();
  }
  return db.insert(memberRevisions).values({ matrixId: stored.id }).returning().get().id;
}

/**
 * Refuses to go on if another write has cancelled the revision. Call it at the start of each later transaction of a
 * load.
 */
export function requireRevisionActive(db: Db, revision: number): void {
  if (db.select().from(memberRevisions).where(eq(memberRevisions.id, revision)).get()) return;
  throw new Refusal("conflict", {
    message: "Someone changed the members while these were being loaded, so none were loaded.",
    remedy: "Load the file again.",
  });
}

export function dropEmptyRevision(db: Db, revision: number): void {
  db.delete(memberRevisions).where(eq(memberRevisions.id, revision)).run();
}

/** Makes the revision's rows visible. Read `stored` in the same transaction. */
export function completeRevision(db: Db, stored: StoredMatrix, revision: number, now: number): void {
  // Revision times must increase, even if another thread's clock was slightly ahead.
  const at = Math.max(now, (stored.membersChangedAt ?? 0) + 1);
  db.update(memberRevisions).set({ at }).where(eq(memberRevisions.id, revision)).run();
  updateMatrix(db, stored.id, { membersSince: stored.membersSince ?? at, membersChangedAt: at });
}
