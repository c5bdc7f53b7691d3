import type { Db } from "../../platform/db/connection";
import { readSetting } from "../../platform/db/settings";
import { HOUR, MINUTE, SECOND } from "../../platform/durations";
import { transact } from "../activity/write";
import { sendMail } from "./mail";
import {
  type Destination,
  findNextDueMessage,
  listDueDestinations,
  type OutboxMessage,
  requeueUndelivered,
  saveAttempt,
  updateMessage,
} from "./outbox-store";
import { postWebhook } from "./post-webhook";
import { findWebhook } from "./webhook-store";

/** The wait after each failed attempt. After the last one, a little over a day in all, the message is marked as failed. */
const RETRY_DELAYS = [5 * SECOND, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 10 * HOUR];
/** A message is reserved for this long while it is being sent. If the server dies meanwhile, it becomes due again. */
const LEASE = 2 * MINUTE;

/**
 * Sends the outbox's due messages, each at least once. Each webhook, and mail, is served by its own loop, so an
 * unreachable destination delays no other.
 */
export class DeliveryQueue {
  private readonly running = new Map<Destination, Promise<void>>();
  private isStopped = false;

  constructor(
    private readonly db: Db,
    private readonly allowedAddresses: readonly string[],
  ) {}

  /** Starts a loop for each destination that has due messages and no running loop. Resolves when those loops end. */
  async deliver(clock: () => number = Date.now): Promise<void> {
    const idle = listDueDestinations(this.db, clock()).filter((destination) => !this.running.has(destination));
    for (const destination of idle)
      this.running.set(
        destination,
        this.drain(destination, clock).finally(() => this.running.delete(destination)),
      );
    await Promise.all(idle.map((destination) => this.running.get(destination)));
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.allSettled(this.running.values());
  }

  private async drain(destination: Destination, clock: () => number): Promise<void> {
    for (let message = this.leaseNext(destination, clock()); message; message = this.leaseNext(destination, clock())) {
      const { isDelivered, outcome } = await this.send(message).then(
        (answer) => ({ isDelivered: true, outcome: answer }),
        (error) => ({ isDelivered: false, outcome: error instanceof Error ? error.message : String(error) }),
      );
      const delay = RETRY_DELAYS[message.attempts.length];
      const statusAfterFailure = delay === undefined ? "failed" : "pending";
      const status = isDelivered ? "delivered" : statusAfterFailure;
      const attempt = { at: clock(), outcome: outcome.slice(0, 300) };
      saveAttempt(this.db, message.id, attempt, { status, dueAt: clock() + (delay ?? 0) });
    }
  }

  private leaseNext(destination: Destination, now: number): OutboxMessage | undefined {
    if (this.isStopped) return undefined;
    const { db } = this;
    return transact(db, () => {
      const message = findNextDueMessage(db, destination, now);
      if (message) updateMessage(db, message.id, { dueAt: now + LEASE });
      return message;
    });
  }

  private async send(message: OutboxMessage): Promise<string> {
    if (message.webhookId === null) {
      const settings = readSetting(this.db, "mail");
      if (!settings) throw new Error("No mail server is set.");
      return sendMail(settings, message, this.allowedAddresses);
    }
    const webhook = findWebhook(this.db, message.webhookId);
    if (!webhook) throw new Error("The webhook has been removed.");
    return postWebhook(webhook, message, this.allowedAddresses);
  }
}

/** Makes a pending or failed message due now. */
export function retryDelivery(db: Db, id: number): void {
  requeueUndelivered(db, id, Date.now());
}
