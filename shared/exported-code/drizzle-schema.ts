// A stand-in for the schema that src/export/orm/drizzle.ts writes, here for PostgreSQL.
import { integer, pgTable, text, timestamp } from "drizzle-orm/pg-core";

export const rolegridVersions = pgTable("rolegrid_versions", {
  contentHash: text("content_hash").notNull(),
  matrixName: text("matrix_name").notNull(),
  firstFromHash: text("first_from_hash").notNull(),
  firstRun: integer("first_run").notNull(),
  lastRun: integer("last_run").notNull(),
});

export const roles = pgTable("roles", {
  id: integer("id").primaryKey().generatedByDefaultAsIdentity(),
  key: text("role_key").notNull().unique(),
  name: text("name"),
});

export const permissions = pgTable("permissions", {
  id: integer("id").primaryKey().generatedByDefaultAsIdentity(),
  key: text("permission_key").notNull().unique(),
  name: text("name"),
});

export const rolePermissions = pgTable("role_permissions", {
  roleId: integer("role_id").notNull(),
  permissionId: integer("permission_id").notNull(),
});

export const conditionalPermissions = pgTable("conditional_permissions", {
  roleId: integer("role_id").notNull(),
  permissionId: integer("permission_id").notNull(),
  conditionKey: text("condition_key").notNull(),
});

export const userRoles = pgTable("user_roles", {
  userId: text("user_id").notNull(),
  roleId: integer("role_id").notNull(),
});

export const resourceOwnership = pgTable("resource_ownership", {
  userId: text("user_id").notNull(),
  resourceType: text("resource_type").notNull(),
  resourceId: text("resource_id").notNull(),
});

export const collaborators = pgTable("collaborators", {
  userId: text("user_id").notNull(),
  resourceType: text("resource_type").notNull(),
  resourceId: text("resource_id").notNull(),
});

const entry = {
  fromHash: text("from_hash").notNull(),
  toHash: text("to_hash").notNull(),
  userId: text("user_id").notNull(),
  roleKey: text("role_key").notNull(),
  successorKey: text("successor_key"),
  heldSuccessor: integer("held_successor").notNull(),
};

export const userRoleHistory = pgTable("user_role_history", entry);

export const rolegridScopedVersions = rolegridVersions;

export const permissionScopes = pgTable("permission_scopes", {
  permissionId: integer("permission_id").notNull(),
  depth: integer("depth").notNull(),
  scopeKey: text("scope_key").notNull(),
  overrides: integer("overrides").notNull(),
});

const scoped = {
  id: integer("id").primaryKey().generatedByDefaultAsIdentity(),
  userId: text("user_id").notNull(),
  scopeKey1: text("scope_key_1").notNull(),
  scopeId1: text("scope_id_1").notNull(),
  scopeKey2: text("scope_key_2").notNull(),
  scopeId2: text("scope_id_2").notNull(),
  scopeKey3: text("scope_key_3").notNull(),
  scopeId3: text("scope_id_3").notNull(),
  scopeKey4: text("scope_key_4").notNull(),
  scopeId4: text("scope_id_4").notNull(),
  validUntil: timestamp("valid_until"),
  roleKey: text("role_key").notNull(),
};

export const scopedUserRoles = pgTable("scoped_user_roles", scoped);

export const scopedUserRoleHistory = pgTable("scoped_user_role_history", { ...scoped, ...entry });
