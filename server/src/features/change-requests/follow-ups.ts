import { and, desc, eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { followUps } from "../../platform/db/schema";
import { Refusal } from "../../platform/refusal";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/matrices";
import type { Caller } from "../permissions/caller";
import { mayJudge } from "./review-status";

export type FollowUp = typeof followUps.$inferSelect;

/** Newest first. */
export function listFollowUps(db: Db, stored: StoredMatrix): FollowUp[] {
  return db.select().from(followUps).where(eq(followUps.matrixId, stored.id)).orderBy(desc(followUps.id)).all();
}

export function mayReview(caller: Caller, stored: StoredMatrix, { authorId, editors, review }: FollowUp): boolean {
  return review === null && authorId !== caller.id && mayJudge(caller, stored, editors);
}

export function reviewFollowUp(db: Db, caller: Caller, stored: StoredMatrix, id: number, text: string): void {
  write(db, caller, ({ authorship, record }) => {
    const thisOne = and(eq(followUps.id, id), eq(followUps.matrixId, stored.id));
    const followUp = db.select().from(followUps).where(thisOne).get();
    if (followUp?.review !== null)
      throw new Refusal("not-found", {
        message: "This is not waiting for a review.",
        remedy: "Reload the list of changes.",
      });
    if (!mayReview(caller, stored, followUp))
      throw new Refusal("forbidden", {
        message: "You had a part in this, so you cannot review it.",
        remedy: "Ask another approver.",
      });
    db.update(followUps)
      .set({ review: { ...authorship, text } })
      .where(thisOne)
      .run();
    const { kind, environment, fromVersion, toVersion } = followUp;
    record("review.afterwards", stored.id, { kind, environment, fromVersion, toVersion, text });
  });
}
