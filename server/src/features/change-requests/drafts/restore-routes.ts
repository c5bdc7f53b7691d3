import { createRoute } from "@hono/zod-openapi";
import { jsonReply, routes } from "../../../platform/http/routing";
import { matrixFromRoute } from "../../matrices/matrix-param";
import { versionParams } from "../../matrices/schemas";
import { needs } from "../../permissions/needs";
import { restoreVersion } from "./restore";
import { revertVersion } from "./revert";
import { draftJson } from "./schemas";

export const restoreRoutes = routes()
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/versions/{number}/revert",
      summary: "Open a draft that undoes this version and keeps the later ones",
      ...needs("draft:edit"),
      request: { params: versionParams },
      responses: jsonReply(
        "The new draft. If its base is not the newest version, it has conflicts to settle.",
        draftJson,
      ),
    }),
    (context) =>
      context.json(
        revertVersion(context.var.db, context.var.account, matrixFromRoute(context), context.req.valid("param").number),
        200,
      ),
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/versions/{number}/restore",
      summary: "Open a draft that brings this version back",
      ...needs("draft:edit"),
      request: { params: versionParams },
      responses: jsonReply("The new draft.", draftJson),
    }),
    (context) =>
      context.json(
        restoreVersion(
          context.var.db,
          context.var.account,
          matrixFromRoute(context),
          context.req.valid("param").number,
        ),
        200,
      ),
  );
