import { memoize } from "@rolegrid/shared/memoize";
import { desc } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { activity } from "../../platform/db/schema";
import { storageCode } from "../../platform/db/storage-problem";
import { sha256 } from "../../platform/secrets";
import type { Actor } from "./actor";

type Entry = typeof activity.$inferSelect;

export interface Transaction {
  now: number;
  authorship: { authorId: string | null; authorName: string; createdAt: number };
  record(action: string, matrixId: number | null, details: Record<string, unknown>): void;
}

const clockOf = memoize((_: Db) => ({ latest: 0 }));

/** Never the same twice, so that "the members when this was published" has one answer. */
function nextMoment(db: Db): number {
  const clock = clockOf(db);
  clock.latest = Math.max(Date.now(), clock.latest + 1);
  return clock.latest;
}

/** Stored hashes depend on this exact text. */
export function hashOfEntry({
  id,
  at,
  actorId,
  actorName,
  via,
  action,
  matrixId,
  details,
  previousHash,
}: Omit<Entry, "hash">): string {
  return sha256(JSON.stringify([id, at, actorId, actorName, via, action, matrixId, details, previousHash]));
}

function append(db: Db, fields: Omit<Entry, "id" | "hash" | "previousHash">): void {
  const last = db.select({ hash: activity.hash }).from(activity).orderBy(desc(activity.id)).limit(1).get();
  const entry = { ...fields, id: entriesEverWritten(db) + 1, previousHash: last?.hash ?? null };
  db.insert(activity)
    .values({ ...entry, hash: hashOfEntry(entry) })
    .run();
}

/** SQLite's own count, which deleting rows does not lower. Numbering from it keeps a removal visible as a gap. */
export function entriesEverWritten(db: Db): number {
  return Number(db.$client.prepare("select seq from sqlite_sequence where name = 'activity'").pluck().get() ?? 0);
}

/** Takes the write lock at once, so what the work reads cannot be outdated by another process. It can be nested. */
export function transact<Result>(db: Db, work: () => Result): Result {
  return db.$client.transaction(work).immediate();
}

function recorded<Result>(db: Db, actor: Actor, work: (transaction: Transaction) => Result): () => Result {
  return () => {
    const now = nextMoment(db);
    // SQLite would store half a surrogate pair as another character, and the hashes would no longer match.
    const [actorName, via] = [actor.name.toWellFormed(), actor.via?.toWellFormed() ?? null];
    return work({
      now,
      authorship: { authorId: actor.id, authorName: actorName, createdAt: now },
      record: (action, matrixId, details) =>
        append(db, { at: now, actorId: actor.id, actorName, via, action, matrixId, details }),
    });
  };
}

/** The way to change stored data: the work and its activity entries commit together or not at all. */
export function write<Result>(db: Db, actor: Actor, work: (transaction: Transaction) => Result): Result {
  return transact(db, recorded(db, actor, work));
}

/**
 * Like `write`, for work that does something slow, and remembers it, before its first change. The lock is taken only at
 * that change. If anyone has written meanwhile, SQLite refuses, and the work runs again under the lock: quickly, now.
 */
export function writeOptimistically<Result>(db: Db, actor: Actor, work: (transaction: Transaction) => Result): Result {
  try {
    return db.$client.transaction(recorded(db, actor, work)).deferred();
  } catch (error) {
    // Within another transaction, only the outermost can start again.
    if (!storageCode(error).startsWith("SQLITE_BUSY") || db.$client.inTransaction) throw error;
    return write(db, actor, work);
  }
}

/** For what changes nothing else, such as a sign-in or a download. */
export function recordAlone(db: Db, actor: Actor, ...entry: Parameters<Transaction["record"]>): void {
  write(db, actor, ({ record }) => record(...entry));
}
