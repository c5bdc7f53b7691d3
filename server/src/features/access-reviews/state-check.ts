import { groupBy } from "@rolegrid/shared/collections";
import type { Db } from "../../platform/db/connection";
import { ERASURE_ACTION } from "../activity/erasures";
import {
  actorFields,
  authorFields,
  digestOf,
  type Fact,
  type LoggedEntry,
  loggedEntries,
  type StateComparison,
  timeText,
} from "../activity/state-check";
import type { StoredMatrix } from "../matrices/matrices";
import { itemLabel, MOST_LOGGED } from "./decisions";
import { allItemsOf, digestOfItems } from "./items-digest";
import { type AccessReview, listAccessReviews } from "./reviews";
import { decisionsOf } from "./verdicts";

/** Release 0.1.0 logged neither digests nor the reviewers' ids. */
interface Details {
  review: number;
  version: number;
  due: string;
  items: number;
  digest?: string;
  reviewers: string[];
  reviewerIds?: string[];
  after: { reviewers: string[] };
  changes: { subject: string; after: string }[];
  draft: string | null;
}

const ACTIONS = ["access-review.start", "access-review.amend", "access-review.decide", "access-review.close"];

const reviewLabel = (slug: string, id: number): string => `Access review ${id} of ${slug}`;
const decisionLabel = (slug: string, id: number, at: number): string =>
  `The decision of ${timeText(at)} in access review ${id} of ${slug}`;

function storedFacts(db: Db, slug: string, review: AccessReview): Fact[] {
  const items = allItemsOf(db, review.id);
  const byId = new Map(items.map((item) => [item.id, item]));
  const decisions = decisionsOf(db, review.id).map((row, position) => ({
    label: decisionLabel(slug, review.id, row.createdAt),
    fields: {
      position: position + 1,
      decision: row.decision,
      "the number of items": row.itemIds.length,
      "the digest of its items": digestOf(row.itemIds),
      "the list of its first items": row.itemIds.slice(0, MOST_LOGGED).map((id) => {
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

function loggedFacts(slug: string, entries: LoggedEntry<Details>[], lastErasure: number): Fact[] {
  const [start] = entries;
  if (!start) return [];
  const all = (wanted: string) => entries.filter(({ action }) => action === `access-review.${wanted}`);
  const { review: id, version, due, items, digest } = start.details;
  const amended = all("amend").at(-1)?.details;
  const [close] = all("close");
  const decisions = all("decide").map((entry, position) => ({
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

export function compareAccessReviews(db: Db, matrix: StoredMatrix): StateComparison {
  const byReview = groupBy([...loggedEntries<Details>(db, ACTIONS, matrix.id)], ({ details }) => details.review);
  const lastErasure = [...loggedEntries(db, [ERASURE_ACTION])].at(-1)?.id ?? 0;
  return {
    stored: listAccessReviews(db, matrix).flatMap((review) => storedFacts(db, matrix.slug, review)),
    logged: [...byReview.values()].flatMap((entries) => loggedFacts(matrix.slug, entries, lastErasure)),
  };
}
