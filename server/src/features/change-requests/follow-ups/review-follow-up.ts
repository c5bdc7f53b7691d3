import type { Db } from "../../../platform/db/connection";
import { Refusal } from "../../../platform/refusal";
import { write } from "../../activity/write";
import type { StoredMatrix } from "../../matrices/store";
import type { Caller } from "../../permissions/caller";
import { mayJudge } from "../reviews/review-status";
import type { FollowUp } from "./store";
import { findFollowUp, saveFollowUpReview } from "./store";

export function mayReview(caller: Caller, stored: StoredMatrix, { authorId, editors, review }: FollowUp): boolean {
  return review === null && authorId !== caller.id && mayJudge(caller, stored, editors);
}

export function reviewFollowUp(db: Db, caller: Caller, stored: StoredMatrix, id: number, text: string): void {
  write(db, caller, ({ authorship, record }) => {
    const followUp = findFollowUp(db, stored, id);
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
    saveFollowUpReview(db, id, { ...authorship, text });
    const { kind, environment, fromVersion, toVersion } = followUp;
    record("review.afterwards", stored.id, { kind, environment, fromVersion, toVersion, text });
  });
}
