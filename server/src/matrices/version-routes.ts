import { createRoute, z } from "@hono/zod-openapi";
import { restoreVersion } from "../changes/restore";
import { jsonReply, matrixIn, matrixParams, routes, wholeNumber } from "../http/routing";
import { accessJson, draftJson, matrixJson, versionJson } from "../http/schemas";
import { exportDownload, exportQuery } from "./export-download";
import { historyOfCell, listVersions, loadVersion, versionAt } from "./versions";

const versionParams = matrixParams.extend({ number: wholeNumber });

export const versionRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/version-at",
      summary: "Which version was the newest at a moment",
      request: { params: matrixParams, query: z.object({ at: wholeNumber }) },
      responses: jsonReply("Null before the first.", z.object({ number: z.number().nullable() })),
    }),
    (context) =>
      context.json({ number: versionAt(context.var.store, matrixIn(context), context.req.valid("query").at) }, 200),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/versions",
      summary: "List versions, newest first",
      request: {
        params: matrixParams,
        query: z.object({ from: wholeNumber.optional(), limit: wholeNumber.max(1000).default(50) }),
      },
      responses: jsonReply("The versions from number `from` downwards.", z.object({ versions: z.array(versionJson) })),
    }),
    (context) =>
      context.json({ versions: listVersions(context.var.store, matrixIn(context), context.req.valid("query")) }, 200),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/versions/{number}",
      summary: "One version, whole",
      request: { params: versionParams },
      responses: jsonReply("The version.", z.object({ version: versionJson, matrix: matrixJson })),
    }),
    (context) =>
      context.json(loadVersion(context.var.store, matrixIn(context), context.req.valid("param").number), 200),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/versions/{number}/export",
      summary: "Download a version",
      request: {
        params: versionParams,
        query: exportQuery,
      },
      responses: { 200: { description: "The file." } },
    }),
    async (context) => {
      const { number } = context.req.valid("param");
      const file = await exportDownload(context.var.store, matrixIn(context), number, context.req.valid("query"));
      return context.body(file.bytes, 200, {
        "Content-Type": file.mediaType,
        "Content-Disposition": `attachment; filename="${file.fileName}"`,
      });
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/versions/{number}/restore",
      summary: "Open a draft that brings this version back",
      request: { params: versionParams },
      responses: jsonReply("The new draft.", draftJson),
    }),
    (context) =>
      context.json(
        restoreVersion(context.var.store, context.var.account, matrixIn(context), context.req.valid("param").number),
        200,
      ),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/cell-history",
      summary: "The versions that changed one role's access to one resource",
      request: { params: matrixParams, query: z.object({ role: z.string(), resource: z.string() }) },
      responses: jsonReply(
        "Newest first.",
        z.object({ history: z.array(z.object({ version: versionJson, access: accessJson })) }),
      ),
    }),
    (context) =>
      context.json({ history: historyOfCell(context.var.store, matrixIn(context), context.req.valid("query")) }, 200),
  );
