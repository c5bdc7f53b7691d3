import type { Db } from "../../platform/db/connection";
import { type Page, pageOf } from "../../platform/http/paging";
import type { StoredMatrix } from "../matrices/store";
import { outcomeOf, type ReviewOutcome } from "./outcome";
import { possibleReviewers, progressOf, type ReviewProgress } from "./reviews";
import { type AccessReview, listAccessReviews } from "./store";

interface ReviewSummary extends AccessReview, ReviewProgress {
  outcome: (Omit<ReviewOutcome, "revoked" | "stillGranted"> & { revoked: number; stillGranted: number }) | null;
}

/** A page of a matrix's reviews, newest first, with counts in place of their items. */
export function listReviewSummaries(
  db: Db,
  stored: StoredMatrix,
  page: Page,
): { reviews: ReviewSummary[]; possibleReviewers: AccessReview["reviewers"] } {
  const reviews = pageOf(listAccessReviews(db, stored.id), page).map((review) => {
    const found = outcomeOf(db, stored, review);
    const outcome = found && { ...found, revoked: found.revoked.length, stillGranted: found.stillGranted.length };
    return { ...review, ...progressOf(db, review), outcome };
  });
  return { reviews, possibleReviewers: possibleReviewers(db, stored) };
}
