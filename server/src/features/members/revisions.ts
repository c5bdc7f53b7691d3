import { and, type Column, eq, gt, isNotNull, isNull, lte, or, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { memberRevisions, members } from "../../platform/db/schema";
import { Refusal } from "../../platform/refusal";
import type { StoredMatrix } from "../matrices/matrices";
import { updateMatrix } from "../matrices/matrices";

/** The newest revision that was complete at a moment. Part of each query, so that both see the same database. */
function revisionAt(stored: StoredMatrix, at: number | Column = Number.MAX_SAFE_INTEGER): SQL<number> {
  return sql`(select coalesce(max(complete.id), 0) from ${memberRevisions} as complete
    where complete.matrix_id = ${stored.id} and complete.at <= ${at})`;
}

/** The matrix's complete revisions, oldest first. */
export function completeRevisions(db: Db, stored: StoredMatrix): number[] {
  return db
    .select({ id: memberRevisions.id })
    .from(memberRevisions)
    .where(and(eq(memberRevisions.matrixId, stored.id), isNotNull(memberRevisions.at)))
    .orderBy(memberRevisions.id)
    .all()
    .map(({ id }) => id);
}

/** Names the members of a moment: the same for two moments only if the members are. */
export function revisionKey(db: Db, stored: StoredMatrix, at?: number): string {
  // With its time, since the id of a revision that was rolled back is used again.
  return JSON.stringify(
    db
      .select()
      .from(memberRevisions)
      .where(eq(memberRevisions.id, revisionAt(stored, at)))
      .get() ?? null,
  );
}

/** The member rows of a matrix that are in force now, or were at a moment. */
export function inForce(stored: StoredMatrix, at?: number | Column): SQL | undefined {
  const revision = revisionAt(stored, at);
  return and(
    eq(members.matrixId, stored.id),
    lte(members.since, revision),
    or(isNull(members.until), gt(members.until, revision)),
  );
}

/** Rows that carry the returned number stay unseen until it is completed. An unfinished revision is given up. */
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

/** For each transaction after the one that began the revision. */
export function requireStillLoading(db: Db, revision: number): void {
  if (db.select().from(memberRevisions).where(eq(memberRevisions.id, revision)).get()) return;
  throw new Refusal("conflict", {
    message: "Someone changed the members while these were being loaded, so none were loaded.",
    remedy: "Load the file again.",
  });
}

export function dropEmptyRevision(db: Db, revision: number): void {
  db.delete(memberRevisions).where(eq(memberRevisions.id, revision)).run();
}

/** `stored` must have been read inside the same transaction. */
export function completeRevision(db: Db, stored: StoredMatrix, revision: number, now: number): void {
  // Another thread's clock may have run a moment ahead.
  const at = Math.max(now, (stored.membersChangedAt ?? 0) + 1);
  db.update(memberRevisions).set({ at }).where(eq(memberRevisions.id, revision)).run();
  updateMatrix(db, stored.id, { membersSince: stored.membersSince ?? at, membersChangedAt: at });
}
