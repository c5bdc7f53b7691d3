import { createRoute } from "@hono/zod-openapi";
import { jsonBody, jsonReply, matrixParams, needs, routes, takesLong } from "../http/routing";
import { locksDatabase } from "../http/write-pause";
import { may } from "../permissions/may";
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
    const { store, account } = context.var;
    const audience = { seesWholeInstall: may(account, "members:forget") };
    const { slug } = context.req.valid("param");
    return context.json(forgetMember(store, account, slug, context.req.valid("json"), audience), 200);
  },
);
