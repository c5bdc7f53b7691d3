import type { NewcomerCounts } from "@rolegrid/shared/compare/newcomers";
import type { Mapping } from "@rolegrid/shared/import/mapping";
import { blob, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { authorship } from "./columns";

export const matrices = sqliteTable("matrices", {
  id: integer().primaryKey({ autoIncrement: true }),
  slug: text().notNull().unique(),
  name: text().notNull(),
  newestVersion: integer("newest_version").notNull(),
  approvalsNeeded: integer("approvals_needed").notNull().default(0),
  /** How long totals of usage are kept. */
  usageDays: integer("usage_days").notNull().default(180),
  /** Null until members are first loaded: before then, who held a role is unknown. */
  membersSince: integer("members_since"),
  membersChangedAt: integer("members_changed_at"),
  /** The corrections of the last import that had any, for the next one. */
  importMapping: text("import_mapping", { mode: "json" }).$type<Mapping>(),
});

export const matrixId = () =>
  integer("matrix_id")
    .notNull()
    .references(() => matrices.id);

/** An approval, with the impact that the approver saw. Versions published by 0.1.0 lack the counts for newcomers. */
export interface Approval extends Partial<NewcomerCounts> {
  authorId: string | null;
  authorName: string;
  createdAt: number;
  /** Given with the request that was approved. The publisher may give another. */
  reason: string;
  /** When the members that it counts had last changed. */
  membersAt: number | null;
  membersLosing: number;
  membersGaining: number;
}

/** An approver's request for changes that they have not followed with an approval. */
export interface RequestedChanges {
  authorId: string | null;
  authorName: string;
  createdAt: number;
  text: string;
  /** It no longer blocks publishing: the draft now does something else, or its author may no longer judge the draft. */
  outdated: boolean;
}

/** How a version came to be published. */
export interface Provenance {
  draftId: string | null;
  editors: { id: string | null; name: string }[];
  approvalsNeeded: number;
  approvals: Approval[];
  emergency: boolean;
  /** The requests for changes that were still open at publishing. Like `newcomers`, absent in a first version and in those of 0.1.0. */
  changeRequests?: RequestedChanges[];
  /** What visitors and new users gain and lose. */
  newcomers?: NewcomerCounts;
}

export const versions = sqliteTable(
  "versions",
  {
    matrixId: matrixId(),
    number: integer().notNull(),
    title: text().notNull(),
    reason: text().notNull(),
    ...authorship,
    contentHash: text("content_hash").notNull(),
    /** Covers every column except `edits` and `snapshot`, whose result `contentHash` covers. */
    hash: text().notNull(),
    previousHash: text("previous_hash"),
    roleCount: integer("role_count").notNull(),
    resourceCount: integer("resource_count").notNull(),
    cellsChanged: integer("cells_changed").notNull(),
    membersLosing: integer("members_losing").notNull(),
    membersGaining: integer("members_gaining").notNull(),
    provenance: text({ mode: "json" }).$type<Provenance>().notNull(),
    /** The edits since the previous version, as compressed JSON. */
    edits: blob({ mode: "buffer" }).notNull(),
    /** The whole matrix as compressed JSON. Only the first version and some later ones have it. */
    snapshot: blob({ mode: "buffer" }),
  },
  (table) => [primaryKey({ columns: [table.matrixId, table.number] })],
);
