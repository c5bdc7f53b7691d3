import { InputError } from "@rolegrid/shared/input-error";
import { dayOf } from "@rolegrid/shared/text/day";
import { and, eq, isNull, lt, lte, type SQL } from "drizzle-orm";
import { transact, type Writing, write } from "../activity/write";
import { accessReviews, matrices } from "../db/schema";
import type { Store } from "../db/store";
import type { StoredMatrix } from "../matrices/matrices";
import { announce } from "../outbox/announce";
import { type AccessReview, accessReviewPath, aQuarterAfter, begin, progressOf } from "./reviews";

/** `work` must leave the review no longer matching. */
function forEachDue(
  store: Store,
  isDue: SQL | undefined,
  work: (writing: Writing, stored: StoredMatrix, review: AccessReview) => void,
): void {
  const next = () =>
    store.select().from(accessReviews).innerJoin(matrices, eq(matrices.id, accessReviews.matrixId)).where(isDue).get();
  while (next()) {
    transact(store, () => {
      const due = next();
      if (!due) return;
      const { access_reviews: review, matrices: stored } = due;
      write(store, { id: review.authorId, name: review.authorName, via: "schedule" }, (writing) =>
        work(writing, stored, review),
      );
    });
  }
}

/** Starts the next quarter's reviews, and announces each overdue one once. */
export function runReviewCalendar(store: Store, now = Date.now()): void {
  forEachDue(store, lte(accessReviews.repeatsAt, now), (writing, stored, review) => {
    const { id, title, scope, reviewers, createdAt } = review;
    store.update(accessReviews).set({ repeatsAt: null }).where(eq(accessReviews.id, id)).run();
    const due = dayOf(now + Date.parse(review.due) - Date.parse(dayOf(createdAt)));
    try {
      transact(store, () =>
        begin(store, writing, stored, { title, scope, reviewers, due, repeatsAt: aQuarterAfter(now) }),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      writing.record("access-review.skip", stored.id, { review: id, title, reason: error.message });
    }
  });

  const isOverdue = and(
    isNull(accessReviews.closedAt),
    lt(accessReviews.due, dayOf(now)),
    eq(accessReviews.isOverdueAnnounced, false),
  );
  forEachDue(store, isOverdue, (writing, stored, review) => {
    store.update(accessReviews).set({ isOverdueAnnounced: true }).where(eq(accessReviews.id, review.id)).run();
    const { items, decided } = progressOf(store, review);
    const facts = { review: review.id, title: review.title, due: review.due, items, decided };
    writing.record("access-review.overdue", stored.id, facts);
    announce(store, writing, stored, {
      type: "access-review.overdue",
      headline: `The access review "${review.title}" is overdue`,
      lines: [`It was due ${review.due}. ${decided} of ${items} items are decided.`],
      path: accessReviewPath(stored.slug, review.id),
      data: facts,
      mailTo: { accounts: [...review.reviewers, { id: review.authorId }] },
    });
  });
}
