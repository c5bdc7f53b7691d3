import { eq, inArray, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { drafts, reviewEvents } from "../../platform/db/schema";
import { listReviewEvents } from "../change-requests/drafts/review-event-store";
import { listOpenDrafts } from "../change-requests/drafts/store";
import { reviewStatusOf } from "../change-requests/reviews/review-status";
import type { StoredMatrix } from "../matrices/store";

/** The ids of the review events that are valid approvals of open drafts. */
export function validApprovalIds(db: Db, stored: StoredMatrix): number[] {
  return listOpenDrafts(db, stored).flatMap((draft) => {
    const { approvals } = reviewStatusOf(db, stored, draft);
    return listReviewEvents(db, draft)
      .filter((reviewEvent) =>
        approvals.some((one) => one.authorId === reviewEvent.authorId && one.createdAt === reviewEvent.createdAt),
      )
      .map(({ id }) => id);
  });
}

/**
 * Keeps approvals valid after versions or draft steps were redacted. An approval's hash covers the old text, so
 * `hashVersion` is removed, which makes the approved change be hashed again from the redacted steps.
 */
export function rehashApprovals(db: Db, stored: StoredMatrix, approvalIds: number[]): void {
  db.update(reviewEvents)
    .set({ seen: sql`json_remove(${reviewEvents.seen}, '$.hashVersion')` })
    .where(inArray(reviewEvents.id, approvalIds))
    .run();
  // Changing `updatedAt` invalidates the cached content of the drafts in every thread and process.
  db.update(drafts)
    .set({ updatedAt: sql`${drafts.updatedAt} + 1` })
    .where(eq(drafts.matrixId, stored.id))
    .run();
}
