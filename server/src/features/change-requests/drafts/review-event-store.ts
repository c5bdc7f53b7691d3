// A draft's discussion: its comments, review requests, withdrawals and verdicts.

import { and, eq, getTableColumns, ne } from "drizzle-orm";
import type { Db } from "../../../platform/db/connection";
import type { ReviewEvent } from "../../../platform/db/schema";
import { drafts, reviewEvents } from "../../../platform/db/schema";
import type { StoredMatrix } from "../../matrices/store";
import type { Draft } from "./store";

export { REVIEW_EVENT_KINDS } from "../../../platform/db/schema";

export function insertReviewEvent(db: Db, event: typeof reviewEvents.$inferInsert): void {
  db.insert(reviewEvents).values(event).run();
}

/** Oldest first. */
export function listReviewEvents(db: Db, draft: Draft): ReviewEvent[] {
  return db.select().from(reviewEvents).where(eq(reviewEvents.draftId, draft.id)).orderBy(reviewEvents.id).all();
}

/** The events of all the matrix's drafts, except comments, oldest first. */
export function listReviewEventsOfMatrix(db: Db, stored: StoredMatrix): ReviewEvent[] {
  return db
    .select(getTableColumns(reviewEvents))
    .from(reviewEvents)
    .innerJoin(drafts, eq(drafts.id, reviewEvents.draftId))
    .where(and(eq(drafts.matrixId, stored.id), ne(reviewEvents.kind, "comment")))
    .orderBy(reviewEvents.id)
    .all();
}
