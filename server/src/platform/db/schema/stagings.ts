import { integer, sqliteTable } from "drizzle-orm/sqlite-core";

/** Large writes that are under way or were given up. Rows that carry one of these ids are unseen. */
export const stagings = sqliteTable("stagings", {
  id: integer().primaryKey({ autoIncrement: true }),
  /** When it last stored something. Null once it is given up. */
  touchedAt: integer("touched_at"),
});

/** The staging that wrote a row, or 0 for a row that was written at once. */
export const stagingId = () => integer("staging_id").notNull().default(0);
