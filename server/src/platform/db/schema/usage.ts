import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { authorship } from "./columns";
import { matrixId } from "./matrices";
import { stagingId } from "./stagings";

/** Totals of the application's decisions. The lines themselves are never stored. */
export const usage = sqliteTable(
  "usage",
  {
    matrixId: matrixId(),
    /** In UTC. */
    day: text().notNull(),
    permission: text().notNull(),
    /** Empty for a visitor. */
    person: text().notNull(),
    /** Sorted keys as JSON; empty when the log does not say. */
    roles: text().notNull(),
    /** The ids of the check's location, as a JSON object; empty when the log does not say. */
    scope: text().notNull().default(""),
    allowed: integer({ mode: "boolean" }).notNull(),
    /** A large load keeps totals of its own, so there can be several rows to add up. */
    stagingId: stagingId(),
    total: integer().notNull(),
    firstAt: integer("first_at").notNull(),
    lastAt: integer("last_at").notNull(),
  },
  (table) => [
    primaryKey({
      columns: [
        table.matrixId,
        table.day,
        table.permission,
        table.person,
        table.roles,
        table.scope,
        table.allowed,
        table.stagingId,
      ],
    }),
    index("usage_by_permission").on(table.matrixId, table.permission, table.day),
  ],
);

export const usageLoads = sqliteTable(
  "usage_loads",
  {
    matrixId: matrixId(),
    /** A hash of the parsed decisions, so that the same log is recognised in any format or encoding. */
    hash: text().notNull(),
    source: text().notNull(),
    counted: integer().notNull(),
    bad: integer().notNull(),
    ...authorship,
  },
  (table) => [primaryKey({ columns: [table.matrixId, table.hash] })],
);
