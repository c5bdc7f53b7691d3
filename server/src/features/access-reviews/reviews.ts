import { sumOf } from "@rolegrid/shared/collections";
import { InputError } from "@rolegrid/shared/input-error";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import { listCallers } from "../accounts/caller";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import { may } from "../permissions/may";
import { type AccessReview, countItems, findAccessReview, updateAccessReview } from "./store";
import { verdictsOf } from "./verdicts";

export const accessReviewPath = (slug: string, id: number): string => `/m/${slug}/access-review?id=${id}`;

export function requireAccessReview(db: Db, stored: StoredMatrix, id: number): AccessReview {
  const review = findAccessReview(db, stored.id, id);
  if (review) return review;
  throw new Refusal("not-found", {
    message: `${stored.slug} has no access review ${id}.`,
    remedy: "Choose one from the list.",
  });
}

export function requireOpen(review: AccessReview): AccessReview {
  if (review.closedAt === null) return review;
  throw new Refusal("conflict", { message: "This access review is closed.", remedy: "Start another." });
}

export interface ReviewProgress {
  items: number;
  decided: number;
  revoked: number;
}

export function progressOf(db: Db, { id }: AccessReview, verdicts = verdictsOf(db, id)): ReviewProgress {
  const revoked = sumOf(verdicts.values(), ({ decision }) => Number(decision === "revoke"));
  return { items: countItems(db, id), decided: verdicts.size, revoked };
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
    if (changes.reviewers) requireOpen(review);
    const reviewers = changes.reviewers ? reviewersFor(db, stored, changes.reviewers) : review.reviewers;
    const repeatsAt = changes.quarterly === false ? null : review.repeatsAt;
    updateAccessReview(db, id, { reviewers, repeatsAt });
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
