import type { Location } from "@rolegrid/shared/access/locations";
import type { Risk } from "@rolegrid/shared/matrix/schema";
import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { authorship } from "./columns";
import { matrixId } from "./matrices";
import { stagingId } from "./stagings";

export const accessReviews = sqliteTable("access_reviews", {
  id: integer().primaryKey({ autoIncrement: true }),
  matrixId: matrixId(),
  title: text().notNull(),
  /** The version under review, which was the newest when the review started. */
  version: integer().notNull(),
  scope: text({ mode: "json" }).$type<{ roles: string[]; members: string[] }>().notNull(),
  reviewers: text({ mode: "json" }).$type<{ id: string; name: string }[]>().notNull(),
  /** Its last day, in UTC. */
  due: text().notNull(),
  /** When next quarter's review starts. Null if this one does not repeat, or the next has started. */
  repeatsAt: integer("repeats_at"),
  isOverdueAnnounced: integer("is_overdue_announced", { mode: "boolean" }).notNull().default(false),
  ...authorship,
  closedAt: integer("closed_at"),
  closerName: text("closer_name"),
  draftId: text("draft_id"),
  stagingId: stagingId(),
});

const reviewId = () =>
  integer("review_id")
    .notNull()
    .references(() => accessReviews.id);

/** One permission of a role, or one role of a member. Names are copied, so that later renames do not change the evidence. */
export const reviewItems = sqliteTable(
  "review_items",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    reviewId: reviewId(),
    kind: text({ enum: ["cell", "assignment"] }).notNull(),
    role: text().notNull(),
    roleName: text("role_name").notNull(),
    /** A resource's key, or a member's id. */
    subject: text().notNull(),
    subjectName: text("subject_name").notNull(),
    /** The access in words, or the member's email address. */
    detail: text().notNull(),
    risk: text().$type<Risk>(),
    /** Where the member holds the role. Null for a global role, and for a cell. */
    scope: text({ mode: "json" }).$type<Location>(),
    /** When the assignment ends, as ISO text. */
    until: text(),
  },
  (table) => [index("review_items_by_review").on(table.reviewId)],
);

export const DECISIONS = ["keep", "revoke"] as const;

/** One row covers any number of items, so that a bulk decision is a small write. */
export const reviewDecisions = sqliteTable(
  "review_decisions",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    reviewId: reviewId(),
    itemIds: text("item_ids", { mode: "json" }).$type<number[]>().notNull(),
    decision: text({ enum: DECISIONS }).notNull(),
    note: text().notNull(),
    ...authorship,
  },
  (table) => [index("review_decisions_by_review").on(table.reviewId)],
);
