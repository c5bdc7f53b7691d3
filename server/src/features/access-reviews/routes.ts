import { createRoute, z } from "@hono/zod-openapi";
import { pageQuery } from "../../platform/http/paging";
import { doneReply, jsonBody, jsonReply, matrixAndIdParams, matrixParams, routes } from "../../platform/http/routing";
import { authorshipJson, shortText, timeJson } from "../../platform/http/schemas";
import { matrixFromRoute } from "../matrices/matrix-param";
import { downloadHeaders } from "../matrices/send-export";
import { needs } from "../permissions/needs";
import { closeAccessReview } from "./close";
import { exportEvidence } from "./evidence";
import { amendAccessReview } from "./reviews";
import { startAccessReview } from "./start";
import { listReviewSummaries } from "./summaries";

const reviewersJson = z.array(z.object({ id: z.string(), name: z.string() }));
const reviewerIds = z.array(z.string()).min(1).max(100);

const reviewJson = z
  .object({
    id: z.number(),
    title: z.string(),
    version: z.number(),
    scope: z.object({ roles: z.array(z.string()), members: z.array(z.string()) }),
    reviewers: reviewersJson,
    due: z.string(),
    repeatsAt: timeJson.nullable(),
    ...authorshipJson,
    closedAt: timeJson.nullable(),
    closerName: z.string().nullable(),
    draftId: z.string().nullable(),
    items: z.number(),
    decided: z.number(),
    revoked: z.number(),
    outcome: z
      .object({
        draftStatus: z.enum(["open", "published", "discarded"]).nullable(),
        publishedVersion: z.number().nullable(),
        newestVersion: z.number(),
        revoked: z.number(),
        stillGranted: z.number(),
      })
      .nullable()
      .openapi({
        description: "What has become of the revoked permissions. Null while it is open, or if it revoked none.",
      }),
  })
  .openapi("AccessReview");

export const accessReviewRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/access-reviews",
      summary: "The access reviews, and the accounts that can be reviewers",
      ...needs("matrix:read"),
      request: { params: matrixParams, query: pageQuery() },
      responses: jsonReply(
        "Newest first.",
        z.object({ reviews: z.array(reviewJson), possibleReviewers: reviewersJson }),
      ),
    }),
    (context) => {
      const list = listReviewSummaries(context.var.db, matrixFromRoute(context), context.req.valid("query"));
      return context.json({ ...list, reviews: list.reviews.map((review) => reviewJson.parse(review)) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/access-reviews",
      summary: "Start a review of some roles or members, on the newest version",
      ...needs("access-review:manage"),
      request: {
        params: matrixParams,
        body: jsonBody(
          z.strictObject({
            title: shortText,
            roles: z.array(z.string()).default([]),
            members: z.array(z.string()).max(10_000).default([]),
            reviewers: reviewerIds,
            due: z.iso.date(),
            quarterly: z.boolean().default(false),
          }),
        ),
      },
      responses: jsonReply("The new review.", z.object({ id: z.number() })),
    }),
    async (context) => {
      const id = await startAccessReview(
        context.var.db,
        context.var.account,
        matrixFromRoute(context),
        context.req.valid("json"),
      );
      return context.json({ id }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "patch",
      path: "/matrices/{slug}/access-reviews/{id}",
      summary: "Change its reviewers, or stop it from repeating",
      ...needs("access-review:manage"),
      request: {
        params: matrixAndIdParams,
        body: jsonBody(z.strictObject({ reviewers: reviewerIds.optional(), quarterly: z.literal(false).optional() })),
      },
      responses: doneReply,
    }),
    (context) => {
      amendAccessReview(
        context.var.db,
        context.var.account,
        matrixFromRoute(context),
        context.req.valid("param").id,
        context.req.valid("json"),
      );
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/access-reviews/{id}/close",
      summary: "Close it, and open a draft for the permissions that were revoked",
      ...needs("access-review:manage"),
      request: {
        params: matrixAndIdParams,
        body: jsonBody(z.strictObject({ leaveUndecided: z.boolean().default(false) })),
      },
      responses: doneReply,
    }),
    (context) => {
      const { db, account } = context.var;
      closeAccessReview(
        db,
        account,
        matrixFromRoute(context),
        context.req.valid("param").id,
        context.req.valid("json").leaveUndecided,
      );
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/access-reviews/{id}/evidence",
      summary: "Download who decided what, when, on which version; or, as removals, the role assignments to remove",
      ...needs("matrix:export"),
      request: { params: matrixAndIdParams, query: z.object({ format: z.enum(["markdown", "csv", "removals"]) }) },
      responses: { 200: { description: "The file." } },
    }),
    (context) => {
      const { db, account } = context.var;
      const { id } = context.req.valid("param");
      const { text, ...file } = exportEvidence(
        db,
        account,
        matrixFromRoute(context),
        id,
        context.req.valid("query").format,
      );
      return context.body(text, 200, downloadHeaders(file));
    },
  );
