import { memoize } from "@rolegrid/shared/memoize";
import { desc } from "drizzle-orm";
import { activity } from "../db/schema";
import { storageCode } from "../db/storage-problem";
import type { Store } from "../db/store";
import { sha256 } from "../secrets";
import type { Actor } from "./actor";

type Entry = typeof activity.$inferSelect;

export interface Writing {
  now: number;
  authorship: { authorId: string | null; authorName: string; createdAt: number };
  record(action: string, matrixId: number | null, details: Record<string, unknown>): void;
}

const clockOf = memoize((_: Store) => ({ latest: 0 }));

/** Never the same twice, so that "the members when this was published" has one answer. */
function nextMoment(store: Store): number {
  const clock = clockOf(store);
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

function append(store: Store, fields: Omit<Entry, "id" | "hash" | "previousHash">): void {
  const last = store.select({ hash: activity.hash }).from(activity).orderBy(desc(activity.id)).limit(1).get();
  const entry = { ...fields, id: entriesEverWritten(store) + 1, previousHash: last?.hash ?? null };
  store
    .insert(activity)
    .values({ ...entry, hash: hashOfEntry(entry) })
    .run();
}

/** SQLite's own count, which deleting rows does not lower. Numbering from it keeps a removal visible as a gap. */
export function entriesEverWritten(store: Store): number {
  return Number(store.$client.prepare("select seq from sqlite_sequence where name = 'activity'").pluck().get() ?? 0);
}

/** Takes the write lock at once, so what the work reads cannot be outdated by another process. It can be nested. */
export function transact<Result>(store: Store, work: () => Result): Result {
  return store.$client.transaction(work).immediate();
}

function recorded<Result>(store: Store, actor: Actor, work: (writing: Writing) => Result): () => Result {
  return () => {
    const now = nextMoment(store);
    // SQLite would store half a surrogate pair as another character, and the hashes would no longer match.
    const [actorName, via] = [actor.name.toWellFormed(), actor.via?.toWellFormed() ?? null];
    return work({
      now,
      authorship: { authorId: actor.id, authorName: actorName, createdAt: now },
      record: (action, matrixId, details) =>
        append(store, { at: now, actorId: actor.id, actorName, via, action, matrixId, details }),
    });
  };
}

/** The way to change stored data: the work and its activity entries commit together or not at all. */
export function write<Result>(store: Store, actor: Actor, work: (writing: Writing) => Result): Result {
  return transact(store, recorded(store, actor, work));
}

/**
 * Like `write`, for work that does something slow, and remembers it, before its first change. The lock is taken only at
 * that change. If anyone has written meanwhile, SQLite refuses, and the work runs again under the lock: quickly, now.
 */
export function writeOptimistically<Result>(store: Store, actor: Actor, work: (writing: Writing) => Result): Result {
  try {
    return store.$client.transaction(recorded(store, actor, work)).deferred();
  } catch (error) {
    // Within another transaction, only the outermost can start again.
    if (!storageCode(error).startsWith("SQLITE_BUSY") || store.$client.inTransaction) throw error;
    return write(store, actor, work);
  }
}

/** For what changes nothing else, such as a sign-in or a download. */
export function recordAlone(store: Store, actor: Actor, ...entry: Parameters<Writing["record"]>): void {
  write(store, actor, ({ record }) => record(...entry));
}
