import { createRoute, z } from "@hono/zod-openapi";
import { mappingSchema } from "@rolegrid/shared/import/mapping";
import { fileNameQuery, jsonReply, matrixParams, routes, takesLong, warningsSchema } from "../../platform/http/routing";
import { shortText } from "../../platform/http/schemas";
import { matrixFromRoute } from "../matrices/matrix-param";
import { matrixJson } from "../matrices/schemas";
import { needs } from "../permissions/needs";
import { importIntoStore } from "./store-import";
import { importBody, importUpload } from "./upload";

const storedJson = jsonReply(
  "Where the import went, and each guess that it made.",
  z.object({
    slug: z.string(),
    outcome: z.enum(["created", "drafted", "unchanged"]),
    draftId: z.string().nullable(),
    warnings: warningsSchema,
  }),
);

export const importRoutes = routes()
  .openapi(
    createRoute({
      method: "post",
      path: "/import/preview",
      summary: "Read a file without storing anything",
      ...needs("matrix:list"),
      ...takesLong,
      request: { query: z.object({ fileName: fileNameQuery }), body: importBody },
      responses: jsonReply(
        "What was understood.",
        z.object({ matrix: matrixJson, complete: z.boolean(), warnings: warningsSchema }),
      ),
    }),
    async (context) => {
      const { matrix, complete, warnings } = await importUpload(context, context.req.valid("query").fileName);
      return context.json({ matrix, complete, warnings }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/import",
      summary: "Create a matrix from a file",
      ...needs("matrix:create"),
      ...takesLong,
      request: {
        query: z.object({
          fileName: fileNameQuery,
          name: shortText.optional(),
          slug: z
            .string()
            .optional()
            .openapi({ description: "Made from the name unless given. One that is taken is refused." }),
        }),
        body: importBody,
      },
      responses: storedJson,
    }),
    async (context) => {
      const { fileName, name, slug } = context.req.valid("query");
      const { matrix, warnings, ...read } = await importUpload(context, fileName);
      const imported = { ...read, matrix: { ...matrix, name: name ?? matrix.name } };
      return context.json(
        {
          ...importIntoStore(context.var.db, context.var.account, imported, { fileName, slug, mustBeNew: true }),
          warnings,
        },
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/import",
      summary: "Open a draft with what a file changes",
      ...needs("draft:edit"),
      ...takesLong,
      request: { params: matrixParams, query: z.object({ fileName: fileNameQuery }), body: importBody },
      responses: storedJson,
    }),
    async (context) => {
      const { slug, importMapping } = matrixFromRoute(context);
      const { fileName } = context.req.valid("query");
      const imported = await importUpload(context, fileName, importMapping);
      const stored = importIntoStore(context.var.db, context.var.account, imported, { slug, fileName });
      return context.json({ ...stored, warnings: [...imported.warnings, ...stored.warnings] }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/import",
      summary: "The corrections that the next import starts from",
      ...needs("draft:edit"),
      request: { params: matrixParams },
      responses: jsonReply("Empty if there are none.", z.object({ mapping: mappingSchema })),
    }),
    (context) => context.json({ mapping: matrixFromRoute(context).importMapping ?? {} }, 200),
  );
