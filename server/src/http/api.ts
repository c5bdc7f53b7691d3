import { createRoute, z } from "@hono/zod-openapi";
import { accountRoutes } from "../accounts/routes";
import { activityRoutes } from "../activity/routes";
import { changeRoutes } from "../changes/routes";
import { importRoutes } from "../matrices/import-routes";
import { matrixRoutes } from "../matrices/routes";
import { versionRoutes } from "../matrices/version-routes";
import { oneMemberRoutes } from "../members/member-routes";
import { memberRoutes } from "../members/routes";
import { VERSION } from "../version";
import { jsonReply, routes } from "./routing";

export const api = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/health",
      summary: "Whether the server is up",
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
  .route("/", activityRoutes);

export type Api = typeof api;
