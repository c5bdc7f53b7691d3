import { z } from "@hono/zod-openapi";
import { keySchema } from "@rolegrid/shared/matrix/key";
import type { Db } from "../../../platform/db/connection";
import { authorshipJson } from "../../../platform/http/schemas";
import { approvalJson, editorsJson, requestedChangesJson } from "../../matrices/schemas";
import type { StoredMatrix } from "../../matrices/store";
import { requireVersion } from "../../matrices/versions";
import type { Caller } from "../../permissions/caller";
import { requireDraft } from "../drafts/drafts";
import { listReviewEvents, REVIEW_EVENT_KINDS } from "../drafts/review-event-store";
import { FITS, proposalOf } from "../effect/proposal";
import { blockingReviewers } from "./requested-changes";
import { mayJudge, REVIEW_STATES, reviewStatusOf } from "./review-status";

export const cellJson = z.strictObject({ role: keySchema, resource: keySchema });

export const reviewJson = z
  .object({
    revision: z.number(),
    state: z.enum(REVIEW_STATES),
    fit: z.enum(FITS).openapi({ description: "With differs or conflicts, the draft must be updated first." }),
    approvalsNeeded: z.number(),
    approvals: z.array(approvalJson),
    objectors: z.array(z.string()).openapi({ description: "Those whose request for changes blocks publishing." }),
    changeRequests: z.array(requestedChangesJson),
    editors: editorsJson,
    mayJudge: z.boolean(),
    remarks: z.array(
      z.object({
        id: z.number(),
        kind: z.enum(REVIEW_EVENT_KINDS),
        text: z.string(),
        cell: cellJson.nullable(),
        isVoid: z.boolean(),
        isOutdated: z.boolean(),
        ...authorshipJson,
      }),
    ),
  })
  .openapi("Review");

/** What the review page shows. A published draft shows the approvals that were stored with its version. */
export function describeReview(
  db: Db,
  caller: Caller,
  stored: StoredMatrix,
  draftId: string,
): z.output<typeof reviewJson> {
  const draft = requireDraft(db, stored, draftId);
  const status = reviewStatusOf(db, stored, draft);
  const {
    approvals,
    editors,
    changeRequests = [],
  } = draft.publishedVersion ? requireVersion(db, stored, draft.publishedVersion).provenance : status;
  return {
    revision: draft.revision,
    state: status.state,
    fit: draft.status === "open" ? proposalOf(db, stored, draft).fit : "current",
    approvalsNeeded: draft.approvalsNeeded,
    approvals,
    objectors: blockingReviewers(changeRequests),
    changeRequests,
    editors,
    mayJudge: mayJudge(caller, stored, editors),
    remarks: listReviewEvents(db, draft).map(({ id, kind, text, cell, authorId, authorName, createdAt }) => ({
      id,
      kind,
      text,
      cell,
      authorId,
      authorName,
      createdAt,
      isVoid: kind === "approve" && approvals.every((approval) => approval.createdAt !== createdAt),
      isOutdated:
        kind === "request-changes" &&
        changeRequests.every((request) => request.outdated || request.createdAt !== createdAt),
    })),
  };
}
