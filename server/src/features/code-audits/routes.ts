import { createRoute, z } from "@hono/zod-openapi";
import { reportSchema } from "../../analyzer/report";
import {
  fileBody,
  jsonBody,
  jsonReply,
  matrixAndIdParams,
  matrixParams,
  routes,
  uploadedFile,
} from "../../platform/http/routing";
import { authorshipJson, shortText } from "../../platform/http/schemas";
import { matrixFromRoute } from "../matrices/matrix-param";
import { needs } from "../permissions/needs";
import { draftMissingResources, loadReport, saveReport, saveZipAudit } from "./reports";
import { listReports } from "./store";

const savedReply = jsonReply("The stored report.", z.object({ id: z.number() }));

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
    (context) => context.json({ reports: listReports(context.var.db, matrixFromRoute(context).id) }, 200),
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
    (context) => context.json(loadReport(context.var.db, matrixFromRoute(context), context.req.valid("param").id), 200),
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
        { id: saveReport(context.var.db, context.var.account, matrixFromRoute(context), name, report) },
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
      const { db, account } = context.var;
      const zip = await uploadedFile(context, context.req.valid("query").name);
      return context.json({ id: await saveZipAudit(db, account, matrixFromRoute(context), zip) }, 200);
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
      const draftId = draftMissingResources(db, account, matrixFromRoute(context), context.req.valid("param").id);
      return context.json({ draftId }, 200);
    },
  );
