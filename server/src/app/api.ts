import { createRoute, z } from "@hono/zod-openapi";
import { reviewItemRoutes } from "../features/access-reviews/item-routes";
import { accessReviewRoutes } from "../features/access-reviews/routes";
import { accountRoutes } from "../features/accounts/routes";
import { tokenRoutes } from "../features/accounts/token-routes";
import { ownSignInRoutes } from "../features/auth/own-routes";
import { signInRoutes } from "../features/auth/routes";
import { ssoRoutes } from "../features/auth/sso-routes";
import { approvalPolicyRoutes } from "../features/change-requests/approval-policy/routes";
import { restoreRoutes } from "../features/change-requests/drafts/restore-routes";
import { draftRoutes } from "../features/change-requests/drafts/routes";
import { followUpRoutes } from "../features/change-requests/follow-ups/routes";
import { publishRoutes } from "../features/change-requests/publishing/routes";
import { reviewRoutes } from "../features/change-requests/reviews/routes";
import { codeAuditRoutes } from "../features/code-audits/routes";
import { deploymentRoutes } from "../features/deployments/routes";
import { erasureRoutes } from "../features/erasure/routes";
import { findingRoutes } from "../features/findings/routes";
import { importRoutes } from "../features/imports/routes";
import { versionRoutes } from "../features/matrices/routes";
import { memberLoadRoutes } from "../features/member-edits/load-routes";
import { singleMemberRoutes } from "../features/member-edits/member-routes";
import { locationGroupRoutes } from "../features/members/location-groups-routes";
import { memberRoutes } from "../features/members/routes";
import { deliveryRoutes } from "../features/notifications/delivery-routes";
import { mailRoutes } from "../features/notifications/mail-routes";
import { webhookRoutes } from "../features/notifications/webhook-routes";
import { needs } from "../features/permissions/needs";
import { noticeRoutes } from "../features/reports/notice-routes";
import { reportRoutes } from "../features/reports/routes";
import { usageLoadRoutes } from "../features/usage/load-routes";
import { usageRoutes } from "../features/usage/routes";
import { under } from "../platform/http/openapi";
import { jsonReply, routes } from "../platform/http/routing";
import { VERSION } from "../platform/version";
import { activityRoutes } from "./activity-log/routes";
import { matrixRoutes } from "./overview/routes";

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
  .route("/", under("Matrices and versions", restoreRoutes))
  .route("/", under("Drafts", draftRoutes))
  .route("/", under("Drafts", publishRoutes))
  .route("/", under("Members", memberRoutes))
  .route("/", under("Members", locationGroupRoutes))
  .route("/", under("Members", memberLoadRoutes))
  .route("/", under("Members", singleMemberRoutes))
  .route("/", under("Members", erasureRoutes))
  .route("/", under("Accounts and tokens", tokenRoutes))
  .route("/", under("Signing in", signInRoutes))
  .route("/", under("Signing in", ownSignInRoutes))
  .route("/", under("Signing in", ssoRoutes))
  .route("/", under("Reviews", reviewRoutes))
  .route("/", under("Reviews", approvalPolicyRoutes))
  .route("/", under("Reviews", followUpRoutes))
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
