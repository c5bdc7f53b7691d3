import { sql } from "drizzle-orm";
import { index, integer, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { matrixId } from "./matrices";

export const roleSets = sqliteTable(
  "role_sets",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    matrixId: matrixId(),
    /** Sorted role keys. */
    roles: text({ mode: "json" }).$type<string[]>().notNull(),
  },
  (table) => [uniqueIndex("role_sets_by_roles").on(table.matrixId, table.roles)],
);

/** A row is one member during one span of time. A change closes the row and opens another, so the past stays readable. */
export const members = sqliteTable(
  "members",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    matrixId: matrixId(),
    memberId: text("member_id").notNull(),
    name: text(),
    email: text(),
    /** Name, id and e-mail in lower case: what lists search and sort by. */
    searchText: text("search_text").notNull(),
    roleSetId: integer("role_set_id")
      .notNull()
      .references(() => roleSets.id),
    since: integer().notNull(),
    until: integer(),
  },
  (table) => [
    index("members_by_id").on(table.matrixId, table.memberId),
    index("members_current").on(table.matrixId, table.searchText, table.roleSetId).where(sql`until is null`),
  ],
);
