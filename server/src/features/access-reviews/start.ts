import { inParts } from "@rolegrid/shared/collections";
import { InputError } from "@rolegrid/shared/input-error";
import { requireItem } from "@rolegrid/shared/matrix/lookup";
import { dayOf } from "@rolegrid/shared/text/day";
import { count, listOf, quote } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import { accessReviews, reviewItems } from "../../platform/db/schema";
import { staged } from "../../platform/db/staging";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/matrices";
import { loadVersion } from "../matrices/versions";
import { findMembers } from "../members/members";
import { announce } from "../notifications/announce";
import { itemsFor, type Scope } from "./items";
import { allItemsOf, digestOfItems } from "./items-digest";
import { type AccessReview, accessReviewPath, reviewersFor } from "./reviews";

type Plan = Pick<AccessReview, "title" | "scope" | "reviewers" | "due" | "repeatsAt">;

/** The same day three months on, or that month's last. */
export function aQuarterAfter(time: number): number {
  const date = new Date(time);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + 3);
  return date.getUTCDate() === day ? date.getTime() : date.setUTCDate(0);
}

/** `confirm` runs in the transaction that shows the review, and may throw to stop it. */
export function begin(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  plan: Plan,
  confirm: (itemCount: number) => void,
): Promise<number> {
  const { matrix, version } = loadVersion(db, stored);
  const items = itemsFor(matrix, findMembers(db, stored), plan.scope);
  return staged(db, async ({ id: stagingId, storeEach, reveal }) => {
    const { id } = write(db, actor, ({ authorship }) =>
      db
        .insert(accessReviews)
        .values({ ...plan, matrixId: stored.id, version: version.number, stagingId, ...authorship })
        .returning()
        .get(),
    );
    await storeEach(inParts(items, 50), (part) =>
      db
        .insert(reviewItems)
        .values(part.map((item) => ({ ...item, reviewId: id })))
        .run(),
    );

    const { title, due } = plan;
    const reviewers = plan.reviewers.map(({ name }) => name);
    const facts = { review: id, title, version: version.number, due, items: items.length, reviewers };
    const digest = digestOfItems(allItemsOf(db, id));
    const reviewerIds = plan.reviewers.map((reviewer) => reviewer.id);
    write(db, actor, (transaction) => {
      confirm(items.length);
      reveal();
      transaction.record("access-review.start", stored.id, { ...facts, reviewerIds, digest });
      announce(db, transaction, stored, {
        type: "access-review.started",
        headline: `The access review "${title}" has started`,
        lines: [`${count(items.length, "item")} for ${listOf(reviewers)}, due ${due}.`],
        path: accessReviewPath(stored.slug, id),
        data: facts,
        mailTo: { accounts: plan.reviewers },
      });
    });
    return id;
  });
}

interface Request extends Scope {
  title: string;
  reviewers: string[];
  due: string;
  quarterly: boolean;
}

/** Returns its id. */
export function startAccessReview(db: Db, actor: Actor, stored: StoredMatrix, request: Request): Promise<number> {
  const { title, roles, members, reviewers, due, quarterly } = request;
  for (const key of roles) requireItem(loadVersion(db, stored).matrix, "roles", key);
  const stranger = members.find((id) => findMembers(db, stored, { id }).length === 0);
  if (stranger !== undefined)
    throw new InputError({
      place: "members",
      message: `There is no member ${quote(stranger)}.`,
      remedy: "Check the id.",
    });
  if (due < dayOf())
    throw new InputError({ place: "due", message: `${due} has passed.`, remedy: "Choose a later day." });
  const plan = {
    title,
    scope: { roles, members },
    reviewers: reviewersFor(db, stored, reviewers),
    due,
    repeatsAt: quarterly ? aQuarterAfter(Date.now()) : null,
  };
  return begin(db, actor, stored, plan, (itemCount) => {
    if (itemCount > 0) return;
    throw new InputError({
      message: "There is nothing to review.",
      remedy: "Choose roles that have access or members, or members who have roles.",
    });
  });
}
