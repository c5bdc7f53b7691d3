import { integer, sqliteTable } from "drizzle-orm/sqlite-core";

/** Staged writes that are in progress or were abandoned. Queries ignore rows that carry one of these ids. */
export const stagings = sqliteTable("stagings", {
  id: integer().primaryKey({ autoIncrement: true }),
  /** When it last stored something. Null once it is abandoned. */
  touchedAt: integer("touched_at"),
});

/** The staging that wrote a row, or 0 for a row that was written at once. */
export const stagingId = () => integer("staging_id").notNull().default(0);
