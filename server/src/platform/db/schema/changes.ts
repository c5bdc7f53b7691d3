import type { NewcomerCounts } from "@rolegrid/shared/compare/newcomers";
import { blob, index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { authorship } from "./columns";
import { matrixId, type Provenance } from "./matrices";

export const drafts = sqliteTable(
  "drafts",
  {
    id: text().primaryKey(),
    matrixId: matrixId(),
    title: text().notNull(),
    status: text({ enum: ["open", "published", "discarded"] }).notNull(),
    baseVersion: integer("base_version").notNull(),
    /** The number of its newest step. */
    revision: integer().notNull(),
    /** The newest step that a person made. Updating to a newer version without conflicts does not count. */
    editedRevision: integer("edited_revision").notNull().default(0),
    /** The highest number of approvals that the matrix has required since the draft was opened. */
    approvalsNeeded: integer("approvals_needed").notNull(),
    /** Given with the request for review. */
    reason: text().notNull().default(""),
    reviewRequestedAt: integer("review_requested_at"),
    publishedVersion: integer("published_version"),
    ...authorship,
    updatedAt: integer("updated_at").notNull(),
  },
  (table) => [index("drafts_by_matrix").on(table.matrixId, table.status)],
);

const draftId = () =>
  text("draft_id")
    .notNull()
    .references(() => drafts.id);

export const draftSteps = sqliteTable(
  "draft_steps",
  {
    draftId: draftId(),
    revision: integer().notNull(),
    /** Chosen by the sender, so that a step that is sent twice counts once. */
    id: text().notNull(),
    /** A draft is its base version plus the steps made on that base. Steps on an older base stay as a record. */
    baseVersion: integer("base_version").notNull(),
    isEdit: integer("is_edit", { mode: "boolean" }).notNull(),
    ...authorship,
    edits: blob({ mode: "buffer" }).notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.draftId, table.revision] }),
    uniqueIndex("draft_steps_by_id").on(table.draftId, table.id),
  ],
);

export const REVIEW_EVENT_KINDS = ["comment", "request", "approve", "request-changes", "withdraw"] as const;

/** What an approver saw. Release 0.1.0 stored neither `hashVersion` nor the counts for newcomers. */
export interface ApprovedChange extends Partial<NewcomerCounts> {
  effect: string;
  hashVersion?: number;
  title: string;
  reason: string;
  membersAt: number | null;
  membersLosing: number;
  membersGaining: number;
}

/** The discussion of a draft, verdicts included. */
export const reviewEvents = sqliteTable(
  "remarks",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    draftId: draftId(),
    kind: text({ enum: REVIEW_EVENT_KINDS }).notNull(),
    text: text().notNull(),
    cell: text({ mode: "json" }).$type<{ role: string; resource: string }>(),
    revision: integer().notNull(),
    seen: text({ mode: "json" }).$type<ApprovedChange>(),
    ...authorship,
  },
  (table) => [index("remarks_by_draft").on(table.draftId)],
);

export type ReviewEvent = typeof reviewEvents.$inferSelect;

/** Emergency publishes and rollbacks, which skip approval and must be reviewed afterwards. */
export const followUps = sqliteTable("follow_ups", {
  id: integer().primaryKey({ autoIncrement: true }),
  matrixId: matrixId(),
  kind: text({ enum: ["emergency", "rollback"] }).notNull(),
  environment: text(),
  fromVersion: integer("from_version").notNull(),
  toVersion: integer("to_version").notNull(),
  reason: text().notNull(),
  editors: text({ mode: "json" }).$type<Provenance["editors"]>().notNull(),
  ...authorship,
  review: text({ mode: "json" }).$type<{
    authorId: string | null;
    authorName: string;
    createdAt: number;
    text: string;
  }>(),
});
