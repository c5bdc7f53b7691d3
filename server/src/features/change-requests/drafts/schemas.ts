import { z } from "@hono/zod-openapi";
import { editSchema } from "@rolegrid/shared/edits/edit-schema";
import { matrixParams } from "../../../platform/http/routing";
import { authorshipJson, timeJson } from "../../../platform/http/schemas";

export const draftParams = matrixParams.extend({ id: z.string() });

export const editJson = z
  .unknown()
  .pipe(editSchema)
  .openapi("Edit", {
    type: "object",
    description:
      "Its type, with that type's fields: set-cell (resource, role, cell; null inherits), add (list, item), update (list, key, fields; null clears one), remove (list, key), order (list, keys) or describe (name, description). A list is roles, conditions, resources or rules.",
    example: { type: "set-cell", resource: "world:delete", role: "user", cell: ["own"] },
  });

export const draftJson = z
  .object({
    id: z.string(),
    title: z.string(),
    status: z.enum(["open", "published", "discarded"]),
    baseVersion: z.number(),
    revision: z.number(),
    approvalsNeeded: z.number(),
    reason: z.string(),
    reviewRequestedAt: timeJson.nullable(),
    publishedVersion: z.number().nullable(),
    ...authorshipJson,
    updatedAt: timeJson,
  })
  .openapi("Draft");

export const membersAtJson = timeJson
  .nullable()
  .optional()
  .openapi({ description: "The matrix's membersChangedAt when you looked at the impact." });
