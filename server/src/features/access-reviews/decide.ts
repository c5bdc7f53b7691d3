import { unique } from "@rolegrid/shared/collections";
import { InputError } from "@rolegrid/shared/input-error";
import { listOf } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import { digestOf } from "../activity/state-check";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import type { Caller } from "../permissions/caller";
import { itemLabel } from "./item-label";
import { type ItemFilter, matchesDecision, searchItems } from "./items";
import { ownAccessTest } from "./own-access";
import { requireAccessReview, requireOpen } from "./reviews";
import { insertDecision, type ReviewDecision, type ReviewItem } from "./store";
import { otherRevokers, UNDECIDED, verdictsOf } from "./verdicts";

/** An activity entry names this many of a decision's items, and has a digest of them all. */
export const MAX_LOGGED_ITEMS = 50;

interface DecisionRequest {
  items: ItemFilter;
  decision: ReviewDecision["decision"];
  note: string;
  /** Lets a keep replace another reviewer's revoke. */
  overrule?: boolean;
}

function requireValidOverrule({ items, note }: DecisionRequest): void {
  if (items.ids?.length === 1 && note.trim() !== "") return;
  throw new InputError({
    place: "overrule",
    message: "A revoke is overruled for one item at a time, and with a reason.",
    remedy: "Choose one item by its id, and say in the note why it is kept.",
  });
}

/** Keeps or revokes items. It skips the reviewer's own access, and a keep skips items that another reviewer revoked. */
export function decide(
  db: Db,
  caller: Caller,
  stored: StoredMatrix,
  id: number,
  request: DecisionRequest,
): { decided: number; ownSkipped: number; revokedSkipped: number } {
  const { items: filter, decision, note, overrule } = request;
  if (overrule) requireValidOverrule(request);
  const reviewBeforeLock = requireAccessReview(db, stored, id);
  const candidates = searchItems(db, reviewBeforeLock, filter);
  const own = new Set(candidates.filter(ownAccessTest(db, stored, reviewBeforeLock, caller)));
  return write(db, caller, ({ authorship, record }) => {
    const review = requireOpen(requireAccessReview(db, stored, id));
    if (review.reviewers.every((reviewer) => reviewer.id !== caller.id))
      throw new Refusal("forbidden", { message: "You are not a reviewer here.", remedy: "An approver can add you." });
    // Read under the write lock, so that "keep all that is undecided" cannot undo a revoke that was just made.
    const verdicts = verdictsOf(db, id);
    const asked = candidates.filter((item) => matchesDecision(filter, verdicts.get(item.id)));
    if (asked.length === 0) return { decided: 0, ownSkipped: 0, revokedSkipped: 0 };
    const decidable = asked.filter((item) => !own.has(item));
    if (decidable.length === 0)
      throw new Refusal("forbidden", {
        message: "Nobody reviews their own access.",
        remedy: "Leave it to another reviewer.",
      });
    const revokersOf = (item: ReviewItem): string[] =>
      decision === "keep" ? otherRevokers(verdicts.get(item.id) ?? UNDECIDED, caller.id) : [];
    const items = decidable.filter((item) => overrule || revokersOf(item).length === 0);
    if (items.length === 0)
      throw new Refusal("conflict", {
        message: `${listOf(unique(decidable.flatMap(revokersOf)))} revoked ${decidable.length === 1 ? "this item" : "these items"}.`,
        remedy: "To keep an item anyway, overrule its revoke and give a reason.",
      });

    const itemIds = items.map((item) => item.id);
    insertDecision(db, { reviewId: id, itemIds, decision, note, ...authorship });
    const changes = items.slice(0, MAX_LOGGED_ITEMS).map((item) => ({
      subject: itemLabel(item),
      before: verdicts.get(item.id)?.decision ?? null,
      after: decision,
    }));
    record("access-review.decide", stored.id, {
      review: id,
      title: review.title,
      items: items.length,
      digest: digestOf(itemIds),
      note,
      overruled: overrule ? items.flatMap(revokersOf) : undefined,
      changes,
    });
    return {
      decided: items.length,
      ownSkipped: asked.length - decidable.length,
      revokedSkipped: decidable.length - items.length,
    };
  });
}
