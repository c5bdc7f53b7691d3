import { and, eq, isNull, ne } from "drizzle-orm";
import type { AccountRole } from "../../platform/account-roles";
import type { Db } from "../../platform/db/connection";
import { accounts, matrixRoles } from "../../platform/db/schema";

export type AccountRow = typeof accounts.$inferSelect;

interface MatrixRole {
  matrixId: number;
  role: AccountRole;
}

const normaliseEmail = (email: string): string => email.trim().toLowerCase();

/** In order of name, disabled ones included. */
export function listAccounts(db: Db): AccountRow[] {
  return db.select().from(accounts).orderBy(accounts.name).all();
}

export function listEnabledAccounts(db: Db): AccountRow[] {
  return db.select().from(accounts).where(isNull(accounts.disabledAt)).all();
}

export function findAccount(db: Db, id: string): AccountRow | undefined {
  return db.select().from(accounts).where(eq(accounts.id, id)).get();
}

export function findAccountByEmail(db: Db, email: string): AccountRow | undefined {
  return db
    .select()
    .from(accounts)
    .where(eq(accounts.email, normaliseEmail(email)))
    .get();
}

export function hasAnyAccount(db: Db): boolean {
  return db.select({ id: accounts.id }).from(accounts).limit(1).get() !== undefined;
}

export function hasEnabledAdminBesides(db: Db, id: string): boolean {
  const isOtherAdmin = and(eq(accounts.role, "admin"), isNull(accounts.disabledAt), ne(accounts.id, id));
  return db.select().from(accounts).where(isOtherAdmin).get() !== undefined;
}

export function insertAccount(
  db: Db,
  { id, name, email }: Pick<AccountRow, "id" | "name" | "email">,
  now: number,
): void {
  const createdAt = new Date(now);
  db.insert(accounts)
    .values({ id, name, email: normaliseEmail(email), emailVerified: false, createdAt, updatedAt: createdAt })
    .run();
}

export function setDisabledAt(db: Db, id: string, disabledAt: number | null): void {
  db.update(accounts).set({ disabledAt }).where(eq(accounts.id, id)).run();
}

export function listMatrixRoles(db: Db, accountId: string): MatrixRole[] {
  return db.select().from(matrixRoles).where(eq(matrixRoles.userId, accountId)).all();
}

export function replaceRoles(
  db: Db,
  accountId: string,
  installRole: AccountRole | null,
  inMatrices: MatrixRole[],
): void {
  db.update(accounts).set({ role: installRole }).where(eq(accounts.id, accountId)).run();
  db.delete(matrixRoles).where(eq(matrixRoles.userId, accountId)).run();
  for (const held of inMatrices)
    db.insert(matrixRoles)
      .values({ userId: accountId, ...held })
      .run();
}
