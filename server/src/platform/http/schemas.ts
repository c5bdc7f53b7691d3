import { z } from "@hono/zod-openapi";
import type { Access } from "@rolegrid/shared/access/access";
import { editSchema } from "@rolegrid/shared/edits/edit-schema";
import type { Matrix } from "@rolegrid/shared/matrix/schema";

// The engine's own schemas check these. They use checks that OpenAPI cannot express, so it gets a description.

/** Without a check, the document would call such a field optional. */
const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

export const matrixJson = z
  .custom<Matrix>(isGiven)
  .openapi("Matrix", { type: "object", description: "A rolegrid/1 matrix, as /matrix.schema.json describes it." });

export const editJson = z
  .unknown()
  .pipe(editSchema)
  .openapi("Edit", {
    type: "object",
    description:
      "Its type, with that type's fields: set-cell (resource, role, cell; null inherits), add (list, item), update (list, key, fields; null clears one), remove (list, key), order (list, keys) or describe (name, description). A list is roles, conditions, resources or rules.",
    example: { type: "set-cell", resource: "world:delete", role: "user", cell: ["own"] },
  });

export const accessJson = z
  .custom<Access>(isGiven)
  .openapi("Access", { type: ["string", "array"], description: '"allow", "deny" or a sorted list of condition keys.' });

export const timeJson = z.number().openapi({ description: "Milliseconds since 1970." });

export const authorshipJson = { authorId: z.string().nullable(), authorName: z.string(), createdAt: timeJson };

export const editorsJson = z
  .array(z.object({ id: z.string().nullable(), name: z.string() }))
  .openapi({ description: "An id of null is an edit made straight on the data folder." });

const newcomersJson = z.object({
  visitorLosses: z.number(),
  visitorGains: z.number(),
  newUserLosses: z.number(),
  newUserGains: z.number(),
});

export const changeRequestJson = z
  .object({
    ...authorshipJson,
    text: z.string(),
    outdated: z.boolean().openapi({ description: "An outdated request does not block publishing." }),
  })
  .openapi("ChangeRequest");

export const signOffJson = z
  .object({
    ...authorshipJson,
    reason: z.string(),
    membersAt: timeJson.nullable(),
    membersLosing: z.number(),
    membersGaining: z.number(),
    ...newcomersJson.partial().shape,
  })
  .openapi("Approval");

export const membersAtJson = timeJson
  .nullable()
  .optional()
  .openapi({ description: "The matrix's membersChangedAt when you looked at the impact." });

export const versionJson = z
  .object({
    number: z.number(),
    title: z.string(),
    reason: z.string(),
    ...authorshipJson,
    contentHash: z.string(),
    hash: z.string(),
    previousHash: z.string().nullable(),
    roleCount: z.number(),
    resourceCount: z.number(),
    cellsChanged: z.number(),
    membersLosing: z.number(),
    membersGaining: z.number(),
    provenance: z.object({
      draftId: z.string().nullable(),
      editors: editorsJson,
      approvalsNeeded: z.number(),
      approvals: z.array(signOffJson),
      emergency: z.boolean(),
      changeRequests: z
        .array(changeRequestJson)
        .optional()
        .openapi({ description: "The requests for changes that it was published over." }),
      newcomers: newcomersJson.optional().openapi({ description: "What visitors and new users gain and lose." }),
    }),
  })
  .openapi("Version");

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

export const shortText = z.string().trim().min(1).max(200);
export const longText = z.string().trim().max(5000);
