import { createRoute, z } from "@hono/zod-openapi";
import { doneReply, jsonBody, matrixParams, routes, takesLong, wholeNumber } from "../../platform/http/routing";
import { shortText } from "../../platform/http/schemas";
import { streamText } from "../../platform/http/stream-text";
import { matrixFromRoute } from "../matrices/matrix-param";
import { downloadHeaders } from "../matrices/send-export";
import { needs } from "../permissions/needs";
import { exportReport, recordClientExport } from "./export-report";

export const reportRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/report",
      summary: "Download the change report (markdown) or the affected people (csv), of a draft or between two versions",
      ...needs("matrix:export"),
      ...takesLong,
      request: {
        params: matrixParams,
        query: z.object({
          format: z.enum(["markdown", "csv"]),
          draft: z.string().optional(),
          from: wholeNumber.optional(),
          to: wholeNumber.optional(),
          at: wholeNumber.optional().openapi({ description: "Count the members of this moment." }),
        }),
      },
      responses: { 200: { description: "The file." } },
    }),
    (context) => {
      const { db, account } = context.var;
      const stored = matrixFromRoute(context);
      const { format, ...selector } = context.req.valid("query");
      const { content, ...file } = exportReport(db, account, stored, format, selector);
      return context.body(streamText(content), 200, downloadHeaders(file));
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/exports",
      summary: "Log a file that the page or the command line made by itself from this matrix",
      ...needs("matrix:export"),
      request: {
        params: matrixParams,
        body: jsonBody(z.strictObject({ format: shortText, source: z.string().max(500) })),
      },
      responses: doneReply,
    }),
    (context) => {
      recordClientExport(context.var.db, context.var.account, matrixFromRoute(context), context.req.valid("json"));
      return context.json({}, 200);
    },
  );
