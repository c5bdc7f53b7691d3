import { eq, inArray, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { drafts, remarks } from "../../platform/db/schema";
import { reviewEventsOf } from "../change-requests/drafts/review-event-store";
import { listOpenDrafts } from "../change-requests/drafts/store";
import { reviewStatusOf } from "../change-requests/reviews/review-status";
import type { StoredMatrix } from "../matrices/matrices";

/** The ids of the remarks that count as approvals of open drafts. */
export function validApprovalIds(db: Db, stored: StoredMatrix): number[] {
  return listOpenDrafts(db, stored).flatMap((draft) => {
    const { approvals } = reviewStatusOf(db, stored, draft);
    return reviewEventsOf(db, draft)
      .filter((reviewEvent) =>
        approvals.some((one) => one.authorId === reviewEvent.authorId && one.createdAt === reviewEvent.createdAt),
      )
      .map(({ id }) => id);
  });
}

/**
 * For after versions or draft steps were redacted. An approval's hash covers their text, so it no longer matches. Without
 * `hashVersion`, the approved change is hashed again from the draft's steps.
 */
export function refreshDrafts(db: Db, stored: StoredMatrix, approvalIds: number[]): void {
  db.update(remarks)
    .set({ seen: sql`json_remove(${remarks.seen}, '$.hashVersion')` })
    .where(inArray(remarks.id, approvalIds))
    .run();
  // Every thread and process caches a draft's content under this time.
  db.update(drafts)
    .set({ updatedAt: sql`${drafts.updatedAt} + 1` })
    .where(eq(drafts.matrixId, stored.id))
    .run();
}
