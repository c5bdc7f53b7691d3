import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { matrices } from "./matrices";

export const activity = sqliteTable(
  "activity",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    at: integer().notNull(),
    actorId: text("actor_id"),
    actorName: text("actor_name").notNull(),
    /** The API token or the schedule that acted for the account. */
    via: text(),
    action: text().notNull(),
    matrixId: integer("matrix_id").references(() => matrices.id),
    details: text({ mode: "json" }).$type<Record<string, unknown>>().notNull(),
    previousHash: text("previous_hash"),
    /** Covers every other column. */
    hash: text().notNull(),
  },
  (table) => [index("activity_by_matrix").on(table.matrixId)],
);
