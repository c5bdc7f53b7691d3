import { createRoute, z } from "@hono/zod-openapi";
import { doneReply, jsonBody, jsonReply, matrixParams, routes } from "../../platform/http/routing";
import { authorshipJson, longText } from "../../platform/http/schemas";
import { matrixFromRoute } from "../matrices/matrix-param";
import { needs } from "../permissions/needs";
import { setDismissal } from "./dismissals";
import { listDismissals } from "./store";

export const findingRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/dismissals",
      summary: "The findings of built-in checks that have been dismissed",
      ...needs("matrix:read"),
      request: { params: matrixParams },
      responses: jsonReply(
        "All of them.",
        z.object({ dismissals: z.array(z.object({ findingId: z.string(), reason: z.string(), ...authorshipJson })) }),
      ),
    }),
    (context) => context.json({ dismissals: listDismissals(context.var.db, matrixFromRoute(context)) }, 200),
  )
  .openapi(
    createRoute({
      method: "put",
      path: "/matrices/{slug}/dismissals/{id}",
      summary: "Dismiss a finding with a reason, or with null, bring it back",
      ...needs("finding:dismiss"),
      request: {
        params: matrixParams.extend({ id: z.string().regex(/^[\da-f]{20}$/) }),
        body: jsonBody(z.strictObject({ reason: longText.min(1).nullable(), finding: longText.default("") })),
      },
      responses: doneReply,
    }),
    (context) => {
      const { db, account } = context.var;
      setDismissal(db, account, matrixFromRoute(context), context.req.valid("param").id, context.req.valid("json"));
      return context.json({}, 200);
    },
  );
