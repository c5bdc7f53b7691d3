import { createRoute, z } from "@hono/zod-openapi";
import { keySchema } from "@rolegrid/shared/matrix/key";
import { REVIEW_EVENT_KINDS } from "../../platform/db/schema";
import { doneReply, draftParams, jsonBody, jsonReply, routes } from "../../platform/http/routing";
import {
  authorshipJson,
  changeRequestJson,
  editorsJson,
  longText,
  membersAtJson,
  signOffJson,
} from "../../platform/http/schemas";
import { matrixIn } from "../matrices/matrix-param";
import { requireVersion } from "../matrices/versions";
import { needs } from "../permissions/needs";
import { requireDraft } from "./drafts";
import { FITS, proposalOf } from "./proposal";
import { objectorsAmong } from "./requested-changes";
import { comment, giveVerdict, requestReview, withdrawReview } from "./review-events";
import { mayJudge, REVIEW_STATES, reviewEventsOf, reviewStatusOf } from "./review-status";

const cellJson = z.strictObject({ role: keySchema, resource: keySchema });

const reviewJson = z
  .object({
    revision: z.number(),
    state: z.enum(REVIEW_STATES),
    fit: z.enum(FITS).openapi({ description: "With differs or conflicts, the draft must be updated first." }),
    approvalsNeeded: z.number(),
    approvals: z.array(signOffJson),
    objectors: z.array(z.string()).openapi({ description: "Those whose request for changes blocks publishing." }),
    changeRequests: z.array(changeRequestJson),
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

export const reviewRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/drafts/{id}/review",
      summary: "A draft's approvals and discussion",
      ...needs("matrix:read"),
      request: { params: draftParams },
      responses: jsonReply("Only approvals that still stand are listed as such.", reviewJson),
    }),
    (context) => {
      const { db, account } = context.var;
      const stored = matrixIn(context);
      const draft = requireDraft(db, stored, context.req.valid("param").id);
      const reviewStatus = reviewStatusOf(db, stored, draft);
      const {
        approvals,
        editors,
        changeRequests = [],
      } = draft.publishedVersion ? requireVersion(db, stored, draft.publishedVersion).provenance : reviewStatus;
      return context.json(
        {
          revision: draft.revision,
          state: reviewStatus.state,
          fit: draft.status === "open" ? proposalOf(db, stored, draft).fit : ("current" as const),
          approvalsNeeded: draft.approvalsNeeded,
          approvals,
          objectors: objectorsAmong(changeRequests),
          changeRequests,
          editors,
          mayJudge: mayJudge(account, stored, editors),
          remarks: reviewEventsOf(db, draft).map(({ id, kind, text, cell, authorId, authorName, createdAt }) => ({
            ...{ id, kind, text, cell, authorId, authorName, createdAt },
            isVoid: kind === "approve" && approvals.every((approval) => approval.createdAt !== createdAt),
            isOutdated:
              kind === "request-changes" &&
              changeRequests.every((request) => request.outdated || request.createdAt !== createdAt),
          })),
        },
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/drafts/{id}/review",
      summary: "Request a review",
      ...needs("draft:edit"),
      request: { params: draftParams, body: jsonBody(z.strictObject({ reason: longText.min(1) })) },
      responses: doneReply,
    }),
    (context) => {
      requestReview(context.var.db, context.var.account, context.req.valid("param"), context.req.valid("json").reason);
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "delete",
      path: "/matrices/{slug}/drafts/{id}/review",
      summary: "Withdraw the request, which voids its approvals",
      ...needs("draft:edit"),
      request: { params: draftParams },
      responses: doneReply,
    }),
    (context) => {
      withdrawReview(context.var.db, context.var.account, context.req.valid("param"));
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/drafts/{id}/verdict",
      summary: "Approve the revision that was reviewed, or request changes",
      ...needs("change:approve"),
      request: {
        params: draftParams,
        body: jsonBody(
          z.strictObject({
            verdict: z.enum(["approve", "request-changes"]),
            text: longText.default(""),
            revision: z.int(),
            membersAt: membersAtJson,
          }),
        ),
      },
      responses: doneReply,
    }),
    (context) => {
      giveVerdict(context.var.db, context.var.account, context.req.valid("param"), context.req.valid("json"));
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/drafts/{id}/comments",
      summary: "Comment on a change, or on one of its cells",
      ...needs("change:comment"),
      request: {
        params: draftParams,
        body: jsonBody(z.strictObject({ text: longText.min(1), cell: cellJson.optional() })),
      },
      responses: doneReply,
    }),
    (context) => {
      comment(context.var.db, context.var.account, context.req.valid("param"), context.req.valid("json"));
      return context.json({}, 200);
    },
  );
