import { and, eq, isNull, lte, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { outbox, webhooks } from "../../platform/db/schema";
import { readSetting } from "../../platform/db/settings";
import { HOUR, MINUTE, SECOND } from "../../platform/durations";
import { transact } from "../activity/write";
import { sendMail } from "./mail";
import { postWebhook } from "./post-webhook";

type Message = typeof outbox.$inferSelect;

/** After the first failure, the second, and so on: a little over a day in all. */
const RETRY_AFTER = [5 * SECOND, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 10 * HOUR];
/** If the server dies while it sends, the message is due again after this. */
const LEASE = 2 * MINUTE;

/** Sends what is due in the outbox, at least once. Each webhook, and mail, has a lane of its own, so a dead one delays no other. */
export class DeliveryQueue {
  private readonly lanes = new Map<number | null, Promise<void>>();
  private isStopped = false;

  constructor(
    private readonly db: Db,
    private readonly allowedAddresses: readonly string[],
  ) {}

  /** Resolves when the lanes that it started are empty. */
  async deliver(clock: () => number = Date.now): Promise<void> {
    const due = this.db.selectDistinct({ webhookId: outbox.webhookId }).from(outbox).where(isDue(clock())).all();
    const idle = due.map(({ webhookId }) => webhookId).filter((lane) => !this.lanes.has(lane));
    for (const lane of idle)
      this.lanes.set(
        lane,
        this.drain(lane, clock).finally(() => this.lanes.delete(lane)),
      );
    await Promise.all(idle.map((lane) => this.lanes.get(lane)));
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.allSettled(this.lanes.values());
  }

  private async drain(lane: number | null, clock: () => number): Promise<void> {
    for (let message = this.take(lane, clock()); message; message = this.take(lane, clock())) {
      const { isDelivered, outcome } = await this.send(message).then(
        (answer) => ({ isDelivered: true, outcome: answer }),
        (error) => ({ isDelivered: false, outcome: error instanceof Error ? error.message : String(error) }),
      );
      const wait = RETRY_AFTER[message.attempts.length];
      const unfinished = wait === undefined ? "failed" : "pending";
      const attempt = JSON.stringify({ at: clock(), outcome: outcome.slice(0, 300) });
      // Appended in SQL, because a person may have been erased from the earlier attempts during this one.
      const attempts = sql`json_insert(${outbox.attempts}, '$[#]', json(${attempt}))`;
      this.db
        .update(outbox)
        .set({ status: isDelivered ? "delivered" : unfinished, attempts, dueAt: clock() + (wait ?? 0) })
        .where(eq(outbox.id, message.id))
        .run();
    }
  }

  private take(lane: number | null, now: number): Message | undefined {
    if (this.isStopped) return undefined;
    const { db } = this;
    return transact(db, () => {
      const inLane = lane === null ? isNull(outbox.webhookId) : eq(outbox.webhookId, lane);
      const message = db
        .select()
        .from(outbox)
        .where(and(isDue(now), inLane))
        .orderBy(outbox.dueAt, outbox.id)
        .limit(1)
        .get();
      if (message)
        db.update(outbox)
          .set({ dueAt: now + LEASE })
          .where(eq(outbox.id, message.id))
          .run();
      return message;
    });
  }

  private async send(message: Message): Promise<string> {
    if (message.webhookId === null) {
      const settings = readSetting(this.db, "mail");
      if (!settings) throw new Error("No mail server is set.");
      return sendMail(settings, message, this.allowedAddresses);
    }
    const webhook = this.db.select().from(webhooks).where(eq(webhooks.id, message.webhookId)).get();
    if (!webhook) throw new Error("The webhook has been removed.");
    return postWebhook(webhook, message, this.allowedAddresses);
  }
}

function isDue(now: number): SQL | undefined {
  return and(eq(outbox.status, "pending"), lte(outbox.dueAt, now));
}
