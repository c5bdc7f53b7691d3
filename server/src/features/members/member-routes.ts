import { createRoute, z } from "@hono/zod-openapi";
import { keySchema } from "@rolegrid/shared/matrix/key";
import { doneReply, jsonBody, jsonReply, matrixParams, routes } from "../../platform/http/routing";
import { timeJson } from "../../platform/http/schemas";
import { matrixFromRoute } from "../matrices/matrix-param";
import { needs } from "../permissions/needs";
import { listAssignments } from "./assignment-history";
import { saveMember } from "./save-members";

// An id can contain any character, so it is sent in the query or the body, not in the path.
const query = z.object({ id: z.string() });
const optionalText = z.string().trim().max(500).optional();

export const singleMemberRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/member/assignments",
      summary: "When a member got and lost each role",
      ...needs("matrix:read"),
      request: { params: matrixParams, query },
      responses: jsonReply(
        "Oldest first.",
        z.object({
          assignments: z.array(z.object({ role: z.string(), addedAt: timeJson, removedAt: timeJson.nullable() })),
        }),
      ),
    }),
    (context) =>
      context.json(
        { assignments: listAssignments(context.var.db, matrixFromRoute(context), context.req.valid("query").id) },
        200,
      ),
  )
  .openapi(
    createRoute({
      method: "put",
      path: "/matrices/{slug}/member",
      summary: "Add or change one member. With isNew, an id that is taken is refused",
      ...needs("members:edit"),
      request: {
        params: matrixParams,
        body: jsonBody(
          z.strictObject({
            id: keySchema,
            name: optionalText,
            email: optionalText,
            roles: z.array(keySchema),
            isNew: z.boolean().optional(),
          }),
        ),
      },
      responses: doneReply,
    }),
    (context) => {
      const { id, name, email, roles, isNew } = context.req.valid("json");
      const after = { id, name: name || undefined, email: email || undefined, roles };
      saveMember(context.var.db, context.var.account, context.req.valid("param").slug, { id, after, isNew });
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "delete",
      path: "/matrices/{slug}/member",
      summary: "Remove one member; their past stays",
      ...needs("members:edit"),
      request: { params: matrixParams, query },
      responses: doneReply,
    }),
    (context) => {
      saveMember(context.var.db, context.var.account, context.req.valid("param").slug, context.req.valid("query"));
      return context.json({}, 200);
    },
  );
