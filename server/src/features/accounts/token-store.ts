import { eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { tokens } from "../../platform/db/schema";

export type TokenRow = typeof tokens.$inferSelect;

/** Oldest first, expired ones included. */
export function listTokens(db: Db): TokenRow[] {
  return db.select().from(tokens).orderBy(tokens.id).all();
}

export function findToken(db: Db, id: number): TokenRow | undefined {
  return db.select().from(tokens).where(eq(tokens.id, id)).get();
}

export function findTokenByHash(db: Db, hash: string): TokenRow | undefined {
  return db.select().from(tokens).where(eq(tokens.hash, hash)).get();
}

export function insertToken(db: Db, token: typeof tokens.$inferInsert): void {
  db.insert(tokens).values(token).run();
}

export function setLastUsedAt(db: Db, id: number, lastUsedAt: number): void {
  db.update(tokens).set({ lastUsedAt }).where(eq(tokens.id, id)).run();
}

export function deleteToken(db: Db, id: number): void {
  db.delete(tokens).where(eq(tokens.id, id)).run();
}

export function deleteTokensOf(db: Db, accountId: string): void {
  db.delete(tokens).where(eq(tokens.userId, accountId)).run();
}
