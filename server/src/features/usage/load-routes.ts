import { createRoute, z } from "@hono/zod-openapi";
import {
  doneReply,
  fileBody,
  fileNameQuery,
  jsonBody,
  jsonReply,
  matrixParams,
  routes,
  warningsSchema,
} from "../../platform/http/routing";
import { authorshipJson } from "../../platform/http/schemas";
import { matrixFromRoute } from "../matrices/matrix-param";
import { needs } from "../permissions/needs";
import { loadLog, loadStatus } from "./load";
import { setRetention } from "./retention";
import { DATE_ORDERS } from "./times";

export const usageLoadRoutes = routes()
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/usage",
      summary: "Load decisions: JSON lines or CSV, plain or compressed with gzip. The same ones twice count once",
      ...needs("usage:load"),
      request: {
        params: matrixParams,
        query: z.object({
          fileName: fileNameQuery,
          dateOrder: z.enum(DATE_ORDERS).optional(),
          timeZone: z.string().optional().openapi({ description: "For times without an offset. UTC unless given." }),
        }),
        body: fileBody,
      },
      responses: jsonReply(
        "What was counted, and the first lines that could not be read.",
        z.object({
          lines: z.number(),
          counted: z.number(),
          tooOld: z.number(),
          bad: z.number(),
          isRepeat: z.boolean(),
          badLines: warningsSchema,
          warnings: warningsSchema,
        }),
      ),
    }),
    async (context) => {
      const { db, account } = context.var;
      const { fileName: source, ...options } = context.req.valid("query");
      return context.json(
        await loadLog(db, account, matrixFromRoute(context), bodyOf(context), { source, ...options }),
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/usage",
      summary: "The last loads, those under way, and how long totals are kept",
      ...needs("matrix:read"),
      request: { params: matrixParams },
      responses: jsonReply(
        "Newest first.",
        z.object({
          retentionDays: z.number(),
          loads: z.array(z.object({ source: z.string(), counted: z.number(), bad: z.number(), ...authorshipJson })),
          underWay: z.array(z.object({ source: z.string(), lines: z.number() })),
        }),
      ),
    }),
    (context) => context.json(loadStatus(context.var.db, matrixFromRoute(context)), 200),
  )
  .openapi(
    createRoute({
      method: "put",
      path: "/matrices/{slug}/usage/retention",
      summary: "Set how many days totals are kept. Older ones are deleted at once",
      ...needs("matrix:configure"),
      request: { params: matrixParams, body: jsonBody(z.strictObject({ days: z.int().min(1).max(3650) })) },
      responses: doneReply,
    }),
    async (context) => {
      await setRetention(
        context.var.db,
        context.var.account,
        context.req.valid("param").slug,
        context.req.valid("json").days,
      );
      return context.json({}, 200);
    },
  );

async function* bodyOf({ req }: { req: { raw: Request } }): AsyncIterable<Uint8Array> {
  const reader = req.raw.body?.getReader();
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) yield next.value;
}
