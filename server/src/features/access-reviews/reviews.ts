import { sumOf } from "@rolegrid/shared/collections";
import { InputError } from "@rolegrid/shared/input-error";
import { and, count, desc, eq, type SQL } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { accessReviews, reviewItems } from "../../platform/db/schema";
import { isRevealed } from "../../platform/db/staging";
import { Refusal } from "../../platform/refusal";
import { listCallers } from "../accounts/caller";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/matrices";
import { may } from "../permissions/may";
import { verdictsOf } from "./verdicts";

export type AccessReview = typeof accessReviews.$inferSelect;

export const accessReviewPath = (slug: string, id: number): string => `/m/${slug}/access-review?id=${id}`;

const isReviewOf = (stored: StoredMatrix): SQL | undefined =>
  and(eq(accessReviews.matrixId, stored.id), isRevealed(accessReviews.stagingId));

/** Newest first. */
export function listAccessReviews(db: Db, stored: StoredMatrix): AccessReview[] {
  return db.select().from(accessReviews).where(isReviewOf(stored)).orderBy(desc(accessReviews.id)).all();
}

export function requireAccessReview(db: Db, stored: StoredMatrix, id: number): AccessReview {
  const review = db
    .select()
    .from(accessReviews)
    .where(and(isReviewOf(stored), eq(accessReviews.id, id)))
    .get();
  if (review) return review;
  throw new Refusal("not-found", {
    message: `${stored.slug} has no access review ${id}.`,
    remedy: "Choose one from the list.",
  });
}

export function requireUnclosed(review: AccessReview): AccessReview {
  if (review.closedAt === null) return review;
  throw new Refusal("conflict", { message: "This access review is closed.", remedy: "Start another." });
}

export function progressOf(
  db: Db,
  { id }: AccessReview,
  verdicts = verdictsOf(db, id),
): { items: number; decided: number; revoked: number } {
  const items = db.select({ total: count() }).from(reviewItems).where(eq(reviewItems.reviewId, id)).get();
  const revoked = sumOf(verdicts.values(), ({ decision }) => Number(decision === "revoke"));
  return { items: items?.total ?? 0, decided: verdicts.size, revoked };
}

export function possibleReviewers(db: Db, stored: StoredMatrix): AccessReview["reviewers"] {
  return listCallers(db)
    .filter((caller) => may(caller, "access-review:decide", stored.id))
    .map(({ id, name }) => ({ id, name }));
}

export function reviewersFor(db: Db, stored: StoredMatrix, ids: readonly string[]): AccessReview["reviewers"] {
  const reviewers = possibleReviewers(db, stored).filter(({ id }) => ids.includes(id));
  if (reviewers.length === new Set(ids).size) return reviewers;
  throw new InputError({
    place: "reviewers",
    message: "One of them has no role in this matrix.",
    remedy: "Choose accounts that can read it.",
  });
}

export function amendAccessReview(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  id: number,
  changes: { reviewers?: string[]; quarterly?: false },
): void {
  write(db, actor, ({ record }) => {
    const review = requireAccessReview(db, stored, id);
    if (changes.reviewers) requireUnclosed(review);
    const reviewers = changes.reviewers ? reviewersFor(db, stored, changes.reviewers) : review.reviewers;
    const repeatsAt = changes.quarterly === false ? null : review.repeatsAt;
    db.update(accessReviews).set({ reviewers, repeatsAt }).where(eq(accessReviews.id, id)).run();
    const shown = (state: Pick<AccessReview, "reviewers" | "repeatsAt">) => ({
      reviewers: state.reviewers.map(({ name }) => name),
      quarterly: state.repeatsAt !== null,
    });
    record("access-review.amend", stored.id, {
      review: id,
      title: review.title,
      reviewerIds: reviewers.map((reviewer) => reviewer.id),
      before: shown(review),
      after: shown({ reviewers, repeatsAt }),
    });
  });
}
