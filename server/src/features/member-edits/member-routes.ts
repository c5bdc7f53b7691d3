import { createRoute, z } from "@hono/zod-openapi";
import { keySchema } from "@rolegrid/shared/matrix/key";
import { LIMITS } from "@rolegrid/shared/matrix/limits";
import { doneReply, jsonBody, jsonReply, matrixParams, routes } from "../../platform/http/routing";
import { timeJson, whereAndUntilJson } from "../../platform/http/schemas";
import { matrixFromRoute } from "../matrices/matrix-param";
import { listAssignments } from "../members/assignment-history";
import { saveMember } from "../members/save-members";
import { locationInput } from "../members/schemas";
import { needs } from "../permissions/needs";
import { draftIdJson, openDraftMatrix } from "./open-draft";

// An id can contain any character, so it is sent in the query or the body, not in the path.
const query = z.object({ id: z.string() });
const optionalText = z.string().trim().max(500).optional();

export const singleMemberRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/member/assignments",
      summary: "When a member got and lost each role, in each location",
      ...needs("matrix:read"),
      request: { params: matrixParams, query },
      responses: jsonReply(
        "Oldest first.",
        z.object({
          assignments: z.array(
            z.object({ role: z.string(), ...whereAndUntilJson, addedAt: timeJson, removedAt: timeJson.nullable() }),
          ),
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
            scopedRoles: z
              .array(z.strictObject({ role: keySchema, scope: locationInput, until: z.string().max(100).optional() }))
              .max(LIMITS.scopedAssignments)
              .optional()
              .openapi({ description: "Left out, the member keeps those that they have. An empty list removes them." }),
            draft: draftIdJson,
            isNew: z.boolean().optional(),
          }),
        ),
      },
      responses: doneReply,
    }),
    (context) => {
      const { id, name, email, roles, scopedRoles, isNew, draft: draftId } = context.req.valid("json");
      const { db, account } = context.var;
      const stored = matrixFromRoute(context);
      const after = { id, name: name || undefined, email: email || undefined, roles, scopedRoles };
      saveMember(db, account, stored.slug, { id, after, isNew, draft: openDraftMatrix(db, stored, draftId) });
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
