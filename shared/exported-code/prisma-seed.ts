import type { Prisma, PrismaClient } from "./generated/client.js";

// #region seed-core
import { applyMatrix, type Store } from "./parts/seed-core.js";
import { RESTRICT_API_ROLES } from "./parts/seed-data.js";
// #endregion

// #region seed-scopes
import { scopeSteps } from "./parts/seed-scopes.js";
// #endregion

// #region models
const modelsOf = (db: Prisma.TransactionClient) => ({
  rolegridVersions: db.rolegridVersion,
  roles: db.role,
  permissions: db.permission,
  rolePermissions: db.rolePermission,
  conditionalPermissions: db.conditionalPermission,
  userRoles: db.userRole,
  userRoleHistory: db.userRoleHistory,
  rolegridScopedVersions: db.rolegridScopedVersion,
  permissionScopes: db.permissionScope,
  scopedUserRoles: db.scopedUserRole,
  scopedUserRoleHistory: db.scopedUserRoleHistory,
});
// #endregion

function storeOf(db: Prisma.TransactionClient): Store {
  const models = modelsOf(db);
  const { roles, permissions, rolePermissions, conditionalPermissions, userRoles, userRoleHistory, rolegridVersions } =
    models;
  return {
    async checkTables() {
      const all: { findMany(query: { take: number }): PromiseLike<unknown> }[] = Object.values(models);
      for (const model of all) await model.findMany({ take: 1 });
    },
    // #region postgres
    restrictApiRoles: () => db.$executeRawUnsafe(RESTRICT_API_ROLES),
    // #endregion
    roles: {
      list: () => roles.findMany(),
      insert: (data) => roles.createMany({ data }),
      rename: (id, name) => roles.update({ where: { id }, data: { name } }),
      remove: (ids) => roles.deleteMany({ where: { id: { in: ids } } }),
    },
    permissions: {
      list: () => permissions.findMany(),
      insert: (data) => permissions.createMany({ data }),
      rename: (id, name) => permissions.update({ where: { id }, data: { name } }),
      remove: (ids) => permissions.deleteMany({ where: { id: { in: ids } } }),
    },
    allows: {
      insert: (data) => rolePermissions.createMany({ data }),
      clear: () => rolePermissions.deleteMany(),
    },
    conditionalGrants: {
      insert: (data) => conditionalPermissions.createMany({ data }),
      clear: () => conditionalPermissions.deleteMany(),
    },
    assignments: {
      first: () => userRoles.findMany({ take: 1 }),
      ofRole: (roleId) => userRoles.findMany({ where: { roleId } }),
      insert: (data) => userRoles.createMany({ data }),
      remove: (roleId, userIds) => userRoles.deleteMany({ where: { roleId, userId: { in: userIds } } }),
    },
    history: {
      list: () => userRoleHistory.findMany(),
      insert: (data) => userRoleHistory.createMany({ data }),
      removeUsers: (userIds) => userRoleHistory.deleteMany({ where: { userId: { in: userIds } } }),
    },
    versions: {
      list: () => rolegridVersions.findMany(),
      insert: (row) => rolegridVersions.createMany({ data: [row] }),
      remove: (contentHash) => rolegridVersions.deleteMany({ where: { contentHash } }),
    },
    // #region scopes
    scopes: scopeSteps({
      permissionScopes: {
        insert: (data) => models.permissionScopes.createMany({ data }),
        clear: () => models.permissionScopes.deleteMany(),
      },
      assignments: {
        distinctRoles: async () => {
          // Returned directly, the expected type would confuse Prisma's inference of the argument.
          const groups = await models.scopedUserRoles.groupBy({ by: ["roleKey"] });
          return groups;
        },
        ofRole: (roleKey) => models.scopedUserRoles.findMany({ where: { roleKey } }),
        insert: (data) => models.scopedUserRoles.createMany({ data }),
        remove: (ids) => models.scopedUserRoles.deleteMany({ where: { id: { in: ids } } }),
      },
      history: {
        list: () => models.scopedUserRoleHistory.findMany(),
        insert: (data) => models.scopedUserRoleHistory.createMany({ data }),
        remove: (ids) => models.scopedUserRoleHistory.deleteMany({ where: { id: { in: ids } } }),
      },
      versions: {
        list: () => models.rolegridScopedVersions.findMany(),
        insert: (row) => models.rolegridScopedVersions.createMany({ data: [row] }),
        remove: (contentHash) => models.rolegridScopedVersions.deleteMany({ where: { contentHash } }),
      },
    }),
    // #endregion
  };
}

/** Makes the tables match the matrix in one transaction. Revoked grants are deleted, and no assignment is lost. */
export async function seed(prisma: PrismaClient): Promise<void> {
  await prisma.$transaction((transaction) => applyMatrix(storeOf(transaction)), { timeout: 600_000 });
}
