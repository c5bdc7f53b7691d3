import { integer, text } from "drizzle-orm/sqlite-core";

/** The name is copied so that the record reads the same after an account is renamed. The id is null for the command line. */
export const authorship = {
  authorId: text("author_id"),
  authorName: text("author_name").notNull(),
  createdAt: integer("created_at").notNull(),
};
