// A draft's discussion: its comments, review requests, withdrawals and verdicts.

import { and, eq, getTableColumns, ne } from "drizzle-orm";
import type { Db } from "../../../platform/db/connection";
import type { ReviewEvent } from "../../../platform/db/schema";
import { drafts, remarks } from "../../../platform/db/schema";
import type { StoredMatrix } from "../../matrices/matrices";
import type { Draft } from "./store";

export { REVIEW_EVENT_KINDS } from "../../../platform/db/schema";

export function insertReviewEvent(db: Db, event: typeof remarks.$inferInsert): void {
  db.insert(remarks).values(event).run();
}

/** Oldest first. */
export function listReviewEvents(db: Db, draft: Draft): ReviewEvent[] {
  return db.select().from(remarks).where(eq(remarks.draftId, draft.id)).orderBy(remarks.id).all();
}

/** The events of all the matrix's drafts, except comments, oldest first. */
export function listReviewEventsOfMatrix(db: Db, stored: StoredMatrix): ReviewEvent[] {
  return db
    .select(getTableColumns(remarks))
    .from(remarks)
    .innerJoin(drafts, eq(drafts.id, remarks.draftId))
    .where(and(eq(drafts.matrixId, stored.id), ne(remarks.kind, "comment")))
    .orderBy(remarks.id)
    .all();
}
