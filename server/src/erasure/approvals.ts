import { eq, inArray, sql } from "drizzle-orm";
import { listOpenDrafts } from "../changes/drafts";
import { drafts, remarks } from "../db/schema";
import type { Store } from "../db/store";
import type { StoredMatrix } from "../matrices/matrices";
import { remarksOf, standingOf } from "../reviews/standing";

/** The ids of the remarks that count as approvals of open drafts. */
export function validApprovalIds(store: Store, stored: StoredMatrix): number[] {
  return listOpenDrafts(store, stored).flatMap((draft) => {
    const { approvals } = standingOf(store, stored, draft);
    return remarksOf(store, draft)
      .filter((remark) =>
        approvals.some((one) => one.authorId === remark.authorId && one.createdAt === remark.createdAt),
      )
      .map(({ id }) => id);
  });
}

/**
 * For after versions or draft steps were redacted. An approval's hash covers their text, so it no longer matches. Without
 * `hashVersion`, the approved change is hashed again from the draft's steps.
 */
export function refreshDrafts(store: Store, stored: StoredMatrix, approvalIds: number[]): void {
  store
    .update(remarks)
    .set({ seen: sql`json_remove(${remarks.seen}, '$.hashVersion')` })
    .where(inArray(remarks.id, approvalIds))
    .run();
  // Every thread and process caches a draft's content under this time.
  store
    .update(drafts)
    .set({ updatedAt: sql`${drafts.updatedAt} + 1` })
    .where(eq(drafts.matrixId, stored.id))
    .run();
}
