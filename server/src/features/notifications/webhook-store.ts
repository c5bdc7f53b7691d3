import { eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { webhooks } from "../../platform/db/schema";

export { WEBHOOK_FORMATS } from "../../platform/db/schema";

export type Webhook = typeof webhooks.$inferSelect;

/** Oldest first. */
export function listWebhooks(db: Db): Webhook[] {
  return db.select().from(webhooks).orderBy(webhooks.id).all();
}

export function findWebhook(db: Db, id: number): Webhook | undefined {
  return db.select().from(webhooks).where(eq(webhooks.id, id)).get();
}

export function insertWebhook(db: Db, webhook: Omit<Webhook, "id">): Webhook {
  return db.insert(webhooks).values(webhook).returning().get();
}

export function deleteWebhook(db: Db, id: number): void {
  db.delete(webhooks).where(eq(webhooks.id, id)).run();
}
