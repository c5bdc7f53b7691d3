// A stand-in for the client that `prisma generate` writes. The tests compile the seed against a real one.
import type * as schema from "../drizzle-schema.js";

type Where<Row> = { [Field in keyof Row]?: Row[Field] | { in: Row[Field][] } };

interface Model<Table extends { $inferSelect: object; $inferInsert: object }, Row = Table["$inferSelect"]> {
  findMany(query?: { where?: Where<Row>; take?: number }): Promise<Row[]>;
  groupBy<Field extends keyof Row>(query: { by: Field[] }): Promise<Pick<Row, Field>[]>;
  createMany(query: { data: Table["$inferInsert"][] }): Promise<unknown>;
  update(query: { where: Where<Row>; data: Partial<Row> }): Promise<unknown>;
  deleteMany(query?: { where: Where<Row> }): Promise<unknown>;
}

export declare namespace Prisma {
  interface TransactionClient {
    rolegridVersion: Model<typeof schema.rolegridVersions>;
    role: Model<typeof schema.roles>;
    permission: Model<typeof schema.permissions>;
    rolePermission: Model<typeof schema.rolePermissions>;
    conditionalPermission: Model<typeof schema.conditionalPermissions>;
    userRole: Model<typeof schema.userRoles>;
    userRoleHistory: Model<typeof schema.userRoleHistory>;
    rolegridScopedVersion: Model<typeof schema.rolegridScopedVersions>;
    permissionScope: Model<typeof schema.permissionScopes>;
    scopedUserRole: Model<typeof schema.scopedUserRoles>;
    scopedUserRoleHistory: Model<typeof schema.scopedUserRoleHistory>;
    $executeRawUnsafe(query: string): Promise<number>;
  }
}

export interface PrismaClient {
  $transaction(run: (db: Prisma.TransactionClient) => Promise<void>, options: { timeout: number }): Promise<void>;
}
