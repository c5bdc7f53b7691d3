import { compareMatrices } from "@rolegrid/shared/compare/compare";
import { impactOf } from "@rolegrid/shared/compare/impact";
import { newcomerCountsOf } from "@rolegrid/shared/compare/newcomers";
import { checkConsistency } from "@rolegrid/shared/matrix/consistency";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { count, listOf } from "@rolegrid/shared/text/words";
import type { Db } from "../../../platform/db/connection";
import { Refusal } from "../../../platform/refusal";
import { writeOptimistically } from "../../activity/write";
import { requireMatrix } from "../../matrices/store";
import type { VersionInfo } from "../../matrices/version-store";
import { appendVersion, differenceOf, requireVersion } from "../../matrices/versions";
import { roleSetsOf } from "../../members/role-set-store";
import { announce, impactSentence } from "../../notifications/announce";
import type { Caller } from "../../permissions/caller";
import { requirePermission } from "../../permissions/explain";
import { requireDraft, requireOpen } from "../drafts/drafts";
import type { Draft } from "../drafts/store";
import { saveDraft } from "../drafts/store";
import { proposalOf, requireMembersSeen, requireRevision, requireUnchangedEffect } from "../effect/proposal";
import { insertFollowUp } from "../follow-ups/store";
import { blockingReviewers } from "../reviews/requested-changes";
import { type ReviewStatus, reviewStatusOf } from "../reviews/review-status";
import { requireNoNewViolation } from "./rule-gate";

interface PublishRequest {
  reason: string;
  /** The revision of the draft that the publisher saw. */
  revision: number;
  membersAt?: number | null;
  emergency?: boolean;
}

const requireConsistent = memoize((matrix: Matrix): Matrix => {
  checkConsistency(matrix);
  return matrix;
});

// Cached, so that a retry under the write lock is quick.
const newcomersBetween = memoize((before: Matrix) =>
  memoize((after: Matrix) => newcomerCountsOf(compareMatrices(before, after))),
);

function approvalRefusal({ approvalsNeeded }: Draft, { approvals, changeRequests }: ReviewStatus): Refusal | undefined {
  const objectors = blockingReviewers(changeRequests);
  if (objectors.length > 0) {
    return new Refusal("conflict", {
      message: `${listOf(objectors)} requested changes.`,
      remedy: "Change what the draft does, or get their approval.",
    });
  }
  if (approvals.length >= approvalsNeeded) return undefined;
  return new Refusal("conflict", {
    message: `This change has ${approvals.length} of the ${count(approvalsNeeded, "approval")} that it needs.`,
    remedy: "Request a review. An approval is void once the draft, or what it would do, changes.",
  });
}

/** Every version after the first is created here. Publishing the same revision again returns the same version. */
export function publishDraft(
  db: Db,
  caller: Caller,
  slug: string,
  draftId: string,
  request: PublishRequest,
): VersionInfo {
  return writeOptimistically(db, caller, (transaction) => {
    const stored = requireMatrix(db, slug);
    const draft = requireDraft(db, stored, draftId);
    if (request.emergency) requirePermission(caller, "change:emergency", stored.id);
    requireRevision(draft, request.revision);
    if (draft.publishedVersion !== null) return requireVersion(db, stored, draft.publishedVersion);

    const proposal = proposalOf(db, stored, requireOpen(draft));
    const { newest, matrix } = proposal;
    requireUnchangedEffect(stored, draft, proposal);
    requireConsistent(matrix);
    if (differenceOf(newest)(matrix).isEmpty)
      throw new Refusal("conflict", { message: "This draft changes nothing.", remedy: "Edit it, or discard it." });

    requireNoNewViolation(db, stored, newest, matrix);

    const reviewStatus = reviewStatusOf(db, stored, draft);
    const refusal = approvalRefusal(draft, reviewStatus);
    if (refusal && !request.emergency) throw refusal;
    const { editors, approvals, changeRequests } = reviewStatus;
    // If the publisher does not say which members they saw, the members must be those that each approver saw.
    for (const { membersAt } of request.membersAt === undefined ? approvals : [{ membersAt: request.membersAt }])
      requireMembersSeen(stored, proposal, membersAt);

    const { title, approvalsNeeded } = draft;
    const { reason } = request;
    const emergency = refusal !== undefined;
    const newcomers = newcomersBetween(newest)(matrix);
    const provenance = { draftId, editors, approvalsNeeded, approvals, emergency, changeRequests, newcomers };
    const impact = impactOf(newest, matrix, roleSetsOf(db, stored), transaction.now);
    const version = appendVersion(db, transaction, stored, { matrix, title, reason, provenance, impact });
    const { number, hash, contentHash, membersLosing, membersGaining } = version;
    saveDraft(db, transaction, draft, { status: "published", publishedVersion: number });
    if (emergency) {
      const span = { fromVersion: number - 1, toVersion: number };
      insertFollowUp(db, {
        matrixId: stored.id,
        kind: "emergency",
        ...span,
        reason,
        editors,
        ...transaction.authorship,
      });
    }

    const approvedBy = approvals.map(({ authorName }) => authorName);
    const changesRequestedBy = changeRequests.map(({ authorName }) => authorName);
    const details = {
      draft: draftId,
      version: number,
      title,
      reason,
      approvedBy,
      changesRequestedBy,
      emergency,
      ...newcomers,
    };
    transaction.record("version.publish", stored.id, { ...details, before: number - 1, after: number, hash });
    announce(db, transaction, stored, {
      type: "version.published",
      headline: `${caller.name} published v${number}${emergency ? " in an emergency" : ""}: "${title}"`,
      lines: [
        reason,
        impactSentence(stored, { ...newcomers, membersLosing, membersGaining }),
        changesRequestedBy.length > 0
          ? `${listOf(changesRequestedBy)} had requested changes, and did not approve it.`
          : "",
        emergency ? "It lacks its approvals. An approver must review it." : "",
      ],
      path: `/m/${slug}/compare?from=${number - 1}&to=${number}`,
      data: { ...details, contentHash, membersLosing, membersGaining },
      mailTo: { approvers: true, accounts: editors },
    });
    return version;
  });
}
