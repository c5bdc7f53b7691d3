import { createRoute, z } from "@hono/zod-openapi";
import { pageOf, pageQuery } from "../../platform/http/paging";
import {
  fileBody,
  fileNameQuery,
  jsonBody,
  jsonReply,
  matrixAndIdParams,
  matrixParams,
  routes,
  takesLong,
  uploadedFile,
  warningsSchema,
} from "../../platform/http/routing";
import { timeJson } from "../../platform/http/schemas";
import { matrixFromRoute } from "../matrices/matrix-param";
import { listLoads } from "../members/load-history";
import { loadMembers } from "../members/load-members";
import { LOAD_MODES } from "../members/member-changes";
import { countsJson, memberJson, previewJson } from "../members/schemas";
import { previewUndo, undoLoad } from "../members/undo-load";
import { needs } from "../permissions/needs";
import { draftIdJson, openDraftMatrix } from "./open-draft";

const digestJson = z.string().max(64);
const changesJson = z.array(z.object({ before: memberJson.optional(), after: memberJson.optional() }));

const loadJson = countsJson.extend({
  id: z.number(),
  at: timeJson,
  actorName: z.string(),
  kind: z.enum([...LOAD_MODES, "undo"]),
  source: z.string(),
  isUndone: z.boolean(),
});

export const memberLoadRoutes = routes()
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/members/import",
      summary: "Load members from a file; with preview, only say what that would change",
      description: "A file that says that it is one page of a longer list can only be merged.",
      ...needs("members:edit"),
      ...takesLong,
      request: {
        params: matrixParams,
        query: z.object({
          fileName: fileNameQuery,
          mode: z.enum(LOAD_MODES).default("replace"),
          preview: z.enum(["true", "false"]).default("false"),
          digest: digestJson.optional(),
          draft: draftIdJson,
        }),
        body: fileBody,
      },
      responses: jsonReply(
        "What changed. A role that the matrix lacks is kept, and named in a warning.",
        previewJson.extend({ warnings: warningsSchema }),
      ),
    }),
    async (context) => {
      const { db, account } = context.var;
      const stored = matrixFromRoute(context);
      const { fileName, mode, preview, digest, draft: draftId } = context.req.valid("query");
      const draft = openDraftMatrix(db, stored, draftId);
      const file = await uploadedFile(context, fileName);
      return context.json(
        await loadMembers(db, account, stored, file, { mode, digest, draft, isPreview: preview === "true" }),
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/member-loads",
      summary: "The loads of members, and the undos of loads",
      ...needs("members:edit"),
      request: { params: matrixParams, query: pageQuery() },
      responses: jsonReply("Newest first.", z.object({ loads: z.array(loadJson) })),
    }),
    (context) => {
      const loads = pageOf(listLoads(context.var.db, matrixFromRoute(context)), context.req.valid("query"));
      return context.json({ loads: loads.map(({ revision: _, ...load }) => load) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/member-loads/{id}/undo",
      summary: "What undoing a load would change",
      ...needs("members:edit"),
      ...takesLong,
      request: { params: matrixAndIdParams },
      responses: jsonReply(
        "In each change, `before` is the member now and `after` the member before the load.",
        previewJson.extend({
          restored: changesJson.openapi({ description: "The first 1,000 who come back or change back." }),
          skipped: z
            .object({ total: z.number(), changes: changesJson })
            .openapi({ description: "Left alone, because they were changed again after the load. The first 1,000." }),
        }),
      ),
    }),
    (context) =>
      context.json(previewUndo(context.var.db, matrixFromRoute(context), context.req.valid("param").id), 200),
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/member-loads/{id}/undo",
      summary: "Undo a load, exactly as previewed",
      ...needs("members:edit"),
      ...takesLong,
      request: { params: matrixAndIdParams, body: jsonBody(z.strictObject({ digest: digestJson })) },
      responses: jsonReply("What changed.", countsJson),
    }),
    async (context) => {
      const { db, account } = context.var;
      const { digest } = context.req.valid("json");
      return context.json(
        await undoLoad(db, account, matrixFromRoute(context), context.req.valid("param").id, digest),
        200,
      );
    },
  );
