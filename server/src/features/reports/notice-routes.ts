import { createHash } from "node:crypto";
import { createRoute, z } from "@hono/zod-openapi";
import { type Notice, noticesOf } from "@rolegrid/shared/report/notices";
import { csvCells, writeCsv } from "@rolegrid/shared/text/spreadsheet";
import type { Context } from "hono";
import { readSetting } from "../../platform/db/settings";
import { pageQuery } from "../../platform/http/paging";
import { type AppEnv, jsonBody, jsonReply, matrixParams, routes, takesLong } from "../../platform/http/routing";
import { longText, shortText } from "../../platform/http/schemas";
import { streamText } from "../../platform/http/stream-text";
import { Refusal } from "../../platform/refusal";
import { sha256 } from "../../platform/secrets";
import { recordAlone } from "../activity/write";
import { matrixIn } from "../matrices/matrix-param";
import { downloadHeaders } from "../matrices/send-export";
import { requireMailServer } from "../notifications/announce";
import { needs } from "../permissions/needs";
import { mailboxOf, sendNotices } from "./send-notices";
import { storedChange } from "./stored-change";

const MOST_PREVIEWED = 100;

interface Summary {
  page: Notice[];
  cohorts: number;
  people: number;
  withMailbox: number;
  digest: string;
}

const askJson = z.strictObject({ from: z.int(), to: z.int(), when: shortText, why: longText.min(1) });
const request = { params: matrixParams, body: jsonBody(askJson) };

/** Each call of the result goes through the same notices again, so that they need never be held at once. */
function noticesFor(
  context: Context<AppEnv>,
  { from, to, ...words }: z.output<typeof askJson>,
): () => Iterable<Notice> {
  const { story } = storedChange(context.var.db, matrixIn(context), { from, to });
  return () => noticesOf(story, words);
}

/** The totals and the digest of all the notices, with those of one page. */
function summaryOf(notices: Iterable<Notice>, { offset = 0, limit = 0 } = {}): Summary {
  const totals = { cohorts: 0, people: 0, withMailbox: 0 };
  const page: Notice[] = [];
  const hash = createHash("sha256");
  for (const notice of notices) {
    const mailboxes = notice.members.map(mailboxOf);
    if (totals.cohorts++ >= offset && page.length < limit) page.push(notice);
    totals.people += mailboxes.length;
    totals.withMailbox += mailboxes.filter(Boolean).length;
    hash.update(JSON.stringify([sha256(notice.text), mailboxes]));
  }
  return { ...totals, page, digest: hash.digest("hex") };
}

function* noticesCsv(notices: Iterable<Notice>): Generator<string> {
  yield writeCsv([["cohort", "id", "name", "email", "subject", "notice"]]);
  let cohort = 0;
  for (const { subject, text, members } of notices) {
    const message = csvCells([subject, text]);
    cohort++;
    for (const member of members)
      yield `${cohort},${csvCells([member.id, member.name ?? "", mailboxOf(member) ?? ""])},${message}\r\n`;
  }
}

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
      const { page, ...totals } = summaryOf(notices(), context.req.valid("query"));
      return context.json(
        {
          notices: page.map(({ subject, text, members }) => ({
            subject,
            text,
            size: members.length,
            names: members.slice(0, 5).map(({ name, id }) => name ?? id),
          })),
          ...totals,
          hasMailServer: readSetting(context.var.db, "mail") !== undefined,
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
      const notices = noticesFor(context, ask);
      recordAlone(context.var.db, context.var.account, "export.notices", stored.id, ask);
      const headers = downloadHeaders({
        fileName: `${stored.slug}-v${ask.to}-notices.csv`,
        mediaType: "text/csv; charset=utf-8",
      });
      return context.body(streamText(noticesCsv(notices())), 200, headers);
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
      const { db, account } = context.var;
      const { digest, ...ask } = context.req.valid("json");
      requireMailServer(db);
      const notices = noticesFor(context, ask);
      if (summaryOf(notices()).digest !== digest)
        throw new Refusal("conflict", {
          message: "The members or the notices have changed since the preview.",
          remedy: "Preview them again.",
        });
      return context.json({ queued: await sendNotices(db, account, matrixIn(context), ask, notices) }, 200);
    },
  );
