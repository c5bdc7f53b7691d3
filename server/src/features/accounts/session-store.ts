import { randomUUID } from "node:crypto";
import { and, eq, gt, lte } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { sessions } from "../../platform/db/schema";

/** Also deletes the sessions that have expired, so that no scheduled job has to. */
export function insertSession(db: Db, accountId: string, token: string, lifetime: number): void {
  const now = new Date();
  const expiresAt = new Date(now.getTime() + lifetime);
  db.delete(sessions).where(lte(sessions.expiresAt, now)).run();
  db.insert(sessions)
    .values({ id: randomUUID(), userId: accountId, token, expiresAt, createdAt: now, updatedAt: now })
    .run();
}

/** Returns the account's id, or null if the session is unknown or has expired. */
export function findSessionOwner(db: Db, token: string): string | null {
  const isValid = and(eq(sessions.token, token), gt(sessions.expiresAt, new Date()));
  return db.select().from(sessions).where(isValid).get()?.userId ?? null;
}

export function deleteSession(db: Db, token: string): void {
  db.delete(sessions).where(eq(sessions.token, token)).run();
}

export function deleteSessionsOf(db: Db, accountId: string): void {
  db.delete(sessions).where(eq(sessions.userId, accountId)).run();
}

export function deleteAllSessions(db: Db): void {
  db.delete(sessions).run();
}
