import { createRoute, z } from "@hono/zod-openapi";
import { pageQuery } from "../../platform/http/paging";
import { jsonBody, jsonReply, matrixParams, routes, takesLong } from "../../platform/http/routing";
import { longText, shortText } from "../../platform/http/schemas";
import { streamText } from "../../platform/http/stream-text";
import { matrixFromRoute } from "../matrices/matrix-param";
import { downloadHeaders } from "../matrices/send-export";
import { needs } from "../permissions/needs";
import { exportNotices, previewNotices } from "./notices";
import { sendNotices } from "./send-notices";

const MAX_PREVIEWED = 100;

const noticeRequestJson = z.strictObject({ from: z.int(), to: z.int(), when: shortText, why: longText.min(1) });
const request = { params: matrixParams, body: jsonBody(noticeRequestJson) };

export const noticeRoutes = routes()
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/notices/preview",
      summary: "The notices for today's members who lose access between two versions. It sends nothing",
      ...needs("matrix:read"),
      ...takesLong,
      request: { ...request, query: pageQuery(MAX_PREVIEWED) },
      responses: jsonReply(
        "A page of the cohorts, largest first, and the totals of all.",
        z.object({
          notices: z.array(
            z.object({ subject: z.string(), text: z.string(), size: z.number(), names: z.array(z.string()) }),
          ),
          cohorts: z.number(),
          people: z.number(),
          withMailbox: z.number(),
          hasMailServer: z.boolean(),
          digest: z.string(),
        }),
      ),
    }),
    (context) =>
      context.json(
        previewNotices(context.var.db, matrixFromRoute(context), context.req.valid("json"), context.req.valid("query")),
        200,
      ),
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/notices/download",
      summary: "The notices as CSV, a line for each person, ready for a mail merge",
      ...needs("matrix:export"),
      ...takesLong,
      request,
      responses: { 200: { description: "The file." } },
    }),
    (context) => {
      const stored = matrixFromRoute(context);
      const body = context.req.valid("json");
      const lines = exportNotices(context.var.db, context.var.account, stored, body);
      const headers = downloadHeaders({
        fileName: `${stored.slug}-v${body.to}-notices.csv`,
        mediaType: "text/csv; charset=utf-8",
      });
      return context.body(streamText(lines), 200, headers);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/notices/send",
      summary: "Mail the notices that were previewed, one message for each person. Nobody gets the same one twice",
      ...needs("notice:send"),
      ...takesLong,
      request: { params: matrixParams, body: jsonBody(noticeRequestJson.extend({ digest: z.string() })) },
      responses: jsonReply("How many messages were added to the outbox.", z.object({ queued: z.number() })),
    }),
    async (context) => {
      const { db, account } = context.var;
      const { digest, ...body } = context.req.valid("json");
      return context.json({ queued: await sendNotices(db, account, matrixFromRoute(context), body, digest) }, 200);
    },
  );
