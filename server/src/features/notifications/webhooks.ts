import { randomBytes } from "node:crypto";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { matrixLookup } from "../matrices/matrix-lookup";
import { requireMatrix } from "../matrices/store";
import { refusePrivateLiteral } from "./addresses";
import { queueWebhook } from "./announce";
import { failPendingMessages } from "./outbox-store";
import { deleteWebhook, findWebhook, insertWebhook, listWebhooks, type Webhook } from "./webhook-store";

type WebhookSummary = Pick<Webhook, "id" | "format" | "events"> & { origin: string };

/** The path of a webhook's URL is often a secret, as Slack's is, so only the origin is shown or logged. */
function summarise({ id, url, format, events }: Webhook): WebhookSummary {
  return { id, origin: new URL(url).origin, format, events };
}

function requireWebhook(db: Db, id: number): Webhook {
  const webhook = findWebhook(db, id);
  if (webhook) return webhook;
  throw new Refusal("not-found", { message: "There is no such webhook.", remedy: "Choose one from the list." });
}

export function listWebhookSummaries(db: Db): (WebhookSummary & { matrix: string | null })[] {
  const matrixOf = matrixLookup(db);
  return listWebhooks(db).map((webhook) => ({
    ...summarise(webhook),
    matrix: matrixOf(webhook.matrixId)?.slug ?? null,
  }));
}

/** Without `matrix`, the webhook receives the events of every matrix. Returns its id and signing secret. */
export function addWebhook(
  db: Db,
  actor: Actor,
  { matrix, ...fields }: Pick<Webhook, "url" | "format" | "events"> & { matrix?: string },
  allowedAddresses: readonly string[],
): { id: number; secret: string } {
  refusePrivateLiteral(new URL(fields.url).hostname, allowedAddresses);
  const secret = `whsec_${randomBytes(32).toString("base64")}`;
  return write(db, actor, ({ record }) => {
    const matrixId = matrix === undefined ? null : requireMatrix(db, matrix).id;
    const webhook = insertWebhook(db, { ...fields, secret, matrixId });
    record("settings.webhook", null, { before: null, after: { ...summarise(webhook), matrix } });
    return { id: webhook.id, secret };
  });
}

export function removeWebhook(db: Db, actor: Actor, id: number): void {
  write(db, actor, ({ record }) => {
    record("settings.webhook", null, { before: summarise(requireWebhook(db, id)), after: null });
    deleteWebhook(db, id);
    failPendingMessages(db, id);
  });
}

export function queueTestEvent(db: Db, actor: Actor, id: number): void {
  const text = `A test from Rolegrid, sent by ${actor.name}`;
  const payload = { type: "test", data: { actor: actor.name } };
  queueWebhook(db, Date.now(), requireWebhook(db, id), { subject: text, text, payload });
}
