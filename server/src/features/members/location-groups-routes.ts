import { createRoute, z } from "@hono/zod-openapi";
import { locationKey } from "@rolegrid/shared/access/locations";
import { jsonBody, jsonReply, matrixParams, routes } from "../../platform/http/routing";
import { locationJson, timeJson } from "../../platform/http/schemas";
import { matrixFromRoute } from "../matrices/matrix-param";
import { needs } from "../permissions/needs";
import { firstMembers, groupByLocation } from "./location-groups";
import { locationInput, memberJson } from "./schemas";

const MAX_PAGE = 20_000;

const selectedSet = z.strictObject({
  id: z.int(),
  assignments: z.array(z.int().min(0)).openapi({ description: "Positions in the role set's scopedRoles." }),
  global: z.boolean().default(false).openapi({ description: "Whether its members also count in the global location." }),
});

const groupJson = z.object({
  scope: locationJson,
  size: z.number(),
  members: z.array(memberJson.pick({ id: true, name: true, email: true }).extend({ locations: z.array(locationJson) })),
});

export const locationGroupRoutes = routes().openapi(
  createRoute({
    method: "post",
    path: "/matrices/{slug}/members/by-location",
    summary: "Group the members of some role sets by the outermost scope of chosen assignments. It changes nothing",
    ...needs("matrix:read"),
    request: {
      params: matrixParams,
      body: jsonBody(
        z.strictObject({
          roleSets: z.array(selectedSet),
          at: timeJson.optional(),
          without: z.array(z.string()).default([]).openapi({ description: "Ids of members to leave out." }),
          only: locationInput.optional(),
          limit: z.int().min(0).max(MAX_PAGE).default(100),
          names: z.int().min(0).max(MAX_PAGE).default(5).openapi({ description: "Members to list in each group." }),
        }),
      ),
    },
    responses: jsonReply(
      "The global group, and then the largest.",
      z.object({ total: z.number(), groups: z.array(groupJson) }),
    ),
  }),
  (context) => {
    const { only, limit, names, ...selection } = context.req.valid("json");
    const matching = groupByLocation(context.var.db, matrixFromRoute(context), selection).filter(
      ({ scope }) => !only || locationKey(scope) === locationKey(only),
    );
    const groups = matching
      .slice(0, limit)
      .map((group) => ({ scope: group.scope, size: group.members.length, members: firstMembers(group, names) }));
    return context.json({ total: matching.length, groups }, 200);
  },
);
