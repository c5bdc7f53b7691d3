import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { AccountRole, TokenScope } from "../../account-roles";
import { authorship } from "./columns";
import { matrices, matrixId } from "./matrices";

// Nothing uses `verifications`, or the columns for images and provider tokens. They are in the first migration, so they stay.
const date = (name: string) => integer(name, { mode: "timestamp_ms" });
const timestamps = { createdAt: date("created_at").notNull(), updatedAt: date("updated_at").notNull() };

export const accounts = sqliteTable("accounts", {
  id: text().primaryKey(),
  name: text().notNull(),
  email: text().notNull().unique(),
  emailVerified: integer("email_verified", { mode: "boolean" }).notNull(),
  image: text(),
  /** The role that applies to every matrix. `matrixRoles` has those for single matrices. */
  role: text().$type<AccountRole>(),
  disabledAt: integer("disabled_at"),
  ...timestamps,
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
    ...timestamps,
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
    ...timestamps,
  },
  (table) => [index("credentials_by_account").on(table.userId)],
);

export const verifications = sqliteTable("verifications", {
  id: text().primaryKey(),
  identifier: text().notNull(),
  value: text().notNull(),
  expiresAt: date("expires_at").notNull(),
  ...timestamps,
});

export const matrixRoles = sqliteTable(
  "matrix_roles",
  { userId: accountOwner(), matrixId: matrixId(), role: text().$type<AccountRole>().notNull() },
  (table) => [primaryKey({ columns: [table.userId, table.matrixId] })],
);

export const secondFactors = sqliteTable("second_factors", {
  userId: accountOwner().primaryKey(),
  secret: text().notNull(),
  /** The 30-second step of the last code that was accepted. Null until set-up is confirmed. */
  lastStep: integer("last_step"),
  recoveryHashes: text("recovery_hashes", { mode: "json" }).$type<string[]>().notNull(),
});

/** A link that works once: to join, or to choose a new password. */
export const links = sqliteTable("links", {
  id: integer().primaryKey({ autoIncrement: true }),
  hash: text().notNull().unique(),
  kind: text({ enum: ["invitation", "reset"] }).notNull(),
  email: text().notNull(),
  role: text().$type<AccountRole>(),
  /** Null: the role is for the whole install. */
  matrixId: integer("matrix_id").references(() => matrices.id),
  expiresAt: integer("expires_at").notNull(),
  ...authorship,
});

export const tokens = sqliteTable("tokens", {
  id: integer().primaryKey({ autoIncrement: true }),
  userId: accountOwner(),
  name: text().notNull(),
  hash: text().notNull().unique(),
  scopes: text({ mode: "json" }).$type<TokenScope[]>().notNull(),
  /** Null: every matrix that its owner may use. */
  matrixId: integer("matrix_id").references(() => matrices.id),
  createdAt: integer("created_at").notNull(),
  expiresAt: integer("expires_at").notNull(),
  lastUsedAt: integer("last_used_at"),
});
