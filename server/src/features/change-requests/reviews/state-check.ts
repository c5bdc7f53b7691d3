import { ensure, groupBy } from "@rolegrid/shared/collections";
import type { Db } from "../../../platform/db/connection";
import type { ApprovedChange } from "../../../platform/db/schema";
import { authorFields, type StateComparison, type StateSnapshot, timeText } from "../../activity/state-check";
import { lastEntry, readEntries } from "../../activity/store";
import type { StoredMatrix } from "../../matrices/store";
import { listProvenances } from "../../matrices/version-store";
import { listReviewEventsOfMatrix } from "../drafts/review-event-store";
import { listDrafts } from "../drafts/store";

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

const ACTIONS = [
  "review.request",
  "review.withdraw",
  "review.approve",
  "review.request-changes",
  "draft.discard",
] as const;

/** The position of each event is compared too, since a later verdict or withdrawal cancels an earlier approval. */
function eventFacts(slug: string, events: ComparedEvent[]): StateSnapshot[] {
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
  const lastErasure = lastEntry(db, "member.forget", matrix.id)?.id ?? 0;
  for (const { id, action, at, actorId, actorName, details } of readEntries(db, ACTIONS, matrix.id)) {
    const draftId = details.draft;
    const revision = action === "draft.discard" ? undefined : details.revision;
    if (action === "draft.discard" && !inReview.has(draftId)) continue;
    const kind = action === "draft.discard" ? "withdraw" : action.slice("review.".length);
    if (kind === "request") inReview.add(draftId);
    if (kind === "withdraw") inReview.delete(draftId);
    // Removing `hashVersion` makes an approval be hashed again from the draft's steps, which could hide tampering. An
    // erasure does remove it, so it is compared only for entries after the last erasure.
    const seen = id < lastErasure ? { ...details, hashVersion: undefined } : details;
    events.push({ draftId, kind, revision, seen, authorId: actorId, authorName: actorName, createdAt: at });
  }
  return events;
}

/**
 * Checks that each approval in a published version is in the activity log. The version's hash cannot show this: someone
 * could forge an approval row, publish, and then remove the row.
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
    const snapshotOf = (needed: number | undefined, counted: typeof provenance.approvals): StateSnapshot => ({
      label: `${matrix.slug} v${number}`,
      fields: {
        "the number of approvals needed": needed,
        "the list of approvers": counted.map(({ authorName }) => authorName),
      },
    });
    const real = provenance.approvals.filter(({ authorId, createdAt }) =>
      given.some((event) => event.authorId === authorId && event.createdAt === createdAt),
    );
    comparison.stored.push(snapshotOf(provenance.approvalsNeeded, provenance.approvals));
    // `compareDrafts` checks the draft's number against the log, so it can be trusted here.
    comparison.logged.push(snapshotOf(approvalsNeeded.get(draftId), real));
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
