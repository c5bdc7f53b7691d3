import { createRoute, z } from "@hono/zod-openapi";
import { reviewItemRoutes } from "../access-reviews/item-routes";
import { accessReviewRoutes } from "../access-reviews/routes";
import { accountRoutes } from "../accounts/routes";
import { tokenRoutes } from "../accounts/token-routes";
import { activityRoutes } from "../activity/routes";
import { changeRoutes } from "../changes/routes";
import { codeAuditRoutes } from "../code-audit/routes";
import { deploymentRoutes } from "../deployments/routes";
import { erasureRoutes } from "../erasure/routes";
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
import { under } from "./openapi";
import { jsonReply, needs, routes } from "./routing";

const healthRoutes = routes().openapi(
  createRoute({
    method: "get",
    path: "/health",
    summary: "Whether the server is up",
    ...needs("nothing"),
    responses: jsonReply("It is.", z.object({ status: z.literal("ok"), version: z.string() })),
  }),
  (context) => context.json({ status: "ok" as const, version: VERSION }, 200),
);

export const api = routes()
  .route("/", under("Health", healthRoutes))
  .route("/", under("Accounts and tokens", accountRoutes))
  .route("/", under("Matrices and versions", matrixRoutes))
  .route("/", under("Matrices and versions", importRoutes))
  .route("/", under("Matrices and versions", versionRoutes))
  .route("/", under("Drafts", changeRoutes))
  .route("/", under("Members", memberRoutes))
  .route("/", under("Members", oneMemberRoutes))
  .route("/", under("Members", erasureRoutes))
  .route("/", under("Accounts and tokens", tokenRoutes))
  .route("/", under("Signing in", signInRoutes))
  .route("/", under("Signing in", ownSignInRoutes))
  .route("/", under("Signing in", ssoRoutes))
  .route("/", under("Reviews", reviewRoutes))
  .route("/", under("Reviews", policyRoutes))
  .route("/", under("Findings and code audits", findingRoutes))
  .route("/", under("Usage", usageRoutes))
  .route("/", under("Usage", usageLoadRoutes))
  .route("/", under("Access reviews", accessReviewRoutes))
  .route("/", under("Access reviews", reviewItemRoutes))
  .route("/", under("Reports and notices", reportRoutes))
  .route("/", under("Reports and notices", noticeRoutes))
  .route("/", under("Deployments", deploymentRoutes))
  .route("/", under("Findings and code audits", codeAuditRoutes))
  .route("/", under("Notifications", webhookRoutes))
  .route("/", under("Notifications", mailRoutes))
  .route("/", under("Notifications", deliveryRoutes))
  .route("/", under("Activity", activityRoutes));

export type Api = typeof api;
