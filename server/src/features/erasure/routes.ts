import { createRoute } from "@hono/zod-openapi";
import { jsonBody, jsonReply, matrixParams, routes, takesLong } from "../../platform/http/routing";
import { locksDatabase } from "../../platform/http/write-pause";
import { may } from "../permissions/may";
import { needs } from "../permissions/needs";
import { forgetMember } from "./forget-member";
import { erasureRequestSchema, erasureResultSchema } from "./schemas";

export const erasureRoutes = routes().openapi(
  createRoute({
    method: "post",
    path: "/matrices/{slug}/member/forget",
    summary: "Erase one person's id, name and email from everything stored about this matrix. It cannot be undone",
    ...needs("members:forget"),
    ...takesLong,
    ...locksDatabase,
    // In the body, so that the id stays out of a proxy's log.
    request: { params: matrixParams, body: jsonBody(erasureRequestSchema) },
    responses: jsonReply("What was changed, and what remains.", erasureResultSchema),
  }),
  (context) => {
    const { db, account } = context.var;
    const audience = { seesWholeInstall: may(account, "members:forget") };
    const { slug } = context.req.valid("param");
    return context.json(forgetMember(db, account, slug, context.req.valid("json"), audience), 200);
  },
);
