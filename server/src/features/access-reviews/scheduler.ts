import { InputError } from "@rolegrid/shared/input-error";
import { dayOf } from "@rolegrid/shared/text/day";
import type { Db } from "../../platform/db/connection";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { listMatrices, requireMatrix, type StoredMatrix } from "../matrices/store";
import { announce } from "../notifications/announce";
import { accessReviewPath, progressOf } from "./reviews";
import { aQuarterAfter, createAccessReview } from "./start";
import {
  type AccessReview,
  claimOverdueAnnouncement,
  claimRepeat,
  nextOverdueReview,
  nextReviewToRepeat,
} from "./store";

/** Scheduled work is logged under the name of whoever started the review. */
const actorOf = ({ authorId, authorName }: AccessReview): Actor => ({
  id: authorId,
  name: authorName,
  via: "schedule",
});

async function repeat(db: Db, stored: StoredMatrix, review: AccessReview, now: number): Promise<void> {
  const actor = actorOf(review);
  const { id, title, scope, reviewers, createdAt } = review;
  // The new review gets as many days as the last one had.
  const due = dayOf(now + Date.parse(review.due) - Date.parse(dayOf(createdAt)));
  try {
    await createAccessReview(db, actor, stored, { title, scope, reviewers, due, repeatsAt: aQuarterAfter(now) }, () => {
      if (!claimRepeat(db, id))
        throw new InputError({ message: "It no longer repeats.", remedy: "Start one yourself." });
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    write(db, actor, ({ record }) => {
      if (claimRepeat(db, id)) record("access-review.skip", stored.id, { review: id, title, reason: error.message });
    });
  }
}

function announceOverdue(db: Db, stored: StoredMatrix, review: AccessReview): void {
  write(db, actorOf(review), (transaction) => {
    if (!claimOverdueAnnouncement(db, review.id)) return;
    const { items, decided } = progressOf(db, review);
    const facts = { review: review.id, title: review.title, due: review.due, items, decided };
    transaction.record("access-review.overdue", stored.id, facts);
    announce(db, transaction, stored, {
      type: "access-review.overdue",
      headline: `The access review "${review.title}" is overdue`,
      lines: [`It was due ${review.due}. ${decided} of ${items} items are decided.`],
      path: accessReviewPath(stored.slug, review.id),
      data: facts,
      mailTo: { accounts: [...review.reviewers, { id: review.authorId }] },
    });
  });
}

/** Starts the next quarter's reviews, and announces each overdue one once. */
export async function runDueAccessReviews(db: Db, now = Date.now()): Promise<void> {
  for (const stored of listMatrices(db)) {
    const nextToRepeat = () => nextReviewToRepeat(db, stored.id, now);
    for (let review = nextToRepeat(); review; review = nextToRepeat())
      await repeat(db, requireMatrix(db, stored.slug), review, now);
    const nextOverdue = () => nextOverdueReview(db, stored.id, dayOf(now));
    for (let review = nextOverdue(); review; review = nextOverdue()) announceOverdue(db, stored, review);
  }
}
