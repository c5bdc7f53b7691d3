import { createRoute, z } from "@hono/zod-openapi";
import { reviewItemRoutes } from "../access-reviews/item-routes";
import { accessReviewRoutes } from "../access-reviews/routes";
import { accountRoutes } from "../accounts/routes";
import { tokenRoutes } from "../accounts/token-routes";
import { activityRoutes } from "../activity/routes";
import { changeRoutes } from "../changes/routes";
import { codeAuditRoutes } from "../code-audit/routes";
import { deploymentRoutes } from "../deployments/routes";
import { findingRoutes } from "../findings/routes";
import { importRoutes } from "../matrices/import-routes";
import { matrixRoutes } from "../matrices/routes";
import { versionRoutes } from "../matrices/version-routes";
import { oneMemberRoutes } from "../members/member-routes";
import { memberRoutes } from "../members/routes";
import { deliveryRoutes } from "../outbox/delivery-routes";
import { mailRoutes } from "../outbox/mail-routes";
import { webhookRoutes } from "../outbox/webhook-routes";
import { noticeRoutes } from "../reports/notice-routes";
import { reportRoutes } from "../reports/routes";
import { policyRoutes } from "../reviews/policy-routes";
import { reviewRoutes } from "../reviews/routes";
import { ownSignInRoutes } from "../sign-in/own-routes";
import { signInRoutes } from "../sign-in/routes";
import { ssoRoutes } from "../sign-in/sso-routes";
import { usageLoadRoutes } from "../usage/load-routes";
import { usageRoutes } from "../usage/routes";
import { VERSION } from "../version";
import { jsonReply, needs, routes } from "./routing";

export const api = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/health",
      summary: "Whether the server is up",
      ...needs("nothing"),
      responses: jsonReply("It is.", z.object({ status: z.literal("ok"), version: z.string() })),
    }),
    (context) => context.json({ status: "ok" as const, version: VERSION }, 200),
  )
  .route("/", accountRoutes)
  .route("/", matrixRoutes)
  .route("/", importRoutes)
  .route("/", versionRoutes)
  .route("/", changeRoutes)
  .route("/", memberRoutes)
  .route("/", oneMemberRoutes)
  .route("/", tokenRoutes)
  .route("/", signInRoutes)
  .route("/", ownSignInRoutes)
  .route("/", ssoRoutes)
  .route("/", reviewRoutes)
  .route("/", policyRoutes)
  .route("/", findingRoutes)
  .route("/", usageRoutes)
  .route("/", usageLoadRoutes)
  .route("/", accessReviewRoutes)
  .route("/", reviewItemRoutes)
  .route("/", reportRoutes)
  .route("/", noticeRoutes)
  .route("/", deploymentRoutes)
  .route("/", codeAuditRoutes)
  .route("/", webhookRoutes)
  .route("/", mailRoutes)
  .route("/", deliveryRoutes)
  .route("/", activityRoutes);

export type Api = typeof api;
