import type { ActivityAction, ActivityDetails } from "@rolegrid/shared/activity/events";
import { memoize } from "@rolegrid/shared/memoize";
import type { Db } from "../../platform/db/connection";
import { storageCode } from "../../platform/db/storage-problem";
import { sha256 } from "../../platform/secrets";
import type { Actor } from "./actor";
import { type ActivityRow, entriesEverWritten, insertEntry, newestEntryHash } from "./store";

export interface Transaction {
  now: number;
  authorship: { authorId: string | null; authorName: string; createdAt: number };
  /** Appends an entry to the activity log. `matrixId` is null for an action on the whole install. */
  record<Action extends ActivityAction>(
    action: Action,
    matrixId: number | null,
    details: ActivityDetails[Action],
  ): void;
}

const clockOf = memoize((_: Db) => ({ latest: 0 }));

/** Strictly increasing, so that two writes in one millisecond, such as a member change and a publish, have a clear order. */
function nextTimestamp(db: Db): number {
  const clock = clockOf(db);
  clock.latest = Math.max(Date.now(), clock.latest + 1);
  return clock.latest;
}

/** Do not change the fields or their order: the hashes of stored entries would no longer match. */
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
}: Omit<ActivityRow, "hash">): string {
  return sha256(JSON.stringify([id, at, actorId, actorName, via, action, matrixId, details, previousHash]));
}

function append(db: Db, fields: Omit<ActivityRow, "id" | "hash" | "previousHash">): void {
  const entry = { ...fields, id: entriesEverWritten(db) + 1, previousHash: newestEntryHash(db) };
  insertEntry(db, { ...entry, hash: hashOfEntry(entry) });
}

/** Runs `work` in a transaction that takes the write lock first, so no other process can change what it reads. Calls can nest. */
export function transact<Result>(db: Db, work: () => Result): Result {
  return db.$client.transaction(work).immediate();
}

function withTransaction<Result>(db: Db, actor: Actor, work: (transaction: Transaction) => Result): () => Result {
  return () => {
    const now = nextTimestamp(db);
    // SQLite would store half a surrogate pair as another character, and the hashes would no longer match.
    const [actorName, via] = [actor.name.toWellFormed(), actor.via?.toWellFormed() ?? null];
    return work({
      now,
      authorship: { authorId: actor.id, authorName: actorName, createdAt: now },
      record: (action, matrixId, details) =>
        append(db, { at: now, actorId: actor.id, actorName, via, action, matrixId, details: { ...details } }),
    });
  };
}

/** Changes stored data. The work and the activity entries that it records commit together or not at all. */
export function write<Result>(db: Db, actor: Actor, work: (transaction: Transaction) => Result): Result {
  return transact(db, withTransaction(db, actor, work));
}

/**
 * Like `write`, for work that starts with a slow, cached computation. The write lock is taken only at the first change.
 * If another connection has written by then, the work runs again under the lock, this time with its cache filled.
 */
export function writeOptimistically<Result>(db: Db, actor: Actor, work: (transaction: Transaction) => Result): Result {
  try {
    return db.$client.transaction(withTransaction(db, actor, work)).deferred();
  } catch (error) {
    // A nested transaction cannot be retried on its own, so the outermost one has to do it.
    if (!storageCode(error).startsWith("SQLITE_BUSY") || db.$client.inTransaction) throw error;
    return write(db, actor, work);
  }
}

/** Logs an action that changes no other data, such as a sign-in or a download. */
export function recordAlone<Action extends ActivityAction>(
  db: Db,
  actor: Actor,
  action: Action,
  matrixId: number | null,
  details: ActivityDetails[Action],
): void {
  write(db, actor, ({ record }) => record(action, matrixId, details));
}
