import type { Db } from "../../../platform/db/connection";
import { authorFields, type StateComparison, type StateSnapshot, timeText } from "../../activity/state-check";
import { readEntries } from "../../activity/store";
import type { StoredMatrix } from "../../matrices/store";
import type { FollowUp } from "./store";
import { listFollowUps } from "./store";

type Authorship = Pick<FollowUp, "authorId" | "authorName" | "createdAt">;
type FollowUpState = Pick<FollowUp, "kind" | "environment" | "toVersion"> &
  Authorship & { fromVersion: number | null; review: Authorship | null };

const ACTIONS = ["settings.approvals", "version.publish", "deployment.rollback", "review.afterwards"] as const;

const snapshotOf = (slug: string, followUp: FollowUpState): StateSnapshot => ({
  label: `The review owed for the ${followUp.kind} of ${timeText(followUp.createdAt)} in ${slug}`,
  fields: {
    environment: followUp.environment,
    "the version before": followUp.fromVersion,
    version: followUp.toVersion,
    ...authorFields(followUp),
    reviewer: followUp.review?.authorName ?? null,
  },
});

/** Rebuilds the follow-ups from the activity log. */
function replay(db: Db, matrix: StoredMatrix, stored: FollowUp[]): FollowUpState[] {
  const all: FollowUpState[] = [];
  let approvalsNeeded = 0;
  for (const { action, at, actorId, actorName, details } of readEntries(db, ACTIONS, matrix.id)) {
    const authorship = { authorId: actorId, authorName: actorName, createdAt: at };
    const pending = ({ before, after }: { before: number | null; after: number }) => ({
      fromVersion: before,
      toVersion: after,
      ...authorship,
      review: null,
    });
    if (action === "settings.approvals") approvalsNeeded = details.after;
    else if (action === "version.publish" && details.emergency)
      all.push({ ...pending(details), kind: "emergency", environment: null });
    else if (action === "deployment.rollback" && approvalsNeeded > 0)
      all.push({ ...pending(details), kind: "rollback", environment: details.environment });
    else if (action === "review.afterwards") {
      const candidates = all.filter(
        (one) =>
          !one.review &&
          (["kind", "environment", "fromVersion", "toVersion"] as const).every((key) => one[key] === details[key]),
      );
      // Two identical rollbacks can both await review, and the entry does not say which one was reviewed.
      const owedAt = stored.find(({ review }) => review?.createdAt === at)?.createdAt;
      const reviewed = candidates.find(({ createdAt }) => createdAt === owedAt) ?? candidates[0];
      if (reviewed) reviewed.review = authorship;
    }
  }
  return all;
}

export function compareFollowUps(db: Db, matrix: StoredMatrix): StateComparison {
  const stored = listFollowUps(db, matrix).reverse();
  const facts = (all: FollowUpState[]): StateSnapshot[] => all.map((followUp) => snapshotOf(matrix.slug, followUp));
  return { stored: facts(stored), logged: facts(replay(db, matrix, stored)) };
}
