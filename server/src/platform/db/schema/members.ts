import type { MemberAssignment } from "@rolegrid/shared/members/member";
import { index, integer, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { matrixId } from "./matrices";

export const roleSets = sqliteTable(
  "role_sets",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    matrixId: matrixId(),
    /** Sorted role keys. */
    roles: text({ mode: "json" }).$type<string[]>().notNull(),
    /** With numbers in place of the ids. Never null, because the unique index would take two nulls as different. */
    scopedRoles: text("scoped_roles", { mode: "json" }).$type<readonly MemberAssignment[]>().notNull().default([]),
  },
  (table) => [uniqueIndex("role_sets_by_roles").on(table.matrixId, table.roles, table.scopedRoles)],
);

/** One load or edit of a matrix's members. */
export const memberRevisions = sqliteTable(
  "member_revisions",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    matrixId: matrixId(),
    /** When it took effect. Null while its rows are being written. */
    at: integer(),
  },
  (table) => [index("member_revisions_by_matrix").on(table.matrixId)],
);

/** A row is one member from one revision until another. A change closes the row and opens another, so the past stays readable. */
export const members = sqliteTable(
  "members",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    matrixId: matrixId(),
    memberId: text("member_id").notNull(),
    name: text(),
    email: text(),
    /** Name, id and email in lower case: what lists search and sort by. */
    searchText: text("search_text").notNull(),
    roleSetId: integer("role_set_id")
      .notNull()
      .references(() => roleSets.id),
    since: integer().notNull(),
    until: integer(),
    /** The scoped and expiring assignments as JSON, or null if there are none. */
    scopedRoles: text("scoped_roles"),
  },
  (table) => [
    index("members_by_id").on(table.matrixId, table.memberId),
    index("members_by_name").on(table.matrixId, table.searchText, table.roleSetId, table.since, table.until),
  ],
);
