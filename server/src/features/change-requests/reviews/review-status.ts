import type { Db } from "../../../platform/db/connection";
import type { Approval, Provenance, RequestedChanges } from "../../../platform/db/schema";
import { findCaller } from "../../accounts/caller";
import type { StoredMatrix } from "../../matrices/store";
import type { Caller } from "../../permissions/caller";
import { may } from "../../permissions/may";
import { listReviewEvents } from "../drafts/review-event-store";
import type { Draft } from "../drafts/store";
import { editorsOf } from "../editors/editors";
import { validApproval } from "./approval";
import { blockingReviewers, requestedChangesOf } from "./requested-changes";

export const REVIEW_STATES = ["draft", "in-review", "changes-requested", "approved"] as const;

/**
 * The state of a draft's review. It is computed on each read and never stored, so it cannot include a lapsed approval.
 */
export interface ReviewStatus {
  state: (typeof REVIEW_STATES)[number];
  editors: Provenance["editors"];
  approvals: Approval[];
  changeRequests: RequestedChanges[];
}

/** Whether the caller may approve or request changes: an approver who is not one of the editors. */
export function mayJudge(caller: Caller | undefined, stored: StoredMatrix, editors: Provenance["editors"]): boolean {
  return (
    caller !== undefined && may(caller, "change:approve", stored.id) && editors.every(({ id }) => id !== caller.id)
  );
}

export function reviewStatusOf(db: Db, stored: StoredMatrix, draft: Draft): ReviewStatus {
  const editors = editorsOf(db, stored, draft);
  const all = listReviewEvents(db, draft);
  const withdrawal = all.findLast(({ kind }) => kind === "withdraw")?.id ?? 0;
  const verdicts = all.filter(({ kind }) => kind === "approve" || kind === "request-changes");
  const isJudge = (accountId: string | null): boolean => mayJudge(findCaller(db, accountId), stored, editors);

  const lastVerdicts = new Map(verdicts.map((verdict) => [verdict.authorId, verdict]));
  const approvals = [...lastVerdicts.values()].flatMap((verdict) =>
    verdict.id > withdrawal && isJudge(verdict.authorId) ? (validApproval(db, stored, draft, verdict) ?? []) : [],
  );
  const changeRequests = requestedChangesOf(db, stored, draft, verdicts, isJudge);
  const stateOf = (): ReviewStatus["state"] => {
    if (blockingReviewers(changeRequests).length > 0) return "changes-requested";
    if (draft.reviewRequestedAt === null) return "draft";
    return approvals.length >= Math.max(1, draft.approvalsNeeded) ? "approved" : "in-review";
  };
  return { state: stateOf(), editors, approvals, changeRequests };
}

/**
 * Whether the caller should act next: an approver during the review, or an editor after approval or a request for
 * changes.
 */
export function isWaitingFor(
  caller: Caller,
  stored: StoredMatrix,
  { state, editors, approvals }: ReviewStatus,
): boolean {
  if (state === "in-review")
    return mayJudge(caller, stored, editors) && approvals.every(({ authorId }) => authorId !== caller.id);
  return state !== "draft" && editors.some(({ id }) => id === caller.id);
}
