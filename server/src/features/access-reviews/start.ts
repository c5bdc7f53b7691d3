import { inParts } from "@rolegrid/shared/collections";
import { InputError } from "@rolegrid/shared/input-error";
import { requireItem } from "@rolegrid/shared/matrix/lookup";
import { dayOf } from "@rolegrid/shared/text/day";
import { count, listOf, quote } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import { staged } from "../../platform/db/staging";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import { findMembers } from "../members/store";
import { announce } from "../notifications/announce";
import { collectItems, type ReviewScope } from "./collect-items";
import { digestOfItems } from "./items-digest";
import { accessReviewPath, reviewersFor } from "./reviews";
import { type AccessReview, insertAccessReview, insertItems, listItems } from "./store";

type ReviewPlan = Pick<AccessReview, "title" | "scope" | "reviewers" | "due" | "repeatsAt">;

/** The same day three months later, or the last day of that month if it is shorter. */
export function aQuarterAfter(time: number): number {
  const date = new Date(time);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + 3);
  return date.getUTCDate() === day ? date.getTime() : date.setUTCDate(0);
}

/** Returns the new id. `confirm` runs in the transaction that makes the review visible, and may throw to prevent that. */
export function createAccessReview(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  plan: ReviewPlan,
  confirm: (itemCount: number) => void,
): Promise<number> {
  const { matrix, version } = loadVersion(db, stored);
  const items = collectItems(matrix, findMembers(db, stored), plan.scope);
  return staged(db, async ({ id: stagingId, storeEach, commit }) => {
    const { id } = write(db, actor, ({ authorship }) =>
      insertAccessReview(db, { ...plan, matrixId: stored.id, version: version.number, stagingId, ...authorship }),
    );
    await storeEach(inParts(items, 50), (batch) => insertItems(db, id, batch));

    const { title, due } = plan;
    const reviewers = plan.reviewers.map(({ name }) => name);
    const facts = { review: id, title, version: version.number, due, items: items.length, reviewers };
    const digest = digestOfItems(listItems(db, id));
    const reviewerIds = plan.reviewers.map((reviewer) => reviewer.id);
    write(db, actor, (transaction) => {
      confirm(items.length);
      commit();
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

interface StartRequest extends ReviewScope {
  title: string;
  reviewers: string[];
  due: string;
  quarterly: boolean;
}

/** Returns the id of the new review. */
export function startAccessReview(db: Db, actor: Actor, stored: StoredMatrix, request: StartRequest): Promise<number> {
  const { title, roles, members, reviewers, due, quarterly } = request;
  for (const key of roles) requireItem(loadVersion(db, stored).matrix, "roles", key);
  const unknownId = members.find((id) => findMembers(db, stored, { id }).length === 0);
  if (unknownId !== undefined)
    throw new InputError({
      place: "members",
      message: `There is no member ${quote(unknownId)}.`,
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
  return createAccessReview(db, actor, stored, plan, (itemCount) => {
    if (itemCount > 0) return;
    throw new InputError({
      message: "There is nothing to review.",
      remedy: "Choose roles that have access or members, or members who have roles.",
    });
  });
}
