import { z } from "@hono/zod-openapi";
import type { Access } from "@rolegrid/shared/access/access";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { matrixParams, wholeNumber } from "../../platform/http/routing";
import { authorshipJson, timeJson } from "../../platform/http/schemas";

// OpenAPI cannot express the checks on a matrix or an access value, so the API reference only describes them.

/** Without a check, the document would call such a field optional. */
const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

export const matrixJson = z
  .custom<Matrix>(isGiven)
  .openapi("Matrix", { type: "object", description: "A rolegrid/1 matrix, as /matrix.schema.json describes it." });

export const accessJson = z
  .custom<Access>(isGiven)
  .openapi("Access", { type: ["string", "array"], description: '"allow", "deny" or a sorted list of condition keys.' });

export const editorsJson = z
  .array(z.object({ id: z.string().nullable(), name: z.string() }))
  .openapi({ description: "An id of null is an edit made straight on the data folder." });

const newcomersJson = z.object({
  visitorLosses: z.number(),
  visitorGains: z.number(),
  newUserLosses: z.number(),
  newUserGains: z.number(),
});

export const requestedChangesJson = z
  .object({
    ...authorshipJson,
    text: z.string(),
    outdated: z.boolean().openapi({ description: "An outdated request does not block publishing." }),
  })
  .openapi("ChangeRequest");

export const approvalJson = z
  .object({
    ...authorshipJson,
    reason: z.string(),
    membersAt: timeJson.nullable(),
    membersLosing: z.number(),
    membersGaining: z.number(),
    ...newcomersJson.partial().shape,
  })
  .openapi("Approval");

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
      approvals: z.array(approvalJson),
      emergency: z.boolean(),
      changeRequests: z
        .array(requestedChangesJson)
        .optional()
        .openapi({ description: "The requests for changes that it was published over." }),
      newcomers: newcomersJson.optional().openapi({ description: "What visitors and new users gain and lose." }),
    }),
  })
  .openapi("Version");

export const versionParams = matrixParams.extend({ number: wholeNumber });
