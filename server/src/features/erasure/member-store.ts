// Redacts the tables that have a column for the member's id. The rows are kept, so past counts stay the same.
import { and, eq, inArray, isNotNull, or, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { accessReviews, members, reviewItems, stagings, usage } from "../../platform/db/schema";
import type { StoredMatrix } from "../matrices/store";
import { beginRevision, dropEmptyRevision } from "../members/revision-store";
import type { Person } from "./person";

/** Cancels member loads and access reviews that are still being written, since they could store the person again. */
export function cancelUnfinishedWrites(db: Db, stored: StoredMatrix): void {
  dropEmptyRevision(db, beginRevision(db, stored));
  const ofReviews = db
    .select({ id: accessReviews.stagingId })
    .from(accessReviews)
    .where(eq(accessReviews.matrixId, stored.id));
  db.update(stagings)
    .set({ touchedAt: null })
    .where(and(inArray(stagings.id, ofReviews), isNotNull(stagings.touchedAt)))
    .run();
}

export function redactMemberRows(db: Db, stored: StoredMatrix, { id, pseudonym }: Person): number {
  return db
    .update(members)
    .set({ memberId: pseudonym, name: null, email: null, searchText: pseudonym })
    .where(and(eq(members.matrixId, stored.id), eq(members.memberId, id)))
    .run().changes;
}

export function redactAccessReviews(db: Db, stored: StoredMatrix, { id, pseudonym }: Person): number {
  const reviews = db.select().from(accessReviews).where(eq(accessReviews.matrixId, stored.id)).all();
  let changed = 0;
  for (const { id: reviewId, scope } of reviews) {
    if (scope.members.includes(id))
      db.update(accessReviews)
        .set({ scope: { ...scope, members: scope.members.map((one) => (one === id ? pseudonym : one)) } })
        .where(eq(accessReviews.id, reviewId))
        .run();
    changed += db
      .update(reviewItems)
      .set({ subject: pseudonym, subjectName: pseudonym, detail: "" })
      .where(and(eq(reviewItems.reviewId, reviewId), eq(reviewItems.kind, "assignment"), eq(reviewItems.subject, id)))
      .run().changes;
  }
  return changed;
}

/** A log may name them by id or by email address. Totals under both are added up. */
export function redactUsage(db: Db, stored: StoredMatrix, { id, pseudonym, ownEmails }: Person): number {
  const spellings = id === pseudonym ? [] : [id, id.normalize("NFC"), id.normalize("NFD")];
  // SQLite's lower() knows only ASCII, so other addresses are compared here.
  const addresses = db
    .selectDistinct({ person: usage.person })
    .from(usage)
    .where(
      and(
        eq(usage.matrixId, stored.id),
        or(
          inArray(sql`lower(${usage.person})`, ownEmails),
          sql`length(${usage.person}) < octet_length(${usage.person})`,
        ),
      ),
    )
    .all()
    .map(({ person }) => person)
    .filter((person) => ownEmails.includes(person.normalize().toLowerCase()));
  const isTheirs = and(eq(usage.matrixId, stored.id), inArray(usage.person, [...spellings, ...addresses]));
  const rows = db.delete(usage).where(isTheirs).returning().all();
  const { matrixId, day, permission, person, roles, scope, allowed, stagingId } = usage;
  for (const row of rows)
    db.insert(usage)
      .values({ ...row, person: pseudonym })
      .onConflictDoUpdate({
        target: [matrixId, day, permission, person, roles, scope, allowed, stagingId],
        set: {
          total: sql`total + excluded.total`,
          firstAt: sql`min(first_at, excluded.first_at)`,
          lastAt: sql`max(last_at, excluded.last_at)`,
        },
      })
      .run();
  return rows.length;
}
