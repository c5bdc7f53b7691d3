import { index, integer, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { authorship } from "./columns";
import { matrixId } from "./matrices";

export const environments = sqliteTable(
  "environments",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    matrixId: matrixId(),
    name: text().notNull(),
    version: integer(),
    /** How often its version has changed. A scheduled deployment uses this to notice changes, even one that was undone. */
    moves: integer().notNull().default(0),
    /** The row is kept, so that removing and adding an environment cannot disguise a rollback as a first deployment. */
    isRemoved: integer("is_removed", { mode: "boolean" }).notNull().default(false),
  },
  (table) => [uniqueIndex("environments_by_name").on(table.matrixId, table.name)],
);

export const DEPLOYMENT_STATUSES = ["scheduled", "done", "held", "cancelled"] as const;

export const deployments = sqliteTable(
  "deployments",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    environmentId: integer("environment_id")
      .notNull()
      .references(() => environments.id, { onDelete: "cascade" }),
    fromVersion: integer("from_version"),
    toVersion: integer("to_version").notNull(),
    /** The environment's `moves` when this was asked for. */
    afterMoves: integer("after_moves").notNull(),
    reason: text().notNull(),
    status: text({ enum: DEPLOYMENT_STATUSES }).notNull(),
    heldBecause: text("held_because"),
    startsAt: integer("starts_at"),
    endsAt: integer("ends_at"),
    timeZone: text("time_zone"),
    tokenId: integer("token_id"),
    ...authorship,
    settledAt: integer("settled_at"),
  },
  (table) => [
    index("deployments_by_status").on(table.status),
    index("deployments_by_environment").on(table.environmentId),
  ],
);
