import { compareMatrices } from "@rolegrid/shared/compare/compare";
import { newcomerCountsOf } from "@rolegrid/shared/compare/newcomers";
import { checkConsistency } from "@rolegrid/shared/matrix/consistency";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { count, listOf } from "@rolegrid/shared/text/words";
import type { Caller } from "../accounts/caller";
import { writeOptimistically } from "../activity/write";
import { followUps } from "../db/schema";
import type { Store } from "../db/store";
import { requireMatrix } from "../matrices/matrices";
import { appendVersion, differenceOf, requireVersion, type VersionInfo } from "../matrices/versions";
import { announce, impactSentence } from "../outbox/announce";
import { requirePermission } from "../permissions/explain";
import { Refusal } from "../refusal";
import { objectorsAmong } from "../reviews/change-requests";
import { proposalOf, requireFit, requireMembersSeen, requireRevision } from "../reviews/proposal";
import { type Standing, standingOf } from "../reviews/standing";
import { type Draft, requireDraft, requireOpen, saveDraft } from "./drafts";
import { requireNoNewViolation } from "./rule-gate";

interface Request {
  reason: string;
  /** What the publisher had in front of them. */
  revision: number;
  membersAt?: number | null;
  emergency?: boolean;
}

const requireSound = memoize((matrix: Matrix): Matrix => {
  checkConsistency(matrix);
  return matrix;
});

// Remembered, so that a second attempt under the write lock is quick.
const newcomersBetween = memoize((before: Matrix) =>
  memoize((after: Matrix) => newcomerCountsOf(compareMatrices(before, after))),
);

function obstacleTo({ approvalsNeeded }: Draft, { approvals, changeRequests }: Standing): Refusal | undefined {
  const objectors = objectorsAmong(changeRequests);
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

/** The only way to a version after the first. Publishing the same revision again answers with the same version. */
export function publishDraft(
  store: Store,
  caller: Caller,
  slug: string,
  draftId: string,
  request: Request,
): VersionInfo {
  return writeOptimistically(store, caller, (writing) => {
    const stored = requireMatrix(store, slug);
    const draft = requireDraft(store, stored, draftId);
    if (request.emergency) requirePermission(caller, "change:emergency", stored.id);
    requireRevision(draft, request.revision);
    if (draft.publishedVersion !== null) return requireVersion(store, stored, draft.publishedVersion);

    const proposal = proposalOf(store, stored, requireOpen(draft));
    const { newest, matrix } = proposal;
    requireFit(stored, draft, proposal);
    requireSound(matrix);
    if (differenceOf(newest)(matrix).isEmpty)
      throw new Refusal("conflict", { message: "This draft changes nothing.", remedy: "Edit it, or discard it." });

    requireNoNewViolation(store, stored, newest, matrix);

    const standing = standingOf(store, stored, draft);
    const obstacle = obstacleTo(draft, standing);
    if (obstacle && !request.emergency) throw obstacle;
    const { editors, approvals, changeRequests } = standing;
    // A publisher who does not say which members they saw is taken to know what the approvers knew.
    for (const { membersAt } of request.membersAt === undefined ? approvals : [{ membersAt: request.membersAt }])
      requireMembersSeen(stored, proposal, membersAt);

    const { title, approvalsNeeded } = draft;
    const { reason } = request;
    const emergency = obstacle !== undefined;
    const newcomers = newcomersBetween(newest)(matrix);
    const provenance = { draftId, editors, approvalsNeeded, approvals, emergency, changeRequests, newcomers };
    const version = appendVersion(store, writing, stored, { matrix, title, reason, provenance });
    const { number, hash, contentHash, membersLosing, membersGaining } = version;
    saveDraft(store, writing, draft, { status: "published", publishedVersion: number });
    if (emergency) {
      const span = { fromVersion: number - 1, toVersion: number };
      store
        .insert(followUps)
        .values({ matrixId: stored.id, kind: "emergency", ...span, reason, editors, ...writing.authorship })
        .run();
    }

    const approvedBy = approvals.map(({ authorName }) => authorName);
    const changesRequestedBy = changeRequests.map(({ authorName }) => authorName);
    const facts = {
      draft: draftId,
      version: number,
      title,
      reason,
      approvedBy,
      changesRequestedBy,
      emergency,
      ...newcomers,
    };
    writing.record("version.publish", stored.id, { ...facts, before: number - 1, after: number, hash });
    announce(store, writing, stored, {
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
      data: { ...facts, contentHash, membersLosing, membersGaining },
      mailTo: { approvers: true, accounts: editors },
    });
    return version;
  });
}
