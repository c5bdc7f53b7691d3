import { setTimeout as sleep } from "node:timers/promises";
import { inArray, type SQL, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Db } from "./connection";

const WORK_MS = 15;
/** A connection that waits for the lock tries again at least every 25 ms at first, so it gets its turn. */
const PAUSE_MS = 26;

/** Stores items without holding the write lock for long. `check` runs first in each transaction, and may throw. */
export async function inShortTransactions<Item>(
  db: Db,
  items: Iterable<Item>,
  save: (item: Item) => void,
  check?: () => void,
): Promise<void> {
  const left = items[Symbol.iterator]();
  const saveSome = db.$client.transaction((): boolean => {
    check?.();
    const end = performance.now() + WORK_MS;
    for (let next = left.next(); !next.done; next = left.next()) {
      save(next.value);
      if (performance.now() > end) return true;
    }
    return false;
  });
  while (saveSome.immediate()) await sleep(PAUSE_MS);
}

const ROWS_AT_ONCE = 2000;

export async function deleteInShortTransactions(db: Db, table: SQLiteTable, where: SQL | undefined): Promise<void> {
  const rowid = sql<number>`rowid`;
  const some = db.select({ id: rowid }).from(table).where(where).limit(ROWS_AT_ONCE);
  // Looking first takes no write lock.
  while (some.get()) {
    db.delete(table).where(inArray(rowid, some)).run();
    await sleep(PAUSE_MS);
  }
}
