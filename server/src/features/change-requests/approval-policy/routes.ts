import { createRoute, z } from "@hono/zod-openapi";
import { doneReply, jsonBody, jsonReply, matrixParams, routes } from "../../../platform/http/routing";
import { timeJson } from "../../../platform/http/schemas";
import { matrixFromRoute } from "../../matrices/matrix-param";
import { needs } from "../../permissions/needs";
import { approvalPolicyOf, setApprovalsNeeded } from "./policy";

export const approvalPolicyRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/approvals",
      summary: "How many approvals a new change needs, and who can give one",
      ...needs("matrix:read"),
      request: { params: matrixParams },
      responses: jsonReply(
        "The setting.",
        z.object({
          approvalsNeeded: z.number(),
          approverNames: z.array(z.string()),
          accountCount: z.number(),
          lastChange: z.object({ actorName: z.string(), at: timeJson, before: z.number() }).nullable(),
        }),
      ),
    }),
    (context) => context.json(approvalPolicyOf(context.var.db, matrixFromRoute(context)), 200),
  )
  .openapi(
    createRoute({
      method: "put",
      path: "/matrices/{slug}/approvals",
      summary: "Set how many approvals a change needs. Open drafts keep a higher count",
      ...needs("matrix:configure"),
      request: { params: matrixParams, body: jsonBody(z.strictObject({ approvalsNeeded: z.int().min(0).max(10) })) },
      responses: doneReply,
    }),
    (context) => {
      const { db, account } = context.var;
      setApprovalsNeeded(db, account, context.req.valid("param").slug, context.req.valid("json").approvalsNeeded);
      return context.json({}, 200);
    },
  );
