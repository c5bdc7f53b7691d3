import { createRoute, z } from "@hono/zod-openapi";
import { jsonBody, jsonReply, routes } from "../../../platform/http/routing";
import { longText } from "../../../platform/http/schemas";
import { versionJson } from "../../matrices/schemas";
import { needs } from "../../permissions/needs";
import { draftParams, membersAtJson } from "../drafts/schemas";
import { publishDraft } from "./publish";

export const publishRoutes = routes().openapi(
  createRoute({
    method: "post",
    path: "/matrices/{slug}/drafts/{id}/publish",
    summary:
      "Publish the revision that was reviewed. Refused with 409 if it lacks approvals, or no longer does what was seen",
    ...needs("change:publish"),
    request: {
      params: draftParams,
      body: jsonBody(
        z.strictObject({
          reason: longText.min(1),
          revision: z.int(),
          membersAt: membersAtJson,
          emergency: z
            .boolean()
            .optional()
            .openapi({ description: "Admins only: without the approvals, to be reviewed afterwards." }),
        }),
      ),
    },
    responses: jsonReply("The new version.", versionJson),
  }),
  (context) => {
    const { slug, id } = context.req.valid("param");
    return context.json(publishDraft(context.var.db, context.var.account, slug, id, context.req.valid("json")), 200);
  },
);
