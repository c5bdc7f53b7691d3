import { groupBy } from "@rolegrid/shared/collections";
import type { Db } from "../../platform/db/connection";
import { ERASURE_ACTION } from "../activity/erasures";
import {
  actorFields,
  authorFields,
  digestOf,
  type StateComparison,
  type StateSnapshot,
  timeText,
} from "../activity/state-check";
import { type LoggedEvent, lastEntry, readEntries } from "../activity/store";
import type { StoredMatrix } from "../matrices/store";
import { MAX_LOGGED_ITEMS } from "./decide";
import { itemLabel } from "./item-label";
import { digestOfItems } from "./items-digest";
import { type AccessReview, listAccessReviews, listDecisions, listItems } from "./store";

const ACTIONS = ["access-review.start", "access-review.amend", "access-review.decide", "access-review.close"] as const;

const reviewLabel = (slug: string, id: number): string => `Access review ${id} of ${slug}`;
const decisionLabel = (slug: string, id: number, at: number): string =>
  `The decision of ${timeText(at)} in access review ${id} of ${slug}`;

function storedFacts(db: Db, slug: string, review: AccessReview): StateSnapshot[] {
  const items = listItems(db, review.id);
  const byId = new Map(items.map((item) => [item.id, item]));
  const decisions = listDecisions(db, review.id).map((row, position) => ({
    label: decisionLabel(slug, review.id, row.createdAt),
    fields: {
      position: position + 1,
      decision: row.decision,
      "the number of items": row.itemIds.length,
      "the digest of its items": digestOf(row.itemIds),
      "the list of its first items": row.itemIds.slice(0, MAX_LOGGED_ITEMS).map((id) => {
        const item = byId.get(id);
        return item && itemLabel(item);
      }),
      ...authorFields(row),
    },
  }));
  const fields = {
    version: review.version,
    "due day": review.due,
    "the number of items": items.length,
    "the digest of its items": digestOfItems(items),
    "the list of reviewers": review.reviewers.map(({ name }) => name),
    "the list of reviewers' accounts": review.reviewers.map(({ id }) => id),
    "closing time": timeText(review.closedAt),
    closer: review.closerName,
    draft: review.draftId,
    ...authorFields(review),
  };
  return [{ label: reviewLabel(slug, review.id), fields }, ...decisions];
}

/** Release 0.1.0 logged neither digests nor reviewers' ids. Those fields are then undefined, and are not compared. */
function loggedFacts(
  slug: string,
  entries: LoggedEvent<(typeof ACTIONS)[number]>[],
  lastErasure: number,
): StateSnapshot[] {
  const start = entries.find((entry) => entry.action === "access-review.start");
  if (!start) return [];
  const { review: id, version, due, items, digest } = start.details;
  const amended = entries.findLast((entry) => entry.action === "access-review.amend")?.details;
  const close = entries.find((entry) => entry.action === "access-review.close");
  const decisions = entries
    .filter((entry) => entry.action === "access-review.decide")
    .map((entry, position) => ({
      label: decisionLabel(slug, id, entry.at),
      fields: {
        position: position + 1,
        decision: entry.details.changes[0]?.after,
        "the number of items": entry.details.items,
        "the digest of its items": entry.details.digest,
        // These hold members' names, which an erasure may have changed since the review started.
        "the list of its first items":
          lastErasure > start.id ? undefined : entry.details.changes.map(({ subject }) => subject),
        ...actorFields(entry),
      },
    }));
  const fields = {
    version,
    "due day": due,
    "the number of items": items,
    "the digest of its items": digest,
    "the list of reviewers": (amended?.after ?? start.details).reviewers,
    "the list of reviewers' accounts": (amended ?? start.details).reviewerIds,
    "closing time": timeText(close?.at ?? null),
    closer: close?.actorName ?? null,
    draft: close?.details.draft ?? null,
    ...actorFields(start),
  };
  return [{ label: reviewLabel(slug, id), fields }, ...decisions];
}

/** For `rolegrid verify`: the stored reviews and decisions, beside what the activity log says they should be. */
export function compareAccessReviews(db: Db, matrix: StoredMatrix): StateComparison {
  const byReview = groupBy([...readEntries(db, ACTIONS, matrix.id)], ({ details }) => details.review);
  const lastErasure = lastEntry(db, ERASURE_ACTION)?.id ?? 0;
  return {
    stored: listAccessReviews(db, matrix.id).flatMap((review) => storedFacts(db, matrix.slug, review)),
    logged: [...byReview.values()].flatMap((entries) => loggedFacts(matrix.slug, entries, lastErasure)),
  };
}
