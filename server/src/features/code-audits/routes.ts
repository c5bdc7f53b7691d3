import { createRoute, z } from "@hono/zod-openapi";
import { addItem } from "@rolegrid/shared/edits/edit";
import { InputError } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Context } from "hono";
import { finalizeReport } from "../../analyzer/finalize-report";
import { resourcesToAdd } from "../../analyzer/matrix/first-matrix";
import { reportSchema } from "../../analyzer/report";
import {
  type AppEnv,
  fileBody,
  jsonBody,
  jsonReply,
  matrixAndIdParams,
  matrixParams,
  routes,
  uploadedFile,
} from "../../platform/http/routing";
import { authorshipJson, shortText } from "../../platform/http/schemas";
import { openDraft } from "../change-requests/drafts";
import { matrixIn } from "../matrices/matrix-param";
import { loadVersion } from "../matrices/versions";
import { needs } from "../permissions/needs";
import { auditZip } from "./audit-zip";
import { listReports, loadReport, saveReport } from "./stored-reports";

const savedReply = jsonReply("The stored report.", z.object({ id: z.number() }));

function newestMatrix(context: Context<AppEnv>): Matrix {
  const stored = matrixIn(context);
  return loadVersion(context.var.db, stored, stored.newestVersion).matrix;
}

export const codeAuditRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/audits",
      summary: "The reports of code audits",
      ...needs("matrix:read"),
      request: { params: matrixParams },
      responses: jsonReply(
        "Newest first.",
        z.object({
          reports: z.array(
            z.object({
              id: z.number(),
              name: z.string(),
              routeCount: z.number(),
              findingCount: z.number(),
              ...authorshipJson,
            }),
          ),
        }),
      ),
    }),
    (context) => context.json({ reports: listReports(context.var.db, matrixIn(context)) }, 200),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/audits/{id}",
      summary: "A report, and what has changed since the one before",
      ...needs("matrix:read"),
      request: { params: matrixAndIdParams },
      responses: jsonReply(
        "missingResources counts the resources that the newest version lacks.",
        z.object({
          report: reportSchema,
          previousId: z.number().nullable(),
          mended: reportSchema.shape.findings,
          missingResources: z.number(),
        }),
      ),
    }),
    (context) => {
      const loaded = loadReport(context.var.db, matrixIn(context), context.req.valid("param").id);
      return context.json(
        { ...loaded, missingResources: resourcesToAdd(loaded.report, newestMatrix(context)).length },
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/audits",
      summary: "Keep the report of rolegrid audit --json",
      ...needs("draft:edit"),
      request: { params: matrixParams, body: jsonBody(z.strictObject({ name: shortText, report: reportSchema })) },
      responses: savedReply,
    }),
    (context) => {
      const { name, report } = context.req.valid("json");
      return context.json(
        { id: saveReport(context.var.db, context.var.account, matrixIn(context), name, report) },
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/audits/zip",
      summary: "Audit a zipped application against the newest version, and keep only the report",
      ...needs("draft:edit"),
      request: { params: matrixParams, query: z.object({ name: shortText }), body: fileBody },
      responses: savedReply,
    }),
    async (context) => {
      const matrix = newestMatrix(context);
      const { name, bytes } = await uploadedFile(context, context.req.valid("query").name);
      const report = finalizeReport(await auditZip(bytes), matrix);
      return context.json(
        { id: saveReport(context.var.db, context.var.account, matrixIn(context), name, report) },
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/audits/{id}/draft",
      summary: "Open a draft with a resource, denied by default, for each route that has none",
      ...needs("draft:edit"),
      request: { params: matrixAndIdParams },
      responses: jsonReply("The draft.", z.object({ draftId: z.string() })),
    }),
    (context) => {
      const { db, account } = context.var;
      const stored = matrixIn(context);
      const missing = resourcesToAdd(
        loadReport(db, stored, context.req.valid("param").id).report,
        newestMatrix(context),
      );
      if (missing.length === 0)
        throw new InputError({ message: "Every route has a resource.", remedy: "There is nothing to add." });
      const edits = missing.map((resource) => addItem("resources", resource));
      const draft = openDraft(db, account, stored, {
        title: "Add the routes that the code has",
        baseVersion: stored.newestVersion,
        edits,
      });
      return context.json({ draftId: draft.id }, 200);
    },
  );
