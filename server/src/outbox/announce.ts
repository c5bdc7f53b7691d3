import { randomUUID } from "node:crypto";
import { type NewcomerCounts, newcomersInWords } from "@rolegrid/shared/compare/newcomers";
import { impactInWords } from "@rolegrid/shared/report/change-story";
import { listCallers } from "../accounts/caller";
import type { Writing } from "../activity/write";
import { outbox, webhooks } from "../db/schema";
import { linkTo, readSetting } from "../db/settings";
import type { Store } from "../db/store";
import type { StoredMatrix } from "../matrices/matrices";
import { may } from "../permissions/may";
import { Refusal } from "../refusal";
import type { EventType } from "./events";

export type Webhook = typeof webhooks.$inferSelect;

interface Message {
  subject: string;
  text: string;
  /** For a standard webhook. */
  payload: { type: string; data: Record<string, unknown> };
}

interface Announcement {
  type: EventType;
  headline: string;
  /** Empty ones are left out. */
  lines?: string[];
  path: string;
  data: Record<string, unknown>;
  mailTo: { approvers?: boolean; accounts?: { id: string | null }[] };
}

export function impactSentence(
  stored: StoredMatrix,
  impact: NewcomerCounts & { membersLosing: number; membersGaining: number },
): string {
  const members = stored.membersSince === null ? "" : impactInWords(impact.membersLosing, impact.membersGaining);
  return `${newcomersInWords(impact)} ${members}`.trim();
}

/** Slack reads these three as markup, with which a title could mention everyone or hide a link. */
const forSlack = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** A message id is sent once. */
function enqueue(
  store: Store,
  now: number,
  row: Pick<typeof outbox.$inferInsert, "webhookId" | "recipient" | "subject" | "body">,
  messageId?: string,
): void {
  const values = { ...row, messageId: messageId ?? `msg_${randomUUID()}`, createdAt: now, dueAt: now };
  store.insert(outbox).values(values).onConflictDoNothing().run();
}

export function requireMailServer(store: Store): void {
  if (!readSetting(store, "mail"))
    throw new Refusal("conflict", {
      message: "No mail server is set.",
      remedy: "An admin can set one under Settings.",
    });
}

export function queueMail(
  store: Store,
  now: number,
  recipient: string,
  { subject, text }: Omit<Message, "payload">,
  messageId?: string,
): void {
  enqueue(store, now, { recipient, subject, body: text }, messageId);
}

export function queueWebhook(store: Store, now: number, webhook: Webhook, { subject, text, payload }: Message): void {
  const body =
    webhook.format === "slack"
      ? { text: forSlack(text), mrkdwn: false }
      : { ...payload, timestamp: new Date(now).toISOString() };
  enqueue(store, now, {
    webhookId: webhook.id,
    recipient: new URL(webhook.url).origin,
    subject,
    body: JSON.stringify(body),
  });
}

/** Only stores the messages, in the transaction of what they announce. The courier sends them later. */
export function announce(
  store: Store,
  { now, authorship }: Writing,
  stored: StoredMatrix,
  announcement: Announcement,
): void {
  const { type, headline, lines = [], path, data, mailTo } = announcement;
  const url = linkTo(store, path);
  const subject = `${stored.name}: ${headline}`;
  const message = {
    subject,
    text: [subject, ...lines, url].filter(Boolean).join("\n\n"),
    payload: { type, data: { matrix: stored.slug, actor: authorship.authorName, url, ...data } },
  };
  for (const webhook of store.select().from(webhooks).all())
    if (webhook.events.includes(type) && (webhook.matrixId ?? stored.id) === stored.id)
      queueWebhook(store, now, webhook, message);

  if (!readSetting(store, "mail")) return;
  for (const reader of listCallers(store)) {
    const isNamed = mailTo.accounts?.some(({ id }) => id === reader.id) && may(reader, "matrix:read", stored.id);
    const isApprover =
      mailTo.approvers && reader.id !== authorship.authorId && may(reader, "change:approve", stored.id);
    if (isNamed || isApprover) queueMail(store, now, reader.email, message);
  }
}
