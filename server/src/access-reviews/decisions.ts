import { setAccessAlone } from "@rolegrid/shared/edits/set-access";
import { findByKey } from "@rolegrid/shared/matrix/lookup";
import { count } from "@rolegrid/shared/text/words";
import { and, eq, isNull, type SQL, sql } from "drizzle-orm";
import type { Caller } from "../accounts/caller";
import { write } from "../activity/write";
import { openDraft } from "../changes/drafts";
import { accessReviews, reviewItems } from "../db/schema";
import type { Store } from "../db/store";
import type { StoredMatrix } from "../matrices/matrices";
import { loadVersion } from "../matrices/versions";
import { findMembers } from "../members/members";
import { Refusal } from "../refusal";
import { type Item, ownItemTest } from "./items";
import { type AccessReview, progressOf, requireAccessReview, requireUnclosed } from "./reviews";

const MOST_LOGGED = 50;

export interface ItemFilter {
  kind?: Item["kind"];
  decision?: NonNullable<Item["decision"]> | "none";
  text?: string;
  ids?: number[];
}

const among = (ids: readonly number[]): SQL =>
  sql`${reviewItems.id} in (select value from json_each(${JSON.stringify(ids)}))`;

/** Riskiest first. */
export function findItems(store: Store, review: AccessReview, { kind, decision, text, ids }: ItemFilter = {}): Item[] {
  const decided = decision === "none" ? isNull(reviewItems.decision) : decision && eq(reviewItems.decision, decision);
  const wanted = text?.toLowerCase() ?? "";
  return store
    .select()
    .from(reviewItems)
    .where(and(eq(reviewItems.reviewId, review.id), kind && eq(reviewItems.kind, kind), decided, ids && among(ids)))
    .orderBy(reviewItems.id)
    .all()
    .filter(
      (item) =>
        !wanted ||
        [item.roleName, item.subject, item.subjectName, item.detail].join("\n").toLowerCase().includes(wanted),
    );
}

/** By the roles that they held when it started, and those that they hold now. */
export function ownItemsOf(
  store: Store,
  stored: StoredMatrix,
  review: AccessReview,
  { email }: Caller,
): (item: Item) => boolean {
  const themselves = [review.createdAt, undefined]
    .flatMap((at) => findMembers(store, stored, { text: email, at }))
    .filter((member) => [member.id, member.email].some((text) => text?.toLowerCase() === email));
  return ownItemTest(loadVersion(store, stored, review.version).matrix, themselves, email);
}

/** The reviewer's own access is left for someone else. */
export function decide(
  store: Store,
  caller: Caller,
  stored: StoredMatrix,
  id: number,
  { items: filter, decision, note }: { items: ItemFilter; decision: NonNullable<Item["decision"]>; note: string },
): { decided: number; ownSkipped: number } {
  return write(store, caller, ({ now, record }) => {
    const review = requireUnclosed(requireAccessReview(store, stored, id));
    if (review.reviewers.every((reviewer) => reviewer.id !== caller.id))
      throw new Refusal("forbidden", { message: "You are not a reviewer here.", remedy: "An approver can add you." });
    const isOwn = ownItemsOf(store, stored, review, caller);
    const asked = findItems(store, review, filter);
    const items = asked.filter((item) => !isOwn(item));
    if (asked.length > 0 && items.length === 0)
      throw new Refusal("forbidden", {
        message: "Nobody reviews their own access.",
        remedy: "Leave it to another reviewer.",
      });

    store
      .update(reviewItems)
      .set({ decision, note, deciderId: caller.id, deciderName: caller.name, decidedAt: now })
      .where(among(items.map((item) => item.id)))
      .run();
    const changes = items
      .slice(0, MOST_LOGGED)
      .map((item) => ({ subject: `${item.roleName} · ${item.subjectName}`, before: item.decision, after: decision }));
    if (items.length > 0)
      record("access-review.decide", stored.id, {
        review: id,
        title: review.title,
        items: items.length,
        note,
        changes,
      });
    return { decided: items.length, ownSkipped: asked.length - items.length };
  });
}

/** It changes no access by itself: the cells go to a draft, and the assignments belong to the identity provider. */
export function closeAccessReview(
  store: Store,
  caller: Caller,
  stored: StoredMatrix,
  id: number,
  leaveUndecided: boolean,
): void {
  write(store, caller, ({ now, record }) => {
    const review = requireUnclosed(requireAccessReview(store, stored, id));
    const progress = progressOf(store, review);
    if (progress.decided < progress.items && !leaveUndecided) {
      throw new Refusal("conflict", {
        message: `${count(progress.items - progress.decided, "item has", "items have")} no decision.`,
        remedy: "Decide them, or close with leaveUndecided: the evidence then lists them as not reviewed.",
      });
    }
    const { matrix } = loadVersion(store, stored);
    const revoked = findItems(store, review, { kind: "cell", decision: "revoke" })
      .filter(({ role, subject }) => findByKey(matrix.roles, role) && findByKey(matrix.resources, subject))
      .map(({ role, subject }) => ({ role, resource: subject, access: "deny" as const }));
    const edits = setAccessAlone(matrix, revoked);
    const draftId =
      edits.length > 0 ? openDraft(store, caller, stored, { title: `Access review: ${review.title}`, edits }).id : null;
    store
      .update(accessReviews)
      .set({ closedAt: now, closerName: caller.name, draftId })
      .where(eq(accessReviews.id, id))
      .run();
    record("access-review.close", stored.id, { review: id, title: review.title, ...progress, draft: draftId });
  });
}
