import { and, type Column, eq, inArray, isNotNull, isNull, lt, or, type SQL, sql } from "drizzle-orm";
import { MINUTE } from "../durations";
import { Refusal } from "../refusal";
import type { Db } from "./connection";
import { accessReviews, reviewItems, stagings, usage } from "./schema";
import { deleteInShortTransactions, inShortTransactions } from "./short-transactions";

/** After this long without a sign of life, its process is taken to have died. */
const GIVEN_UP_AFTER = 10 * MINUTE;

/** Every query of a table with a `stagingId` needs this. */
export const isRevealed = (stagingId: Column): SQL => sql`${stagingId} not in (select id from ${stagings})`;

export interface Staging {
  id: number;
  storeEach<Item>(items: Iterable<Item>, save: (item: Item) => void): Promise<void>;
  /** Inside the last transaction. It shows all the rows at once. */
  reveal(): void;
}

/** For a write too large to hold the lock for. If the work ends without `reveal`, none of its rows is ever seen. */
export async function staged<Result>(db: Db, work: (staging: Staging) => Promise<Result>): Promise<Result> {
  const { id } = db.insert(stagings).values({ touchedAt: Date.now() }).returning().get();
  const isAlive = and(eq(stagings.id, id), isNotNull(stagings.touchedAt));
  function touch(): void {
    if (db.update(stagings).set({ touchedAt: Date.now() }).where(isAlive).run().changes > 0) return;
    throw new Refusal("conflict", { message: "This took too long, so nothing was stored.", remedy: "Try it again." });
  }
  try {
    return await work({
      id,
      storeEach: (items, save) => inShortTransactions(db, items, save, touch),
      reveal() {
        touch();
        db.delete(stagings).where(isAlive).run();
      },
    });
  } finally {
    if (db.select().from(stagings).where(isAlive).get())
      db.update(stagings).set({ touchedAt: null }).where(isAlive).run();
  }
}

/** Removes the rows of writes that were given up. */
export async function sweepStagings(db: Db, now = Date.now()): Promise<void> {
  const isDead = or(isNull(stagings.touchedAt), lt(stagings.touchedAt, now - GIVEN_UP_AFTER));
  // Looking first takes no write lock.
  if (!db.select().from(stagings).where(isDead).get()) return;
  for (const { id } of db.update(stagings).set({ touchedAt: null }).where(isDead).returning().all()) {
    const ofStaging = eq(accessReviews.stagingId, id);
    const reviews = db.select({ id: accessReviews.id }).from(accessReviews).where(ofStaging);
    await deleteInShortTransactions(db, reviewItems, inArray(reviewItems.reviewId, reviews));
    await deleteInShortTransactions(db, accessReviews, ofStaging);
    await deleteInShortTransactions(db, usage, eq(usage.stagingId, id));
    db.delete(stagings).where(eq(stagings.id, id)).run();
  }
}
