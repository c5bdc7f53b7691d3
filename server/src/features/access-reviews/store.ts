import { and, count, desc, eq, inArray, isNotNull, isNull, lt, lte, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { accessReviews, reviewDecisions, reviewItems } from "../../platform/db/schema";
import { deleteInShortTransactions } from "../../platform/db/short-transactions";
import { isCommitted } from "../../platform/db/staging";

export { DECISIONS } from "../../platform/db/schema";

export type AccessReview = typeof accessReviews.$inferSelect;
export type ReviewItem = typeof reviewItems.$inferSelect;
export type NewReviewItem = Omit<ReviewItem, "id" | "reviewId">;
export type ReviewDecision = typeof reviewDecisions.$inferSelect;

function selectReviews(db: Db, matrixId: number, ...conditions: SQL[]) {
  return db
    .select()
    .from(accessReviews)
    .where(and(eq(accessReviews.matrixId, matrixId), isCommitted(accessReviews.stagingId), ...conditions));
}

/** Newest first. */
export function listAccessReviews(db: Db, matrixId: number): AccessReview[] {
  return selectReviews(db, matrixId).orderBy(desc(accessReviews.id)).all();
}

export function findAccessReview(db: Db, matrixId: number, id: number): AccessReview | undefined {
  return selectReviews(db, matrixId, eq(accessReviews.id, id)).get();
}

export function nextReviewToRepeat(db: Db, matrixId: number, now: number): AccessReview | undefined {
  return selectReviews(db, matrixId, lte(accessReviews.repeatsAt, now)).get();
}

const isOverdueUnannounced = eq(accessReviews.isOverdueAnnounced, false);

/** An open review that is past its due day and has not been announced as overdue. */
export function nextOverdueReview(db: Db, matrixId: number, today: string): AccessReview | undefined {
  return selectReviews(
    db,
    matrixId,
    isNull(accessReviews.closedAt),
    lt(accessReviews.due, today),
    isOverdueUnannounced,
  ).get();
}

export function insertAccessReview(db: Db, values: typeof accessReviews.$inferInsert): AccessReview {
  return db.insert(accessReviews).values(values).returning().get();
}

export function updateAccessReview(db: Db, id: number, changes: Partial<AccessReview>): void {
  db.update(accessReviews).set(changes).where(eq(accessReviews.id, id)).run();
}

/** Returns false if the review no longer repeats, because someone stopped it or another process got there first. */
export function claimRepeat(db: Db, id: number): boolean {
  const isWaiting = and(eq(accessReviews.id, id), isNotNull(accessReviews.repeatsAt));
  return db.update(accessReviews).set({ repeatsAt: null }).where(isWaiting).run().changes > 0;
}

/** Returns false if it has been announced already. */
export function claimOverdueAnnouncement(db: Db, id: number): boolean {
  const isWaiting = and(eq(accessReviews.id, id), isOverdueUnannounced);
  return db.update(accessReviews).set({ isOverdueAnnounced: true }).where(isWaiting).run().changes > 0;
}

export async function deleteStagedReviews(db: Db, stagingId: number): Promise<void> {
  const ofStaging = eq(accessReviews.stagingId, stagingId);
  const reviewIds = db.select({ id: accessReviews.id }).from(accessReviews).where(ofStaging);
  await deleteInShortTransactions(db, reviewItems, inArray(reviewItems.reviewId, reviewIds));
  await deleteInShortTransactions(db, accessReviews, ofStaging);
}

export function insertItems(db: Db, reviewId: number, items: readonly NewReviewItem[]): void {
  db.insert(reviewItems)
    .values(items.map((item) => ({ ...item, reviewId })))
    .run();
}

/** In the order in which they were stored, which is riskiest first. */
export function listItems(
  db: Db,
  reviewId: number,
  { kind, ids }: { kind?: ReviewItem["kind"]; ids?: number[] } = {},
): ReviewItem[] {
  // The ids go in as one JSON value, because there can be more of them than SQLite takes parameters.
  const hasId = ids && sql`${reviewItems.id} in (select value from json_each(${JSON.stringify(ids)}))`;
  return db
    .select()
    .from(reviewItems)
    .where(and(eq(reviewItems.reviewId, reviewId), kind && eq(reviewItems.kind, kind), hasId))
    .orderBy(reviewItems.id)
    .all();
}

export function countItems(db: Db, reviewId: number): number {
  return db.select({ total: count() }).from(reviewItems).where(eq(reviewItems.reviewId, reviewId)).get()?.total ?? 0;
}

/** Oldest first. */
export function listDecisions(db: Db, reviewId: number): ReviewDecision[] {
  return db
    .select()
    .from(reviewDecisions)
    .where(eq(reviewDecisions.reviewId, reviewId))
    .orderBy(reviewDecisions.id)
    .all();
}

export function insertDecision(db: Db, values: Omit<ReviewDecision, "id">): void {
  db.insert(reviewDecisions).values(values).run();
}
