import type { Db } from "../../platform/db/connection";
import { authorFields, type Fact, loggedEntries, type StateComparison, timeText } from "../activity/state-check";
import type { StoredMatrix } from "../matrices/matrices";
import type { FollowUp } from "./follow-ups/store";
import { listFollowUps } from "./follow-ups/store";

type Span = Pick<FollowUp, "kind" | "environment" | "fromVersion" | "toVersion">;
type Authorship = Pick<FollowUp, "authorId" | "authorName" | "createdAt">;
type FollowUpState = Span & Authorship & { review: Authorship | null };

type Details = Partial<Span> & { before: number; after: number; emergency?: boolean };

const ACTIONS = ["settings.approvals", "version.publish", "deployment.rollback", "review.afterwards"];

const factOf = (slug: string, followUp: FollowUpState): Fact => ({
  label: `The review owed for the ${followUp.kind} of ${timeText(followUp.createdAt)} in ${slug}`,
  fields: {
    environment: followUp.environment,
    "the version before": followUp.fromVersion,
    version: followUp.toVersion,
    ...authorFields(followUp),
    reviewer: followUp.review?.authorName ?? null,
  },
});

function replay(db: Db, matrix: StoredMatrix, stored: FollowUp[]): FollowUpState[] {
  const all: FollowUpState[] = [];
  let approvalsNeeded = 0;
  for (const { action, at, actorId, actorName, details } of loggedEntries<Details>(db, ACTIONS, matrix.id)) {
    const authorship = { authorId: actorId, authorName: actorName, createdAt: at };
    const { environment = null, before: fromVersion, after: toVersion } = details;
    const owed = { environment, fromVersion, toVersion, ...authorship, review: null };
    if (action === "settings.approvals") approvalsNeeded = details.after;
    else if (action === "version.publish" && details.emergency) all.push({ ...owed, kind: "emergency" });
    else if (action === "deployment.rollback" && approvalsNeeded > 0) all.push({ ...owed, kind: "rollback" });
    else if (action === "review.afterwards") {
      const candidates = all.filter(
        (one) =>
          !one.review &&
          (["kind", "environment", "fromVersion", "toVersion"] as const).every((key) => one[key] === details[key]),
      );
      // The same rollback can be owed twice, and the entry does not say which one was reviewed.
      const owedAt = stored.find(({ review }) => review?.createdAt === at)?.createdAt;
      const reviewed = candidates.find(({ createdAt }) => createdAt === owedAt) ?? candidates[0];
      if (reviewed) reviewed.review = authorship;
    }
  }
  return all;
}

export function compareFollowUps(db: Db, matrix: StoredMatrix): StateComparison {
  const stored = listFollowUps(db, matrix).reverse();
  const facts = (all: FollowUpState[]): Fact[] => all.map((followUp) => factOf(matrix.slug, followUp));
  return { stored: facts(stored), logged: facts(replay(db, matrix, stored)) };
}
