import { createRoute, z } from "@hono/zod-openapi";
import { jsonReply, matrixParams, routes, wholeNumber } from "../../platform/http/routing";
import { locationJson, timeJson } from "../../platform/http/schemas";
import { matrixFromRoute } from "../matrices/matrix-param";
import { needs } from "../permissions/needs";
import { denialReport, driftReport } from "./drift";
import { recentUseOfLosses } from "./losses";
import { usedGrants } from "./recent-use";

const periodJson = z.object({ days: z.number(), loggedDays: z.number() });
const groupsJson = z.array(
  z
    .object({
      permission: z.string(),
      allowed: z.boolean(),
      version: z.number(),
      total: z.number(),
      people: z.number(),
      names: z.array(z.string()),
      locations: z.array(locationJson).optional(),
    })
    .openapi("Decisions"),
);
const read = { ...needs("matrix:read"), request: { params: matrixParams } };

export const usageRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/usage/losses",
      summary: "Of today's members who lose something by a draft, or between two versions, those who used it lately",
      ...needs("matrix:read"),
      request: {
        params: matrixParams,
        query: z.object({ draft: z.string().optional(), from: wholeNumber.optional(), to: wholeNumber.optional() }),
      },
      responses: jsonReply(
        "`used` is null where the log cannot say. `users` are the 200 most recent.",
        z.object({
          period: periodJson,
          losses: z.array(
            z.object({
              resource: z.string(),
              losing: z.number(),
              used: z.number().nullable(),
              strangers: z.number(),
              users: z.array(z.object({ id: z.string(), name: z.string().optional(), lastAt: timeJson })),
            }),
          ),
        }),
      ),
    }),
    (context) =>
      context.json(recentUseOfLosses(context.var.db, matrixFromRoute(context), context.req.valid("query")), 200),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/usage/grants",
      summary: "Each permission that was used lately, with its users' roles",
      ...read,
      responses: jsonReply(
        "`used` is null where the log cannot say.",
        z.object({
          period: periodJson,
          used: z
            .array(
              z.object({
                permission: z.string(),
                roles: z.array(z.string()),
                byVisitor: z.boolean(),
                byStranger: z.boolean(),
              }),
            )
            .nullable(),
        }),
      ),
    }),
    (context) => context.json(usedGrants(context.var.db, matrixFromRoute(context)), 200),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/usage/denials",
      summary: "Denials per day, production's deployments, and the denials that the last one explains",
      ...read,
      responses: jsonReply(
        "Days without any decision are left out.",
        z.object({
          environment: z.string().nullable(),
          days: z.array(z.object({ day: z.string(), denials: z.number() })),
          deployments: z.array(z.object({ version: z.number(), start: timeJson })),
          explained: groupsJson,
        }),
      ),
    }),
    (context) => context.json(denialReport(context.var.db, matrixFromRoute(context)), 200),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/usage/drift",
      summary: "Logged decisions that the version in production at the time would not have made",
      ...read,
      responses: jsonReply(
        "Wrongly allowed first. `since` is the first deployment: nothing earlier can be judged.",
        z.object({ since: timeJson.nullable(), drift: groupsJson }),
      ),
    }),
    (context) => context.json(driftReport(context.var.db, matrixFromRoute(context)), 200),
  );
