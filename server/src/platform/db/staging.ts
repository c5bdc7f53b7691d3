// A write of many rows would hold SQLite's only write lock for too long. A staged write stores its rows in many short
// transactions instead, each row marked with a staging id. Queries ignore those rows until a last transaction commits them.
import { and, type Column, eq, isNotNull, isNull, lt, or, type SQL, sql } from "drizzle-orm";
import { MINUTE } from "../durations";
import { Refusal } from "../refusal";
import type { Db } from "./connection";
import { stagings } from "./schema";
import { inShortTransactions } from "./short-transactions";

/** If a staging stores nothing for this long, its process is assumed to have died. */
const ABANDONED_AFTER = 10 * MINUTE;

/** Filters out rows that are still staged. Every query of a table with a `stagingId` column needs it. */
export const isCommitted = (stagingId: Column): SQL => sql`${stagingId} not in (select id from ${stagings})`;

export interface Staging {
  id: number;
  storeEach<Item>(items: Iterable<Item>, save: (item: Item) => void): Promise<void>;
  /** Makes all the staged rows visible. Call it inside the last transaction. */
  commit(): void;
}

/** Runs a staged write. If the work ends without calling `commit`, none of its rows ever becomes visible. */
export async function staged<Result>(db: Db, work: (staging: Staging) => Promise<Result>): Promise<Result> {
  const { id } = db.insert(stagings).values({ touchedAt: Date.now() }).returning().get();
  const isActive = and(eq(stagings.id, id), isNotNull(stagings.touchedAt));
  function touch(): void {
    if (db.update(stagings).set({ touchedAt: Date.now() }).where(isActive).run().changes > 0) return;
    throw new Refusal("conflict", { message: "This took too long, so nothing was stored.", remedy: "Try it again." });
  }
  try {
    return await work({
      id,
      storeEach: (items, save) => inShortTransactions(db, items, save, touch),
      commit() {
        touch();
        db.delete(stagings).where(isActive).run();
      },
    });
  } finally {
    if (db.select().from(stagings).where(isActive).get())
      db.update(stagings).set({ touchedAt: null }).where(isActive).run();
  }
}

/** Cleans up after staged writes that failed or whose process died. `deleteRows` deletes the rows that carry a staging's id. */
export async function deleteAbandonedStagings(
  db: Db,
  deleteRows: (stagingId: number) => Promise<void>,
  now: number,
): Promise<void> {
  const isAbandoned = or(isNull(stagings.touchedAt), lt(stagings.touchedAt, now - ABANDONED_AFTER));
  // Read first, so that the write lock is taken only when there is something to delete.
  if (!db.select().from(stagings).where(isAbandoned).get()) return;
  for (const { id } of db.update(stagings).set({ touchedAt: null }).where(isAbandoned).returning().all()) {
    await deleteRows(id);
    db.delete(stagings).where(eq(stagings.id, id)).run();
  }
}
