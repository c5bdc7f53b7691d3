import { randomUUID } from "node:crypto";
import { quote } from "@rolegrid/shared/text/words";
import { and, eq, isNull, ne } from "drizzle-orm";
import type { Actor } from "../activity/actor";
import { type Writing, write } from "../activity/write";
import { accounts, links, matrices, matrixRoles, sessions, tokens } from "../db/schema";
import type { Store } from "../db/store";
import { requireMatrix } from "../matrices/matrices";
import type { AccountRole } from "../permissions/roles";
import { Refusal } from "../refusal";

export type AccountRow = typeof accounts.$inferSelect;

export interface Roles {
  /** For the whole install. */
  role: AccountRole | null;
  matrices: { slug: string; role: AccountRole }[];
}

export function findAccountByEmail(store: Store, email: string): AccountRow | undefined {
  return store.select().from(accounts).where(eq(accounts.email, email.trim().toLowerCase())).get();
}

export function requireAccount(store: Store, id: string): AccountRow {
  const account = store.select().from(accounts).where(eq(accounts.id, id)).get();
  if (account) return account;
  throw new Refusal("not-found", { message: "There is no such account.", remedy: "Choose one from the list." });
}

export function requireFreeEmail(store: Store, email: string): void {
  if (!findAccountByEmail(store, email)) return;
  throw new Refusal("conflict", {
    message: `${quote(email)} already has an account.`,
    remedy: "An admin can change its roles, or enable it again, under Settings.",
  });
}

export function rolesOf(store: Store, { id, role }: AccountRow): Roles {
  const held = store
    .select({ slug: matrices.slug, role: matrixRoles.role })
    .from(matrixRoles)
    .innerJoin(matrices, eq(matrices.id, matrixRoles.matrixId))
    .where(eq(matrixRoles.userId, id))
    .orderBy(matrices.slug)
    .all();
  return { role, matrices: held };
}

export function isLastAdmin(store: Store, { id, role, disabledAt }: AccountRow): boolean {
  const otherAdmin = and(eq(accounts.role, "admin"), isNull(accounts.disabledAt), ne(accounts.id, id));
  return role === "admin" && disabledAt === null && !store.select().from(accounts).where(otherAdmin).get();
}

function requireAnotherAdmin(store: Store, account: AccountRow): void {
  if (!isLastAdmin(store, account)) return;
  throw new Refusal("conflict", {
    message: `${account.name} is the last admin.`,
    remedy: "Make another account an admin of the whole install first.",
  });
}

function storeRoles(store: Store, id: string, roles: Roles): void {
  store.update(accounts).set({ role: roles.role }).where(eq(accounts.id, id)).run();
  store.delete(matrixRoles).where(eq(matrixRoles.userId, id)).run();
  for (const [slug, role] of new Map(roles.matrices.map((held) => [held.slug, held.role])))
    store
      .insert(matrixRoles)
      .values({ userId: id, matrixId: requireMatrix(store, slug).id, role })
      .run();
  // An invitation is worth no more than the admin who gave it.
  if (roles.role !== "admin") store.delete(links).where(eq(links.authorId, id)).run();
}

/** The new account is the actor. `addSignIn` gives it its way in, in the same transaction. */
export function createAccount(
  store: Store,
  { name, email, roles, origin }: { name: string; email: string; roles: Roles; origin: string },
  addSignIn: (id: string, writing: Writing) => void,
): AccountRow {
  const id = randomUUID();
  return write(store, { id, name }, (writing) => {
    requireFreeEmail(store, email);
    const now = new Date(writing.now);
    store
      .insert(accounts)
      .values({ id, name, email: email.trim().toLowerCase(), emailVerified: false, createdAt: now, updatedAt: now })
      .run();
    storeRoles(store, id, roles);
    addSignIn(id, writing);
    writing.record("account.create", null, { email, origin, after: roles });
    return requireAccount(store, id);
  });
}

export function setRoles(store: Store, actor: Actor, id: string, roles: Roles): void {
  write(store, actor, ({ record }) => {
    const account = requireAccount(store, id);
    if (roles.role !== "admin") requireAnotherAdmin(store, account);
    const before = rolesOf(store, account);
    storeRoles(store, id, roles);
    const after = rolesOf(store, requireAccount(store, id));
    if (JSON.stringify(before) !== JSON.stringify(after))
      record("account.roles", null, { email: account.email, before, after });
  });
}

export function endSessions(store: Store, id: string): void {
  store.delete(sessions).where(eq(sessions.userId, id)).run();
}

/** Accounts are disabled rather than deleted, because the record names them. Enabling one brings back no token. */
export function setDisabled(store: Store, actor: Actor, id: string, disabled: boolean): void {
  write(store, actor, ({ now, record }) => {
    const account = requireAccount(store, id);
    if (disabled === (account.disabledAt !== null)) return;
    if (disabled) {
      requireAnotherAdmin(store, account);
      endSessions(store, id);
      store.delete(tokens).where(eq(tokens.userId, id)).run();
      store.delete(links).where(eq(links.authorId, id)).run();
      store.delete(links).where(eq(links.email, account.email)).run();
    }
    store
      .update(accounts)
      .set({ disabledAt: disabled ? now : null })
      .where(eq(accounts.id, id))
      .run();
    record(disabled ? "account.disable" : "account.enable", null, { email: account.email });
  });
}
