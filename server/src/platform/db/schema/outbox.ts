import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { EventType } from "../../webhook-events";
import { matrices } from "./matrices";

export const WEBHOOK_FORMATS = ["standard", "slack"] as const;

export const webhooks = sqliteTable("webhooks", {
  id: integer().primaryKey({ autoIncrement: true }),
  url: text().notNull(),
  format: text({ enum: WEBHOOK_FORMATS }).notNull(),
  secret: text().notNull(),
  events: text({ mode: "json" }).$type<EventType[]>().notNull(),
  /** Null: every matrix. */
  matrixId: integer("matrix_id").references(() => matrices.id),
});

export const MESSAGE_STATUSES = ["pending", "delivered", "failed"] as const;

export const outbox = sqliteTable(
  "outbox",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    /** The same in every attempt, so that a receiver can detect duplicates. */
    messageId: text("message_id").notNull().unique(),
    /** Null for an email. */
    webhookId: integer("webhook_id"),
    /** An email address, or a webhook's origin. */
    recipient: text().notNull(),
    subject: text().notNull(),
    body: text().notNull(),
    status: text({ enum: MESSAGE_STATUSES }).notNull().default("pending"),
    attempts: text({ mode: "json" }).$type<{ at: number; outcome: string }[]>().notNull().default([]),
    createdAt: integer("created_at").notNull(),
    dueAt: integer("due_at").notNull(),
  },
  (table) => [index("outbox_due").on(table.status, table.webhookId, table.dueAt)],
);
