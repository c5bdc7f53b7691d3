import { createRoute, z } from "@hono/zod-openapi";
import { cachedJson } from "../../platform/http/cached-json";
import { pageOf, pageQuery } from "../../platform/http/paging";
import { jsonBody, jsonReply, matrixParams, routes, wholeNumber } from "../../platform/http/routing";
import { locationJson, timeJson } from "../../platform/http/schemas";
import { matrixFromRoute } from "../matrices/matrix-param";
import { needs } from "../permissions/needs";
import { findLocations } from "./locations";
import { roleSetsOf } from "./role-set-store";
import { locationInput, memberJson, scopedRolesJson } from "./schemas";
import { countMembers, findMembers } from "./store";

export const memberRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/role-sets",
      summary: "Each set of roles that members hold, now or at a past moment",
      ...needs("matrix:read"),
      request: { params: matrixParams, query: pageQuery().extend({ at: wholeNumber.optional() }) },
      responses: jsonReply(
        "The sets.",
        z.object({
          roleSets: z.array(
            z.object({
              id: z.number(),
              roles: z.array(z.string()).readonly(),
              scopedRoles: scopedRolesJson
                .readonly()
                .optional()
                .openapi({ description: "With numbers in place of the ids." }),
              size: z.number(),
            }),
          ),
        }),
      ),
    }),
    (context) => {
      const { at, ...page } = context.req.valid("query");
      const [{ db }, stored] = [context.var, matrixFromRoute(context)];
      // Use a time in the past, so that a load that finishes during this request changes neither the key nor the sets.
      const moment = Math.min(at ?? Infinity, stored.membersChangedAt ?? 0);
      const key = `role sets ${stored.id} ${moment} ${page.offset} ${page.limit}`;
      return cachedJson(context, key, () => ({ roleSets: pageOf(roleSetsOf(db, stored, moment), page) }));
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/members/search",
      summary: "Find members. It changes nothing; it is a POST because the list of role sets can be long",
      ...needs("matrix:read"),
      request: {
        params: matrixParams,
        body: jsonBody(
          z.strictObject({
            text: z.string().optional(),
            id: z.string().optional(),
            roleSets: z.array(z.int()).optional(),
            location: locationInput.optional(),
            at: timeJson.optional(),
            offset: z.int().min(0).default(0),
            limit: z.int().min(0).max(20_000).default(100),
          }),
        ),
      },
      responses: jsonReply(
        "A page of members, in order of name.",
        z.object({ total: z.number(), members: z.array(memberJson) }),
      ),
    }),
    (context) => {
      const { db } = context.var;
      const stored = matrixFromRoute(context);
      const { offset, limit, ...filter } = context.req.valid("json");
      return context.json(
        { total: countMembers(db, stored, filter), members: findMembers(db, stored, filter, { offset, limit }) },
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/locations",
      summary: "The organisations, projects and other locations in which members hold roles, now or at a past moment",
      ...needs("matrix:read"),
      request: {
        params: matrixParams,
        query: pageQuery(100).extend({ text: z.string().max(1000).optional(), at: wholeNumber.optional() }),
      },
      responses: jsonReply(
        "A page, in order of name. `members` counts those with an assignment in the location or inside it.",
        z.object({ total: z.number(), locations: z.array(z.object({ scope: locationJson, members: z.number() })) }),
      ),
    }),
    (context) => {
      const query = context.req.valid("query");
      const found = findLocations(context.var.db, matrixFromRoute(context), query);
      return context.json({ total: found.length, locations: pageOf(found, query) }, 200);
    },
  );
