import { and, eq, gt } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { links } from "../../platform/db/schema";

/** A single-use link: an invitation or a password reset. */
export type LinkRow = typeof links.$inferSelect;
export type NewLink = typeof links.$inferInsert;

export function listLinks(db: Db): LinkRow[] {
  return db.select().from(links).all();
}

export function findUnexpiredLink(db: Db, hash: string, now: number): LinkRow | undefined {
  return db
    .select()
    .from(links)
    .where(and(eq(links.hash, hash), gt(links.expiresAt, now)))
    .get();
}

export function insertLink(db: Db, link: NewLink): void {
  db.insert(links).values(link).run();
}

/** Returns the deleted link. */
export function deleteLink(db: Db, id: number): LinkRow | undefined {
  return db.delete(links).where(eq(links.id, id)).returning().get();
}

export function deleteLinksSentTo(db: Db, email: string): void {
  db.delete(links).where(eq(links.email, email)).run();
}

export function deleteLinksIssuedBy(db: Db, accountId: string): void {
  db.delete(links).where(eq(links.authorId, accountId)).run();
}
