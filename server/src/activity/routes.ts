import { createRoute, z } from "@hono/zod-openapi";
import { and, desc, eq, lt } from "drizzle-orm";
import { activity, matrices } from "../db/schema";
import { jsonReply, routes, wholeNumber } from "../http/routing";
import { timeJson } from "../http/schemas";

const entryJson = z
  .object({
    id: z.number(),
    at: timeJson,
    actorId: z.string().nullable(),
    actorName: z.string(),
    action: z.string(),
    matrix: z.string().nullable(),
    details: z.record(z.string(), z.unknown()),
  })
  .openapi("ActivityEntry");

export const activityRoutes = routes().openapi(
  createRoute({
    method: "get",
    path: "/activity",
    summary: "What was done, newest first",
    request: {
      query: z.object({
        matrix: z.string().optional(),
        before: wholeNumber.optional(),
        limit: wholeNumber.max(1000).default(100),
      }),
    },
    responses: jsonReply(
      "A page of entries. For the next, pass the last id as `before`.",
      z.object({ entries: z.array(entryJson) }),
    ),
  }),
  (context) => {
    const { matrix, before, limit } = context.req.valid("query");
    const { id, at, actorId, actorName, action, details } = activity;
    const entries = context.var.store
      .select({ id, at, actorId, actorName, action, matrix: matrices.slug, details })
      .from(activity)
      .leftJoin(matrices, eq(matrices.id, activity.matrixId))
      .where(
        and(
          matrix === undefined ? undefined : eq(matrices.slug, matrix),
          before === undefined ? undefined : lt(id, before),
        ),
      )
      .orderBy(desc(id))
      .limit(limit)
      .all();
    return context.json({ entries }, 200);
  },
);
