import { randomUUID } from "node:crypto";
import { newcomersInWords } from "@rolegrid/shared/compare/newcomers";
import { impactInWords } from "@rolegrid/shared/report/change-story";
import type { Db } from "../../platform/db/connection";
import { outbox, webhooks } from "../../platform/db/schema";
import { linkTo, readSetting } from "../../platform/db/settings";
import { Refusal } from "../../platform/refusal";
import { listCallers } from "../accounts/caller";
import type { Transaction } from "../activity/write";
import type { StoredMatrix } from "../matrices/matrices";
import { may } from "../permissions/may";
import type { ImpactCounts, WebhookEvent } from "./events";

export type Webhook = typeof webhooks.$inferSelect;

interface Message {
  subject: string;
  text: string;
  /** For a standard webhook. */
  payload: { type: string; data: Record<string, unknown> };
}

type Announcement = WebhookEvent & {
  headline: string;
  /** Empty ones are left out. */
  lines?: string[];
  path: string;
  mailTo: { approvers?: boolean; accounts?: { id: string | null }[] };
};

export function impactSentence(stored: StoredMatrix, impact: ImpactCounts): string {
  const members = stored.membersSince === null ? "" : impactInWords(impact.membersLosing, impact.membersGaining);
  return `${newcomersInWords(impact)} ${members}`.trim();
}

/** Slack reads these three as markup, with which a title could mention everyone or hide a link. */
const forSlack = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** A message id is sent once. */
function enqueue(
  db: Db,
  now: number,
  row: Pick<typeof outbox.$inferInsert, "webhookId" | "recipient" | "subject" | "body">,
  messageId?: string,
): void {
  const values = { ...row, messageId: messageId ?? `msg_${randomUUID()}`, createdAt: now, dueAt: now };
  db.insert(outbox).values(values).onConflictDoNothing().run();
}

export function requireMailServer(db: Db): void {
  if (!readSetting(db, "mail"))
    throw new Refusal("conflict", {
      message: "No mail server is set.",
      remedy: "An admin can set one under Settings.",
    });
}

export function queueMail(
  db: Db,
  now: number,
  recipient: string,
  { subject, text }: Omit<Message, "payload">,
  messageId?: string,
): void {
  enqueue(db, now, { recipient, subject, body: text }, messageId);
}

export function queueWebhook(db: Db, now: number, webhook: Webhook, { subject, text, payload }: Message): void {
  const body =
    webhook.format === "slack"
      ? { text: forSlack(text), mrkdwn: false }
      : { ...payload, timestamp: new Date(now).toISOString() };
  enqueue(db, now, {
    webhookId: webhook.id,
    recipient: new URL(webhook.url).origin,
    subject,
    body: JSON.stringify(body),
  });
}

/** Only stores the messages, in the transaction of what they announce. The courier sends them later. */
export function announce(
  db: Db,
  { now, authorship }: Transaction,
  stored: StoredMatrix,
  announcement: Announcement,
): void {
  const { type, headline, lines = [], path, data, mailTo } = announcement;
  const url = linkTo(db, path);
  const subject = `${stored.name}: ${headline}`;
  const message = {
    subject,
    text: [subject, ...lines, url].filter(Boolean).join("\n\n"),
    payload: { type, data: { matrix: stored.slug, actor: authorship.authorName, url, ...data } },
  };
  for (const webhook of db.select().from(webhooks).all())
    if (webhook.events.includes(type) && (webhook.matrixId ?? stored.id) === stored.id)
      queueWebhook(db, now, webhook, message);

  if (!readSetting(db, "mail")) return;
  for (const reader of listCallers(db)) {
    const isNamed = mailTo.accounts?.some(({ id }) => id === reader.id) && may(reader, "matrix:read", stored.id);
    const isApprover =
      mailTo.approvers && reader.id !== authorship.authorId && may(reader, "change:approve", stored.id);
    if (isNamed || isApprover) queueMail(db, now, reader.email, message);
  }
}
