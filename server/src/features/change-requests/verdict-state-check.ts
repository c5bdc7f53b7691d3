import { ensure, groupBy } from "@rolegrid/shared/collections";
import type { Db } from "../../platform/db/connection";
import type { ApprovedChange } from "../../platform/db/schema";
import { ERASURE_ACTION } from "../activity/erasures";
import { authorFields, type Fact, loggedEntries, type StateComparison, timeText } from "../activity/state-check";
import type { StoredMatrix } from "../matrices/matrices";
import { listProvenances } from "../matrices/version-store";
import { listReviewEventsOfMatrix } from "./drafts/review-event-store";
import { listDrafts } from "./drafts/store";

/** A request for review, its withdrawal, an approval or a request for changes. */
interface ComparedEvent {
  draftId: string;
  kind: string;
  /** Unknown for the withdrawal that discarding a draft implies. */
  revision?: number;
  seen: Partial<ApprovedChange> | null;
  authorId: string | null;
  authorName: string;
  createdAt: number;
}

type Details = NonNullable<ComparedEvent["seen"]> & { draft: string; revision?: number };

const ACTIONS = ["review.request", "review.withdraw", "review.approve", "review.request-changes", "draft.discard"];

/** Each event has its position, since a later verdict or withdrawal cancels an earlier approval. */
function eventFacts(slug: string, events: ComparedEvent[]): Fact[] {
  return [...groupBy(events, ({ draftId }) => draftId).values()].flatMap((ofDraft) =>
    ofDraft.map(({ draftId, kind, revision, seen, createdAt, ...author }, position) => ({
      label: `The review event of ${timeText(createdAt)} on draft ${draftId} of ${slug}`,
      fields: {
        kind,
        position: position + 1,
        revision,
        ...authorFields(author),
        "the effect that was seen": seen?.effect,
        "the version of that effect's hash": seen?.hashVersion,
        "the time of the members that were counted": seen?.membersAt,
        "the number of people losing access": seen?.membersLosing,
        "the number of people gaining access": seen?.membersGaining,
        "the number of permissions that visitors lose": seen?.visitorLosses,
        "the number of permissions that visitors gain": seen?.visitorGains,
        "the number of permissions that new users lose": seen?.newUserLosses,
        "the number of permissions that new users gain": seen?.newUserGains,
      },
    })),
  );
}

function loggedEvents(db: Db, matrix: StoredMatrix): ComparedEvent[] {
  const events: ComparedEvent[] = [];
  const inReview = new Set<string>();
  const lastErasure = [...loggedEntries(db, [ERASURE_ACTION], matrix.id)].at(-1)?.id ?? 0;
  for (const { id, action, at, actorId, actorName, details } of loggedEntries<Details>(db, ACTIONS, matrix.id)) {
    const { draft: draftId, revision } = details;
    if (action === "draft.discard" && !inReview.has(draftId)) continue;
    const kind = action === "draft.discard" ? "withdraw" : action.slice("review.".length);
    if (kind === "request") inReview.add(draftId);
    if (kind === "withdraw") inReview.delete(draftId);
    // Without a hash version, an approval covers whatever the steps now hold. Only an erasure may remove it.
    const seen = id < lastErasure ? { ...details, hashVersion: undefined } : details;
    events.push({ draftId, kind, revision, seen, authorId: actorId, authorName: actorName, createdAt: at });
  }
  return events;
}

/**
 * A version's hash shows that its approvals were not edited afterwards. It does not show that they were real: a row could
 * have been changed before the version was published, and changed back.
 */
function comparePublished(db: Db, matrix: StoredMatrix, events: ComparedEvent[]): StateComparison {
  const approvals = groupBy(
    events.filter(({ kind }) => kind === "approve"),
    ({ draftId }) => draftId,
  );
  const approvalsNeeded = new Map(listDrafts(db, matrix).map((draft) => [draft.id, draft.approvalsNeeded]));
  const comparison: StateComparison = { stored: [], logged: [] };
  for (const { number, provenance } of listProvenances(db, matrix)) {
    const draftId = provenance.draftId ?? "";
    const given = ensure(approvals, draftId, () => []);
    const factOf = (needed: number | undefined, counted: typeof provenance.approvals): Fact => ({
      label: `${matrix.slug} v${number}`,
      fields: {
        "the number of approvals needed": needed,
        "the list of approvers": counted.map(({ authorName }) => authorName),
      },
    });
    const real = provenance.approvals.filter(({ authorId, createdAt }) =>
      given.some((event) => event.authorId === authorId && event.createdAt === createdAt),
    );
    comparison.stored.push(factOf(provenance.approvalsNeeded, provenance.approvals));
    // The draft's own count is compared with the log by the check of drafts.
    comparison.logged.push(factOf(approvalsNeeded.get(draftId), real));
  }
  return comparison;
}

export function compareVerdicts(db: Db, matrix: StoredMatrix): StateComparison {
  const stored = listReviewEventsOfMatrix(db, matrix);
  const logged = loggedEvents(db, matrix);
  const published = comparePublished(db, matrix, logged);
  return {
    stored: [...eventFacts(matrix.slug, stored), ...published.stored],
    logged: [...eventFacts(matrix.slug, logged), ...published.logged],
  };
}
