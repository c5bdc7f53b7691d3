import { and, eq, inArray } from "drizzle-orm";
import * as schema from "./drizzle-schema.js";
// #region dialect
import type { PgDatabase, PgQueryResultHKT } from "drizzle-orm/pg-core";

type Database<Tables extends Record<string, unknown>> = PgDatabase<PgQueryResultHKT, Tables>;
type Client = Pick<
  Database<Record<string, never>>,
  "select" | "selectDistinct" | "insert" | "update" | "delete" | "execute"
>;
const TABLES = [schema.rolegridVersions, schema.resourceOwnership, schema.collaborators];
// #endregion

// #region seed-core
import { applyMatrix, type Store } from "./parts/seed-core.js";
import { RESTRICT_API_ROLES } from "./parts/seed-data.js";
// #endregion

// #region seed-scopes
import { scopeSteps } from "./parts/seed-scopes.js";
// #endregion

function storeOf(db: Client): Store {
  const { roles, permissions, rolePermissions, conditionalPermissions, userRoles, userRoleHistory, rolegridVersions } =
    schema;
  const keyedTable = (table: typeof roles | typeof permissions): Store["roles"] => ({
    list: () => db.select().from(table),
    insert: (rows) => db.insert(table).values(rows),
    rename: (id, name) => db.update(table).set({ name }).where(eq(table.id, id)),
    remove: (ids) => db.delete(table).where(inArray(table.id, ids)),
  });
  return {
    async checkTables() {
      for (const table of TABLES) await db.select().from(table).limit(1);
    },
    // #region postgres
    restrictApiRoles: () => db.execute(RESTRICT_API_ROLES),
    // #endregion
    roles: keyedTable(roles),
    permissions: keyedTable(permissions),
    allows: {
      insert: (rows) => db.insert(rolePermissions).values(rows),
      clear: () => db.delete(rolePermissions),
    },
    conditionalGrants: {
      insert: (rows) => db.insert(conditionalPermissions).values(rows),
      clear: () => db.delete(conditionalPermissions),
    },
    assignments: {
      first: () => db.select().from(userRoles).limit(1),
      ofRole: (roleId) => db.select().from(userRoles).where(eq(userRoles.roleId, roleId)),
      insert: (rows) => db.insert(userRoles).values(rows),
      remove: (roleId, userIds) =>
        db.delete(userRoles).where(and(eq(userRoles.roleId, roleId), inArray(userRoles.userId, userIds))),
    },
    history: {
      list: () => db.select().from(userRoleHistory),
      insert: (rows) => db.insert(userRoleHistory).values(rows),
      removeUsers: (userIds) => db.delete(userRoleHistory).where(inArray(userRoleHistory.userId, userIds)),
    },
    versions: {
      list: () => db.select().from(rolegridVersions),
      insert: (row) => db.insert(rolegridVersions).values(row),
      remove: (contentHash) => db.delete(rolegridVersions).where(eq(rolegridVersions.contentHash, contentHash)),
    },
    // #region scopes
    scopes: scopeSteps({
      permissionScopes: {
        insert: (rows) => db.insert(schema.permissionScopes).values(rows),
        clear: () => db.delete(schema.permissionScopes),
      },
      assignments: {
        distinctRoles: () =>
          db.selectDistinct({ roleKey: schema.scopedUserRoles.roleKey }).from(schema.scopedUserRoles),
        ofRole: (key) => db.select().from(schema.scopedUserRoles).where(eq(schema.scopedUserRoles.roleKey, key)),
        insert: (rows) => db.insert(schema.scopedUserRoles).values(rows),
        remove: (ids) => db.delete(schema.scopedUserRoles).where(inArray(schema.scopedUserRoles.id, ids)),
      },
      history: {
        list: () => db.select().from(schema.scopedUserRoleHistory),
        insert: (rows) => db.insert(schema.scopedUserRoleHistory).values(rows),
        remove: (ids) => db.delete(schema.scopedUserRoleHistory).where(inArray(schema.scopedUserRoleHistory.id, ids)),
      },
      versions: {
        list: () => db.select().from(schema.rolegridScopedVersions),
        insert: (row) => db.insert(schema.rolegridScopedVersions).values(row),
        remove: (hash) =>
          db.delete(schema.rolegridScopedVersions).where(eq(schema.rolegridScopedVersions.contentHash, hash)),
      },
    }),
    // #endregion
  };
}

/** Makes the tables match the matrix in one transaction. Revoked grants are deleted, and no assignment is lost. */
export async function seed<Tables extends Record<string, unknown>>(db: Database<Tables>): Promise<void> {
  // #region transaction
  await db.transaction((transaction) => applyMatrix(storeOf(transaction)));
  // #endregion
}
