import { randomUUID } from "node:crypto";
import { newcomersInWords } from "@rolegrid/shared/compare/newcomers";
import { impactInWords } from "@rolegrid/shared/report/change-analysis";
import type { Db } from "../../platform/db/connection";
import { linkTo, readSetting } from "../../platform/db/settings";
import { Refusal } from "../../platform/refusal";
import { listCallers } from "../accounts/caller";
import type { Transaction } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import { may } from "../permissions/may";
import type { ImpactCounts, WebhookEvent } from "./events";
import { insertMessage, type NewMessage } from "./outbox-store";
import { listWebhooks, type Webhook } from "./webhook-store";

interface Notification {
  subject: string;
  text: string;
  /** The JSON body for a webhook in the standard format. Slack webhooks and mail get `text`. */
  payload: { type: string; data: Record<string, unknown> };
}

type Announcement = WebhookEvent & {
  headline: string;
  /** Paragraphs after the headline. Empty strings are skipped. */
  lines?: string[];
  path: string;
  mailTo: { approvers?: boolean; accounts?: { id: string | null }[] };
};

export function impactSentence(stored: StoredMatrix, impact: ImpactCounts): string {
  const members = stored.membersSince === null ? "" : impactInWords(impact.membersLosing, impact.membersGaining);
  return `${newcomersInWords(impact)} ${members}`.trim();
}

/** Slack treats these characters as markup. Unescaped, a draft's title could mention everyone or disguise a link. */
const escapeForSlack = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** Queuing the same `messageId` again does nothing. */
function enqueue(
  db: Db,
  now: number,
  row: Pick<NewMessage, "webhookId" | "recipient" | "subject" | "body">,
  messageId?: string,
): void {
  insertMessage(db, { ...row, messageId: messageId ?? `msg_${randomUUID()}`, createdAt: now, dueAt: now });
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
  { subject, text }: Omit<Notification, "payload">,
  messageId?: string,
): void {
  enqueue(db, now, { recipient, subject, body: text }, messageId);
}

export function queueWebhook(db: Db, now: number, webhook: Webhook, { subject, text, payload }: Notification): void {
  const body =
    webhook.format === "slack"
      ? { text: escapeForSlack(text), mrkdwn: false }
      : { ...payload, timestamp: new Date(now).toISOString() };
  enqueue(db, now, {
    webhookId: webhook.id,
    recipient: new URL(webhook.url).origin,
    subject,
    body: JSON.stringify(body),
  });
}

/** Queues webhook calls and mail in the transaction of the change that they announce. `DeliveryQueue` sends them later. */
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
  for (const webhook of listWebhooks(db))
    if (webhook.events.includes(type) && (webhook.matrixId ?? stored.id) === stored.id)
      queueWebhook(db, now, webhook, message);

  if (!readSetting(db, "mail")) return;
  for (const account of listCallers(db)) {
    const isNamed = mailTo.accounts?.some(({ id }) => id === account.id) && may(account, "matrix:read", stored.id);
    const isApprover =
      mailTo.approvers && account.id !== authorship.authorId && may(account, "change:approve", stored.id);
    if (isNamed || isApprover) queueMail(db, now, account.email, message);
  }
}
