import { randomUUID } from "node:crypto";
import { quote } from "@rolegrid/shared/text/words";
import { and, eq, isNull, ne } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { accounts, links, matrices, matrixRoles, sessions, tokens } from "../../platform/db/schema";
import type { AccountRole } from "../../platform/db/schema/account-roles";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { type Transaction, write } from "../activity/write";
import { requireMatrix } from "../matrices/matrices";

export type AccountRow = typeof accounts.$inferSelect;

export interface Roles {
  /** For the whole install. */
  role: AccountRole | null;
  matrices: { slug: string; role: AccountRole }[];
}

export function findAccountByEmail(db: Db, email: string): AccountRow | undefined {
  return db.select().from(accounts).where(eq(accounts.email, email.trim().toLowerCase())).get();
}

export function requireAccount(db: Db, id: string): AccountRow {
  const account = db.select().from(accounts).where(eq(accounts.id, id)).get();
  if (account) return account;
  throw new Refusal("not-found", { message: "There is no such account.", remedy: "Choose one from the list." });
}

export function requireFreeEmail(db: Db, email: string): void {
  if (!findAccountByEmail(db, email)) return;
  throw new Refusal("conflict", {
    message: `${quote(email)} already has an account.`,
    remedy: "An admin can change its roles, or enable it again, under Settings.",
  });
}

export function rolesOf(db: Db, { id, role }: AccountRow): Roles {
  const held = db
    .select({ slug: matrices.slug, role: matrixRoles.role })
    .from(matrixRoles)
    .innerJoin(matrices, eq(matrices.id, matrixRoles.matrixId))
    .where(eq(matrixRoles.userId, id))
    .orderBy(matrices.slug)
    .all();
  return { role, matrices: held };
}

export function isLastAdmin(db: Db, { id, role, disabledAt }: AccountRow): boolean {
  const otherAdmin = and(eq(accounts.role, "admin"), isNull(accounts.disabledAt), ne(accounts.id, id));
  return role === "admin" && disabledAt === null && !db.select().from(accounts).where(otherAdmin).get();
}

function requireAnotherAdmin(db: Db, account: AccountRow): void {
  if (!isLastAdmin(db, account)) return;
  throw new Refusal("conflict", {
    message: `${account.name} is the last admin.`,
    remedy: "Make another account an admin of the whole install first.",
  });
}

function storeRoles(db: Db, id: string, roles: Roles): void {
  db.update(accounts).set({ role: roles.role }).where(eq(accounts.id, id)).run();
  db.delete(matrixRoles).where(eq(matrixRoles.userId, id)).run();
  for (const [slug, role] of new Map(roles.matrices.map((held) => [held.slug, held.role])))
    db.insert(matrixRoles)
      .values({ userId: id, matrixId: requireMatrix(db, slug).id, role })
      .run();
  // An invitation is worth no more than the admin who gave it.
  if (roles.role !== "admin") db.delete(links).where(eq(links.authorId, id)).run();
}

/** The new account is the actor. `addSignIn` gives it its way in, in the same transaction. */
export function createAccount(
  db: Db,
  { name, email, roles, origin }: { name: string; email: string; roles: Roles; origin: string },
  addSignIn: (id: string, transaction: Transaction) => void,
): AccountRow {
  const id = randomUUID();
  return write(db, { id, name }, (transaction) => {
    requireFreeEmail(db, email);
    const now = new Date(transaction.now);
    db.insert(accounts)
      .values({ id, name, email: email.trim().toLowerCase(), emailVerified: false, createdAt: now, updatedAt: now })
      .run();
    storeRoles(db, id, roles);
    addSignIn(id, transaction);
    transaction.record("account.create", null, { email, origin, after: roles });
    return requireAccount(db, id);
  });
}

export function setRoles(db: Db, actor: Actor, id: string, roles: Roles): void {
  write(db, actor, ({ record }) => {
    const account = requireAccount(db, id);
    if (roles.role !== "admin") requireAnotherAdmin(db, account);
    const before = rolesOf(db, account);
    storeRoles(db, id, roles);
    const after = rolesOf(db, requireAccount(db, id));
    if (JSON.stringify(before) !== JSON.stringify(after))
      record("account.roles", null, { email: account.email, before, after });
  });
}

export function endSessions(db: Db, id: string): void {
  db.delete(sessions).where(eq(sessions.userId, id)).run();
}

/** Accounts are disabled rather than deleted, because the record names them. Enabling one brings back no token. */
export function setDisabled(db: Db, actor: Actor, id: string, disabled: boolean): void {
  write(db, actor, ({ now, record }) => {
    const account = requireAccount(db, id);
    if (disabled === (account.disabledAt !== null)) return;
    if (disabled) {
      requireAnotherAdmin(db, account);
      endSessions(db, id);
      db.delete(tokens).where(eq(tokens.userId, id)).run();
      db.delete(links).where(eq(links.authorId, id)).run();
      db.delete(links).where(eq(links.email, account.email)).run();
    }
    db.update(accounts)
      .set({ disabledAt: disabled ? now : null })
      .where(eq(accounts.id, id))
      .run();
    record(disabled ? "account.disable" : "account.enable", null, { email: account.email });
  });
}
