import { and, type Column, eq, inArray, isNotNull, isNull, lt, or, type SQL, sql } from "drizzle-orm";
import { MINUTE } from "../durations";
import { Refusal } from "../refusal";
import { accessReviews, reviewItems, stagings, usage } from "./schema";
import { deleteInShortTransactions, inShortTransactions } from "./short-transactions";
import type { Store } from "./store";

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
export async function staged<Result>(store: Store, work: (staging: Staging) => Promise<Result>): Promise<Result> {
  const { id } = store.insert(stagings).values({ touchedAt: Date.now() }).returning().get();
  const isAlive = and(eq(stagings.id, id), isNotNull(stagings.touchedAt));
  function touch(): void {
    if (store.update(stagings).set({ touchedAt: Date.now() }).where(isAlive).run().changes > 0) return;
    throw new Refusal("conflict", { message: "This took too long, so nothing was stored.", remedy: "Try it again." });
  }
  try {
    return await work({
      id,
      storeEach: (items, save) => inShortTransactions(store, items, save, touch),
      reveal() {
        touch();
        store.delete(stagings).where(isAlive).run();
      },
    });
  } finally {
    if (store.select().from(stagings).where(isAlive).get())
      store.update(stagings).set({ touchedAt: null }).where(isAlive).run();
  }
}

/** Removes the rows of writes that were given up. */
export async function sweepStagings(store: Store, now = Date.now()): Promise<void> {
  const isDead = or(isNull(stagings.touchedAt), lt(stagings.touchedAt, now - GIVEN_UP_AFTER));
  // Looking first takes no write lock.
  if (!store.select().from(stagings).where(isDead).get()) return;
  for (const { id } of store.update(stagings).set({ touchedAt: null }).where(isDead).returning().all()) {
    const ofStaging = eq(accessReviews.stagingId, id);
    const reviews = store.select({ id: accessReviews.id }).from(accessReviews).where(ofStaging);
    await deleteInShortTransactions(store, reviewItems, inArray(reviewItems.reviewId, reviews));
    await deleteInShortTransactions(store, accessReviews, ofStaging);
    await deleteInShortTransactions(store, usage, eq(usage.stagingId, id));
    store.delete(stagings).where(eq(stagings.id, id)).run();
  }
}
