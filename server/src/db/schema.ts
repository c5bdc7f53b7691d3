import type { Mapping } from "@rolegrid/shared/import/mapping";
import { sql } from "drizzle-orm";
import { blob, index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";

// After a change here, `npm run migration` writes the migration. Times are milliseconds since 1970.

export const settings = sqliteTable("settings", {
  key: text().primaryKey(),
  value: text().notNull(),
});

// The next four tables have the fields that Better Auth expects.
const date = (name: string) => integer(name, { mode: "timestamp_ms" });
const stamps = { createdAt: date("created_at").notNull(), updatedAt: date("updated_at").notNull() };

export const accounts = sqliteTable("accounts", {
  id: text().primaryKey(),
  name: text().notNull(),
  email: text().notNull().unique(),
  emailVerified: integer("email_verified", { mode: "boolean" }).notNull(),
  image: text(),
  ...stamps,
});

const accountOwner = () =>
  text("user_id")
    .notNull()
    .references(() => accounts.id, { onDelete: "cascade" });

export const sessions = sqliteTable(
  "sessions",
  {
    id: text().primaryKey(),
    userId: accountOwner(),
    token: text().notNull().unique(),
    expiresAt: date("expires_at").notNull(),
    ipAddress: text("ip_address"),
    userAgent: text("user_agent"),
    ...stamps,
  },
  (table) => [index("sessions_by_account").on(table.userId)],
);

export const credentials = sqliteTable(
  "credentials",
  {
    id: text().primaryKey(),
    userId: accountOwner(),
    providerId: text("provider_id").notNull(),
    accountId: text("account_id").notNull(),
    password: text(),
    accessToken: text("access_token"),
    refreshToken: text("refresh_token"),
    idToken: text("id_token"),
    accessTokenExpiresAt: date("access_token_expires_at"),
    refreshTokenExpiresAt: date("refresh_token_expires_at"),
    scope: text(),
    ...stamps,
  },
  (table) => [index("credentials_by_account").on(table.userId)],
);

export const verifications = sqliteTable("verifications", {
  id: text().primaryKey(),
  identifier: text().notNull(),
  value: text().notNull(),
  expiresAt: date("expires_at").notNull(),
  ...stamps,
});

export const matrices = sqliteTable("matrices", {
  id: integer().primaryKey({ autoIncrement: true }),
  slug: text().notNull().unique(),
  name: text().notNull(),
  newestVersion: integer("newest_version").notNull(),
  /** Null until members are first loaded: before then, who held a role is unknown. */
  membersSince: integer("members_since"),
  membersChangedAt: integer("members_changed_at"),
  /** The corrections of the last import that had any, for the next one. */
  importMapping: text("import_mapping", { mode: "json" }).$type<Mapping>(),
});

const matrixId = () =>
  integer("matrix_id")
    .notNull()
    .references(() => matrices.id);

/** The name is copied so that the record reads the same after an account is renamed. No id: the data folder. */
const authorship = {
  authorId: text("author_id"),
  authorName: text("author_name").notNull(),
  createdAt: integer("created_at").notNull(),
};

export const versions = sqliteTable(
  "versions",
  {
    matrixId: matrixId(),
    number: integer().notNull(),
    title: text().notNull(),
    reason: text().notNull(),
    ...authorship,
    contentHash: text("content_hash").notNull(),
    /** Covers the content hash, the authorship and the hash of the version before. */
    hash: text().notNull(),
    previousHash: text("previous_hash"),
    roleCount: integer("role_count").notNull(),
    resourceCount: integer("resource_count").notNull(),
    cellsChanged: integer("cells_changed").notNull(),
    membersLosing: integer("members_losing").notNull(),
    membersGaining: integer("members_gaining").notNull(),
    /** From the version before, packed. */
    edits: blob({ mode: "buffer" }).notNull(),
    /** The whole matrix, packed: in the first version, and now and then after it. */
    snapshot: blob({ mode: "buffer" }),
  },
  (table) => [primaryKey({ columns: [table.matrixId, table.number] })],
);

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
    publishedVersion: integer("published_version"),
    ...authorship,
    updatedAt: integer("updated_at").notNull(),
  },
  (table) => [index("drafts_by_matrix").on(table.matrixId, table.status)],
);

export const draftSteps = sqliteTable(
  "draft_steps",
  {
    draftId: text("draft_id")
      .notNull()
      .references(() => drafts.id),
    revision: integer().notNull(),
    /** Chosen by the sender, so that a step that is sent twice counts once. */
    id: text().notNull(),
    /** A draft is its base version plus the steps made on that base. Steps on an older base stay as a record. */
    baseVersion: integer("base_version").notNull(),
    ...authorship,
    edits: blob({ mode: "buffer" }).notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.draftId, table.revision] }),
    uniqueIndex("draft_steps_by_id").on(table.draftId, table.id),
  ],
);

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

export const activity = sqliteTable(
  "activity",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    at: integer().notNull(),
    actorId: text("actor_id"),
    actorName: text("actor_name").notNull(),
    action: text().notNull(),
    matrixId: integer("matrix_id").references(() => matrices.id),
    details: text({ mode: "json" }).$type<Record<string, unknown>>().notNull(),
  },
  (table) => [index("activity_by_matrix").on(table.matrixId)],
);
