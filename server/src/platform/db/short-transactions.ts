import { setTimeout as sleep } from "node:timers/promises";
import { inArray, type SQL, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Db } from "./connection";

const WORK_MS = 15;
/** SQLite retries a busy lock at least every 25 ms at first, so a longer pause lets a waiting writer in. */
const PAUSE_MS = 26;

/** Stores items without holding the write lock for long. `check` runs first in each transaction, and may throw. */
export async function inShortTransactions<Item>(
  db: Db,
  items: Iterable<Item>,
  save: (item: Item) => void,
  check?: () => void,
): Promise<void> {
  const iterator = items[Symbol.iterator]();
  const saveBatch = db.$client.transaction((): boolean => {
    check?.();
    const end = performance.now() + WORK_MS;
    for (let next = iterator.next(); !next.done; next = iterator.next()) {
      save(next.value);
      if (performance.now() > end) return true;
    }
    return false;
  });
  while (saveBatch.immediate()) await sleep(PAUSE_MS);
}

const DELETE_BATCH_SIZE = 2000;

export async function deleteInShortTransactions(db: Db, table: SQLiteTable, where: SQL | undefined): Promise<void> {
  const rowid = sql<number>`rowid`;
  const batch = db.select({ id: rowid }).from(table).where(where).limit(DELETE_BATCH_SIZE);
  // Read first, so that the write lock is taken only when there is something to delete.
  while (batch.get()) {
    db.delete(table).where(inArray(rowid, batch)).run();
    await sleep(PAUSE_MS);
  }
}
