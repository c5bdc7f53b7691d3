import { createRoute, z } from "@hono/zod-openapi";
import { sumOf } from "@rolegrid/shared/collections";
import { type Notice, noticesOf } from "@rolegrid/shared/report/notices";
import { writeCsv } from "@rolegrid/shared/text/spreadsheet";
import type { Context } from "hono";
import { recordAlone } from "../activity/write";
import { readSetting } from "../db/settings";
import { pageOf, pageQuery } from "../http/paging";
import { type AppEnv, jsonBody, jsonReply, matrixIn, matrixParams, needs, routes, takesLong } from "../http/routing";
import { longText, shortText } from "../http/schemas";
import { downloadHeaders } from "../matrices/send-export";
import { requireMailServer } from "../outbox/announce";
import { Refusal } from "../refusal";
import { sha256 } from "../secrets";
import { mailboxOf, sendNotices } from "./send-notices";
import { storedChange } from "./stored-change";

const MOST_PREVIEWED = 100;

const askJson = z.strictObject({ from: z.int(), to: z.int(), when: shortText, why: longText.min(1) });
const request = { params: matrixParams, body: jsonBody(askJson) };

function noticesFor(context: Context<AppEnv>, { from, to, ...words }: z.output<typeof askJson>): Notice[] {
  return noticesOf(storedChange(context.var.store, matrixIn(context), { from, to }).story, words);
}

const digestOf = (notices: readonly Notice[]): string =>
  sha256(JSON.stringify(notices.map(({ text, members }) => [sha256(text), members.map(mailboxOf)])));

export const noticeRoutes = routes()
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/notices/preview",
      summary: "The notices for today's members who lose access between two versions. It sends nothing",
      ...needs("matrix:read"),
      ...takesLong,
      request: { ...request, query: pageQuery(MOST_PREVIEWED) },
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
    (context) => {
      const notices = noticesFor(context, context.req.valid("json"));
      return context.json(
        {
          notices: pageOf(notices, context.req.valid("query")).map(({ subject, text, members }) => ({
            subject,
            text,
            size: members.length,
            names: members.slice(0, 5).map(({ name, id }) => name ?? id),
          })),
          cohorts: notices.length,
          people: sumOf(notices, ({ members }) => members.length),
          withMailbox: sumOf(notices, ({ members }) => members.filter(mailboxOf).length),
          hasMailServer: readSetting(context.var.store, "mail") !== undefined,
          digest: digestOf(notices),
        },
        200,
      );
    },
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
      const stored = matrixIn(context);
      const ask = context.req.valid("json");
      const rows = noticesFor(context, ask).flatMap(({ subject, text, members }, position) =>
        members.map((member) => [
          String(position + 1),
          member.id,
          member.name ?? "",
          mailboxOf(member) ?? "",
          subject,
          text,
        ]),
      );
      recordAlone(context.var.store, context.var.account, "export.notices", stored.id, ask);
      const headers = downloadHeaders({
        fileName: `${stored.slug}-v${ask.to}-notices.csv`,
        mediaType: "text/csv; charset=utf-8",
      });
      return context.body(writeCsv([["cohort", "id", "name", "email", "subject", "notice"], ...rows]), 200, headers);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/notices/send",
      summary: "Mail the notices that were previewed, one message for each person. Nobody gets the same one twice",
      ...needs("notice:send"),
      ...takesLong,
      request: { params: matrixParams, body: jsonBody(askJson.extend({ digest: z.string() })) },
      responses: jsonReply("How many messages were added to the outbox.", z.object({ queued: z.number() })),
    }),
    async (context) => {
      const { store, account } = context.var;
      const { digest, ...ask } = context.req.valid("json");
      requireMailServer(store);
      const notices = noticesFor(context, ask);
      if (digestOf(notices) !== digest)
        throw new Refusal("conflict", {
          message: "The members or the notices have changed since the preview.",
          remedy: "Preview them again.",
        });
      return context.json({ queued: await sendNotices(store, account, matrixIn(context), ask, notices) }, 200);
    },
  );
