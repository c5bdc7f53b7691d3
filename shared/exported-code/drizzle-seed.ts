import { and, eq, inArray } from "drizzle-orm";
import * as schema from "./drizzle-schema.js";
// #region dialect
import type { PgDatabase, PgQueryResultHKT } from "drizzle-orm/pg-core";

type Database<Tables extends Record<string, unknown>> = PgDatabase<PgQueryResultHKT, Tables>;
type Client = Pick<Database<Record<string, never>>, "select" | "insert" | "update" | "delete" | "execute">;
const TABLES = [schema.rolegridVersions, schema.resourceOwnership, schema.collaborators];
// #endregion

// #region seed-core
import { applyMatrix, type Store } from "./parts/seed-core.js";
import { RESTRICT_API_ROLES } from "./parts/seed-data.js";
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
      removeRoles: (roleIds) => db.delete(userRoles).where(inArray(userRoles.roleId, roleIds)),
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
  };
}

/** Makes the tables match the matrix in one transaction. Revoked grants are deleted, and no assignment is lost. */
export async function seed<Tables extends Record<string, unknown>>(db: Database<Tables>): Promise<void> {
  // #region transaction
  await db.transaction((transaction) => applyMatrix(storeOf(transaction)));
  // #endregion
}
