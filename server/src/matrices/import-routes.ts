import { createRoute, z } from "@hono/zod-openapi";
import { importMatrix } from "@rolegrid/shared/import/import-matrix";
import {
  fileBody,
  fileNameQuery,
  jsonReply,
  matrixIn,
  matrixParams,
  needs,
  routes,
  uploadedFile,
  warningsSchema,
} from "../http/routing";
import { matrixJson, shortText } from "../http/schemas";
import { importIntoStore } from "./import-into-store";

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
      request: { query: z.object({ fileName: fileNameQuery }), body: fileBody },
      responses: jsonReply(
        "What was understood.",
        z.object({ matrix: matrixJson, complete: z.boolean(), warnings: warningsSchema }),
      ),
    }),
    async (context) =>
      context.json(await importMatrix(await uploadedFile(context, context.req.valid("query").fileName)), 200),
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/import",
      summary: "Create a matrix from a file",
      ...needs("matrix:create"),
      request: { query: z.object({ fileName: fileNameQuery, name: shortText.optional() }), body: fileBody },
      responses: storedJson,
    }),
    async (context) => {
      const { fileName, name } = context.req.valid("query");
      const { matrix, complete, warnings } = await importMatrix(await uploadedFile(context, fileName));
      const imported = { matrix: { ...matrix, name: name ?? matrix.name }, complete };
      return context.json(
        { ...importIntoStore(context.var.store, context.var.account, imported, { fileName }), warnings },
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
      request: { params: matrixParams, query: z.object({ fileName: fileNameQuery }), body: fileBody },
      responses: storedJson,
    }),
    async (context) => {
      const { slug } = matrixIn(context);
      const { fileName } = context.req.valid("query");
      const imported = await importMatrix(await uploadedFile(context, fileName));
      const stored = importIntoStore(context.var.store, context.var.account, imported, { slug, fileName });
      return context.json({ ...stored, warnings: [...imported.warnings, ...stored.warnings] }, 200);
    },
  );
