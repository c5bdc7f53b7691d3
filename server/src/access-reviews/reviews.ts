import { InputError } from "@rolegrid/shared/input-error";
import { requireItem } from "@rolegrid/shared/matrix/lookup";
import { dayOf } from "@rolegrid/shared/text/day";
import { count as counted, listOf, quote } from "@rolegrid/shared/text/words";
import { and, count, desc, eq, sql } from "drizzle-orm";
import { type Caller, listCallers } from "../accounts/caller";
import type { Actor } from "../activity/actor";
import { type Writing, write } from "../activity/write";
import { accessReviews, reviewItems } from "../db/schema";
import type { Store } from "../db/store";
import type { StoredMatrix } from "../matrices/matrices";
import { loadVersion } from "../matrices/versions";
import { findMembers } from "../members/members";
import { announce } from "../outbox/announce";
import { may } from "../permissions/may";
import { Refusal } from "../refusal";
import { itemsFor, type Scope } from "./items";

export type AccessReview = typeof accessReviews.$inferSelect;
type Plan = Pick<AccessReview, "title" | "scope" | "reviewers" | "due" | "repeatsAt">;

export const accessReviewPath = (slug: string, id: number): string => `/m/${slug}/access-review?id=${id}`;

/** Newest first. */
export function listAccessReviews(store: Store, stored: StoredMatrix): AccessReview[] {
  return store
    .select()
    .from(accessReviews)
    .where(eq(accessReviews.matrixId, stored.id))
    .orderBy(desc(accessReviews.id))
    .all();
}

export function requireAccessReview(store: Store, stored: StoredMatrix, id: number): AccessReview {
  const review = store
    .select()
    .from(accessReviews)
    .where(and(eq(accessReviews.matrixId, stored.id), eq(accessReviews.id, id)))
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

export function progressOf(store: Store, { id }: AccessReview): { items: number; decided: number; revoked: number } {
  const revoked = sql<number>`count(nullif(${reviewItems.decision}, 'keep'))`;
  const progress = store
    .select({ items: count(), decided: count(reviewItems.decision), revoked })
    .from(reviewItems)
    .where(eq(reviewItems.reviewId, id))
    .get();
  return progress ?? { items: 0, decided: 0, revoked: 0 };
}

export function possibleReviewers(store: Store, stored: StoredMatrix): AccessReview["reviewers"] {
  return listCallers(store)
    .filter((caller) => may(caller, "access-review:decide", stored.id))
    .map(({ id, name }) => ({ id, name }));
}

function reviewersFor(store: Store, stored: StoredMatrix, ids: readonly string[]): AccessReview["reviewers"] {
  const reviewers = possibleReviewers(store, stored).filter(({ id }) => ids.includes(id));
  if (reviewers.length === new Set(ids).size) return reviewers;
  throw new InputError({
    place: "reviewers",
    message: "One of them has no role in this matrix.",
    remedy: "Choose accounts that can read it.",
  });
}

/** The same day three months on, or that month's last. */
export function aQuarterAfter(time: number): number {
  const date = new Date(time);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + 3);
  return date.getUTCDate() === day ? date.getTime() : date.setUTCDate(0);
}

export function begin(store: Store, writing: Writing, stored: StoredMatrix, plan: Plan): AccessReview {
  const { matrix, version } = loadVersion(store, stored);
  const items = itemsFor(matrix, findMembers(store, stored), plan.scope);
  const review = store
    .insert(accessReviews)
    .values({ ...plan, matrixId: stored.id, version: version.number, ...writing.authorship })
    .returning()
    .get();
  for (let at = 0; at < items.length; at += 500)
    store
      .insert(reviewItems)
      .values(items.slice(at, at + 500).map((item) => ({ ...item, reviewId: review.id })))
      .run();

  const reviewers = plan.reviewers.map(({ name }) => name);
  const facts = {
    review: review.id,
    title: plan.title,
    version: version.number,
    due: plan.due,
    items: items.length,
    reviewers,
  };
  writing.record("access-review.start", stored.id, facts);
  announce(store, writing, stored, {
    type: "access-review.started",
    headline: `The access review "${plan.title}" has started`,
    lines: [`${counted(items.length, "item")} for ${listOf(reviewers)}, due ${plan.due}.`],
    path: accessReviewPath(stored.slug, review.id),
    data: facts,
    mailTo: { accounts: plan.reviewers },
  });
  return review;
}

export function startAccessReview(
  store: Store,
  caller: Caller,
  stored: StoredMatrix,
  {
    title,
    roles,
    members,
    reviewers,
    due,
    quarterly,
  }: Scope & { title: string; reviewers: string[]; due: string; quarterly: boolean },
): AccessReview {
  return write(store, caller, (writing) => {
    for (const key of roles) requireItem(loadVersion(store, stored).matrix, "roles", key);
    const stranger = members.find((id) => findMembers(store, stored, { id }).length === 0);
    if (stranger !== undefined)
      throw new InputError({
        place: "members",
        message: `There is no member ${quote(stranger)}.`,
        remedy: "Check the id.",
      });
    if (due < dayOf(writing.now))
      throw new InputError({ place: "due", message: `${due} has passed.`, remedy: "Choose a later day." });
    const repeatsAt = quarterly ? aQuarterAfter(writing.now) : null;
    const review = begin(store, writing, stored, {
      title,
      scope: { roles, members },
      reviewers: reviewersFor(store, stored, reviewers),
      due,
      repeatsAt,
    });
    if (progressOf(store, review).items > 0) return review;
    throw new InputError({
      message: "There is nothing to review.",
      remedy: "Choose roles that have access or members, or members who have roles.",
    });
  });
}

export function amendAccessReview(
  store: Store,
  actor: Actor,
  stored: StoredMatrix,
  id: number,
  changes: { reviewers?: string[]; quarterly?: false },
): void {
  write(store, actor, ({ record }) => {
    const review = requireAccessReview(store, stored, id);
    if (changes.reviewers) requireUnclosed(review);
    const reviewers = changes.reviewers ? reviewersFor(store, stored, changes.reviewers) : review.reviewers;
    const repeatsAt = changes.quarterly === false ? null : review.repeatsAt;
    store.update(accessReviews).set({ reviewers, repeatsAt }).where(eq(accessReviews.id, id)).run();
    const shown = (state: Pick<AccessReview, "reviewers" | "repeatsAt">) => ({
      reviewers: state.reviewers.map(({ name }) => name),
      quarterly: state.repeatsAt !== null,
    });
    record("access-review.amend", stored.id, {
      review: id,
      title: review.title,
      before: shown(review),
      after: shown({ reviewers, repeatsAt }),
    });
  });
}
