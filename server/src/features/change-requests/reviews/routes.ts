import { createRoute, z } from "@hono/zod-openapi";
import { doneReply, jsonBody, jsonReply, routes } from "../../../platform/http/routing";
import { longText } from "../../../platform/http/schemas";
import { matrixFromRoute } from "../../matrices/matrix-param";
import { needs } from "../../permissions/needs";
import { draftParams, membersAtJson } from "../drafts/schemas";
import { cellJson, describeReview, reviewJson } from "./describe-review";
import { addComment, giveVerdict, requestReview, withdrawReview } from "./review-actions";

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
      return context.json(describeReview(db, account, matrixFromRoute(context), context.req.valid("param").id), 200);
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
      addComment(context.var.db, context.var.account, context.req.valid("param"), context.req.valid("json"));
      return context.json({}, 200);
    },
  );
