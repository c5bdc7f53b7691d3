import { createRoute, z } from "@hono/zod-openapi";
import { csvLines, writeCsv } from "@rolegrid/shared/text/spreadsheet";
import { stream } from "hono/streaming";
import { downloadHeaders } from "../../features/matrices/send-export";
import { needs } from "../../features/permissions/needs";
import { jsonReply, routes, wholeNumber } from "../../platform/http/routing";
import { timeJson } from "../../platform/http/schemas";
import { type ActivityEntry, exportEntries, findEntries } from "./entries";

const entryJson = z
  .object({
    id: z.number(),
    at: timeJson,
    actorId: z.string().nullable(),
    actorName: z.string(),
    via: z.string().nullable(),
    action: z.string(),
    matrixId: z.number().nullable(),
    matrix: z.string().nullable(),
    details: z.record(z.string(), z.unknown()),
    previousHash: z.string().nullable(),
    hash: z.string(),
  })
  .openapi("ActivityEntry");

const filterQuery = z.object({
  matrix: z.string().max(200).optional(),
  action: z
    .string()
    .max(200)
    .optional()
    .openapi({ description: "Such as version.publish, or review for all that begin so." }),
  text: z.string().max(200).optional().openapi({ description: "Part of the actor's name or of the details." }),
  since: wholeNumber.optional(),
  until: wholeNumber.optional(),
});

const asCell = (value: unknown): string => (typeof value === "string" ? value : (JSON.stringify(value) ?? ""));

function csvRow({
  id,
  at,
  actorName,
  via,
  action,
  matrix,
  details: { before, after, ...details },
  hash,
}: ActivityEntry): string[] {
  return [id, new Date(at).toISOString(), actorName, via ?? "", action, matrix ?? "", before, after, details, hash].map(
    asCell,
  );
}

const FORMATS = {
  csv: {
    mediaType: "text/csv; charset=utf-8",
    header: writeCsv([["id", "time", "who", "via", "action", "matrix", "before", "after", "details", "hash"]]),
    write: (entries: ActivityEntry[]) => csvLines(entries.map(csvRow)),
  },
  jsonl: {
    mediaType: "application/x-ndjson; charset=utf-8",
    header: "",
    write: (entries: ActivityEntry[]) => entries.map((entry) => `${JSON.stringify(entry)}\n`).join(""),
  },
};

export const activityRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/activity",
      summary: "What was done, newest first, wherever you may read the activity",
      ...needs("matrix:list"),
      request: {
        query: filterQuery.extend({ before: wholeNumber.optional(), limit: wholeNumber.max(1000).default(100) }),
      },
      responses: jsonReply(
        "A page of entries. For the next, pass the last id as `before`.",
        z.object({ entries: z.array(entryJson) }),
      ),
    }),
    (context) => {
      const { limit, ...filter } = context.req.valid("query");
      return context.json({ entries: findEntries(context.var.db, context.var.account, filter, limit) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/activity/export",
      summary: "Download all the entries that match a filter",
      ...needs("matrix:list"),
      request: { query: filterQuery.extend({ format: z.enum(["csv", "jsonl"]) }) },
      responses: { 200: { description: "The file." } },
    }),
    (context) => {
      const { db, account } = context.var;
      const { format, ...filter } = context.req.valid("query");
      const { mediaType, header, write } = FORMATS[format];
      const pages = exportEntries(db, account, format, filter);
      for (const [name, value] of Object.entries(downloadHeaders({ fileName: `activity.${format}`, mediaType })))
        context.header(name, value);
      return stream(context, async (body) => {
        await body.write(header);
        for (const page of pages) await body.write(write(page));
      });
    },
  );
