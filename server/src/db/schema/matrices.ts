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

/** An approval, with the impact that the approver saw. */
export interface SignOff {
  authorId: string | null;
  authorName: string;
  createdAt: number;
  /** When the members that it counts had last changed. */
  membersAt: number | null;
  membersLosing: number;
  membersGaining: number;
}

/** How a version came to be published. */
export interface Provenance {
  draftId: string | null;
  editors: { id: string | null; name: string }[];
  approvalsNeeded: number;
  approvals: SignOff[];
  emergency: boolean;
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
    /** Covers every column but the two packed ones, for which the content hash stands. */
    hash: text().notNull(),
    previousHash: text("previous_hash"),
    roleCount: integer("role_count").notNull(),
    resourceCount: integer("resource_count").notNull(),
    cellsChanged: integer("cells_changed").notNull(),
    membersLosing: integer("members_losing").notNull(),
    membersGaining: integer("members_gaining").notNull(),
    provenance: text({ mode: "json" }).$type<Provenance>().notNull(),
    /** From the version before, packed. */
    edits: blob({ mode: "buffer" }).notNull(),
    /** The whole matrix, packed: in the first version, and now and then after it. */
    snapshot: blob({ mode: "buffer" }),
  },
  (table) => [primaryKey({ columns: [table.matrixId, table.number] })],
);
