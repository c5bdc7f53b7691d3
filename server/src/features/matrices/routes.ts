import { createRoute, z } from "@hono/zod-openapi";
import { cachedJson } from "../../platform/http/cached-json";
import { pageOf, pageQuery } from "../../platform/http/paging";
import { jsonReply, matrixParams, routes, takesLong, wholeNumber } from "../../platform/http/routing";
import { needs } from "../permissions/needs";
import { exportQuery } from "./export-download";
import { matrixFromRoute } from "./matrix-param";
import { accessJson, matrixJson, versionJson, versionParams } from "./schemas";
import { exportReply, sendExport } from "./send-export";
import { listVersions, versionAt } from "./version-store";
import { hashOfVersion, historyOfResource, loadVersion, requireVersion } from "./versions";

export const versionRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/version-at",
      summary: "Which version was the newest at a moment",
      ...needs("matrix:read"),
      request: { params: matrixParams, query: z.object({ at: wholeNumber }) },
      responses: jsonReply("Null before the first.", z.object({ number: z.number().nullable() })),
    }),
    (context) =>
      context.json({ number: versionAt(context.var.db, matrixFromRoute(context), context.req.valid("query").at) }, 200),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/versions",
      summary: "List versions, newest first",
      ...needs("matrix:read"),
      request: {
        params: matrixParams,
        query: z.object({ from: wholeNumber.optional(), limit: wholeNumber.max(1000).default(50) }),
      },
      responses: jsonReply("The versions from number `from` downwards.", z.object({ versions: z.array(versionJson) })),
    }),
    (context) =>
      context.json(
        { versions: listVersions(context.var.db, matrixFromRoute(context), context.req.valid("query")) },
        200,
      ),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/versions/{number}",
      summary: "One version, whole, by its number or as `newest`",
      ...needs("matrix:read"),
      request: { params: matrixParams.extend({ number: z.literal("newest").or(wholeNumber) }) },
      responses: jsonReply("The version.", z.object({ version: versionJson, matrix: matrixJson })),
    }),
    (context) => {
      const { number } = context.req.valid("param");
      const [{ db }, stored] = [context.var, matrixFromRoute(context)];
      const version = requireVersion(db, stored, number === "newest" ? undefined : number);
      // The cache key is a fresh hash, because the stored one stays the same when an erasure rewrites the version.
      return cachedJson(context, `version ${hashOfVersion(version)}`, () => loadVersion(db, stored, version.number));
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/versions/{number}/export",
      summary: "Download a version",
      ...needs("matrix:export"),
      ...takesLong,
      request: {
        params: versionParams,
        query: exportQuery,
      },
      responses: exportReply,
    }),
    (context) => sendExport(context, context.req.valid("param").number, context.req.valid("query")),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/resource-history",
      summary: "The versions that changed who has a resource, or one role's access to it",
      ...needs("matrix:read"),
      request: {
        params: matrixParams,
        query: pageQuery().extend({ resource: z.string(), role: z.string().optional() }),
      },
      responses: jsonReply(
        "Newest first, each with the access that it gave to the roles that it changed.",
        z.object({
          history: z.array(
            z.object({ version: versionJson, cells: z.array(z.object({ role: z.string(), access: accessJson })) }),
          ),
        }),
      ),
    }),
    (context) => {
      const query = context.req.valid("query");
      return context.json(
        { history: pageOf(historyOfResource(context.var.db, matrixFromRoute(context), query), query) },
        200,
      );
    },
  );
