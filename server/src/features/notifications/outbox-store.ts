import { memoize } from "@rolegrid/shared/memoize";
import { and, desc, eq, gt, isNull, lt, lte, ne, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { outbox } from "../../platform/db/schema";

export { MESSAGE_STATUSES } from "../../platform/db/schema";

export type OutboxMessage = typeof outbox.$inferSelect;
export type NewMessage = typeof outbox.$inferInsert;
type Delivery = Omit<OutboxMessage, "messageId" | "webhookId" | "body">;

/** A webhook's id, or null for mail. */
export type Destination = number | null;

const isPending = eq(outbox.status, "pending");
const isDue = (now: number): SQL | undefined => and(isPending, lte(outbox.dueAt, now));

/** Does nothing if a message with the same `messageId` is already stored. */
export function insertMessage(db: Db, message: NewMessage): void {
  db.insert(outbox).values(message).onConflictDoNothing().run();
}

// Prepared once, because sending notices asks this for every member.
const messageIdQuery = memoize((db: Db) =>
  db
    .select({ id: outbox.id })
    .from(outbox)
    .where(eq(outbox.messageId, sql.placeholder("messageId")))
    .prepare(),
);

export function hasMessage(db: Db, messageId: string): boolean {
  return messageIdQuery(db).get({ messageId }) !== undefined;
}

/** Oldest first, read a page at a time. */
export function* allMessages(db: Db): Generator<OutboxMessage> {
  for (let after: number | undefined = 0; after !== undefined; ) {
    const page: OutboxMessage[] = db
      .select()
      .from(outbox)
      .where(gt(outbox.id, after))
      .orderBy(outbox.id)
      .limit(1000)
      .all();
    yield* page;
    after = page.at(-1)?.id;
  }
}

/** Newest first, without the bodies. */
export function listDeliveries(
  db: Db,
  query: { status?: OutboxMessage["status"]; before?: number; limit: number },
): Delivery[] {
  const { id, recipient, subject, status, attempts, createdAt, dueAt } = outbox;
  return db
    .select({ id, recipient, subject, status, attempts, createdAt, dueAt })
    .from(outbox)
    .where(and(query.status && eq(status, query.status), query.before === undefined ? undefined : lt(id, query.before)))
    .orderBy(desc(id))
    .limit(query.limit)
    .all();
}

export function listDueDestinations(db: Db, now: number): Destination[] {
  const rows = db.selectDistinct({ webhookId: outbox.webhookId }).from(outbox).where(isDue(now)).all();
  return rows.map(({ webhookId }) => webhookId);
}

export function findNextDueMessage(db: Db, destination: Destination, now: number): OutboxMessage | undefined {
  const isForDestination = destination === null ? isNull(outbox.webhookId) : eq(outbox.webhookId, destination);
  return db
    .select()
    .from(outbox)
    .where(and(isDue(now), isForDestination))
    .orderBy(outbox.dueAt, outbox.id)
    .limit(1)
    .get();
}

export function updateMessage(db: Db, id: number, fields: Partial<OutboxMessage>): void {
  db.update(outbox).set(fields).where(eq(outbox.id, id)).run();
}

export function saveAttempt(
  db: Db,
  id: number,
  attempt: OutboxMessage["attempts"][number],
  next: Pick<OutboxMessage, "status" | "dueAt">,
): void {
  // Append in SQL. Writing back the list read before sending would undo an erasure that ran in the meantime.
  const attempts = sql`json_insert(${outbox.attempts}, '$[#]', json(${JSON.stringify(attempt)}))`;
  db.update(outbox)
    .set({ ...next, attempts })
    .where(eq(outbox.id, id))
    .run();
}

export function requeueUndelivered(db: Db, id: number, dueAt: number): void {
  db.update(outbox)
    .set({ status: "pending", dueAt })
    .where(and(eq(outbox.id, id), ne(outbox.status, "delivered")))
    .run();
}

/** Gives up on the pending messages of one webhook or, without an id, on all of them. */
export function failPendingMessages(db: Db, webhookId?: number): void {
  const ofWebhook = webhookId === undefined ? undefined : eq(outbox.webhookId, webhookId);
  db.update(outbox).set({ status: "failed" }).where(and(isPending, ofWebhook)).run();
}

export function deleteMessage(db: Db, id: number): void {
  db.delete(outbox).where(eq(outbox.id, id)).run();
}
