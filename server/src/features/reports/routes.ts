import { createRoute, z } from "@hono/zod-openapi";
import { affectedPeopleCsv } from "@rolegrid/shared/report/affected-people";
import { writeChangeReport } from "@rolegrid/shared/report/change-report";
import { doneReply, jsonBody, matrixParams, routes, takesLong, wholeNumber } from "../../platform/http/routing";
import { shortText } from "../../platform/http/schemas";
import { streamText } from "../../platform/http/stream-text";
import { recordAlone } from "../activity/write";
import { matrixIn } from "../matrices/matrix-param";
import { downloadHeaders } from "../matrices/send-export";
import { needs } from "../permissions/needs";
import { storedChange } from "./stored-change";

const REPORTS = {
  markdown: { name: "change-report.md", mediaType: "text/markdown; charset=utf-8" },
  csv: { name: "affected-people.csv", mediaType: "text/csv; charset=utf-8" },
};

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
      const stored = matrixIn(context);
      const { format, ...span } = context.req.valid("query");
      const { story, labels } = storedChange(db, stored, span);
      const { name, mediaType } = REPORTS[format];
      const body = streamText(format === "csv" ? affectedPeopleCsv(story) : [writeChangeReport(story, labels)]);
      recordAlone(db, account, "export.report", stored.id, { file: name, ...span });
      return context.body(body, 200, downloadHeaders({ fileName: `${stored.slug}-${labels.to}-${name}`, mediaType }));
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
      recordAlone(
        context.var.db,
        context.var.account,
        "export.download",
        matrixIn(context).id,
        context.req.valid("json"),
      );
      return context.json({}, 200);
    },
  );
