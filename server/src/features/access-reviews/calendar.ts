import { InputError } from "@rolegrid/shared/input-error";
import { dayOf } from "@rolegrid/shared/text/day";
import { and, eq, isNotNull, isNull, lt, lte, type SQL } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { accessReviews, matrices } from "../../platform/db/schema";
import { isRevealed } from "../../platform/db/staging";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/matrices";
import { announce } from "../notifications/announce";
import { type AccessReview, accessReviewPath, progressOf } from "./reviews";
import { aQuarterAfter, begin } from "./start";

interface Due {
  stored: StoredMatrix;
  review: AccessReview;
  actor: Actor;
}

function nextDue(db: Db, isDue: SQL | undefined): Due | undefined {
  const due = db
    .select({ review: accessReviews, stored: matrices })
    .from(accessReviews)
    .innerJoin(matrices, eq(matrices.id, accessReviews.matrixId))
    .where(and(isDue, isRevealed(accessReviews.stagingId)))
    .get();
  return due && { ...due, actor: { id: due.review.authorId, name: due.review.authorName, via: "schedule" } };
}

async function repeat(db: Db, { stored, review, actor }: Due, now: number): Promise<void> {
  const { id, title, scope, reviewers, createdAt } = review;
  const due = dayOf(now + Date.parse(review.due) - Date.parse(dayOf(createdAt)));
  const isWaiting = and(eq(accessReviews.id, id), isNotNull(accessReviews.repeatsAt));
  const claim = (): boolean => db.update(accessReviews).set({ repeatsAt: null }).where(isWaiting).run().changes > 0;
  try {
    await begin(db, actor, stored, { title, scope, reviewers, due, repeatsAt: aQuarterAfter(now) }, () => {
      if (!claim()) throw new InputError({ message: "It no longer repeats.", remedy: "Start one yourself." });
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    write(db, actor, ({ record }) => {
      if (claim()) record("access-review.skip", stored.id, { review: id, title, reason: error.message });
    });
  }
}

function announceOverdue(db: Db, { stored, review, actor }: Due): void {
  write(db, actor, (transaction) => {
    const isUnannounced = and(eq(accessReviews.id, review.id), eq(accessReviews.isOverdueAnnounced, false));
    if (db.update(accessReviews).set({ isOverdueAnnounced: true }).where(isUnannounced).run().changes === 0) return;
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
export async function runReviewCalendar(db: Db, now = Date.now()): Promise<void> {
  const repeats = lte(accessReviews.repeatsAt, now);
  for (let due = nextDue(db, repeats); due; due = nextDue(db, repeats)) await repeat(db, due, now);

  const isOverdue = and(
    isNull(accessReviews.closedAt),
    lt(accessReviews.due, dayOf(now)),
    eq(accessReviews.isOverdueAnnounced, false),
  );
  for (let due = nextDue(db, isOverdue); due; due = nextDue(db, isOverdue)) announceOverdue(db, due);
}
