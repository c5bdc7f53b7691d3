import { z } from "@hono/zod-openapi";
import { authorshipJson } from "../../../platform/http/schemas";

export const followUpJson = z
  .object({
    id: z.number(),
    kind: z.enum(["emergency", "rollback"]),
    environment: z.string().nullable(),
    fromVersion: z.number(),
    toVersion: z.number(),
    reason: z.string(),
    ...authorshipJson,
    review: z.object({ ...authorshipJson, text: z.string() }).nullable(),
    waitingForMe: z.boolean(),
  })
  .openapi("FollowUp", { description: "An emergency publish or a rollback, which is reviewed afterwards." });
