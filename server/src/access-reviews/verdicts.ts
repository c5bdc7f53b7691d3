import { eq } from "drizzle-orm";
import { reviewDecisions } from "../db/schema";
import type { Store } from "../db/store";

type Decision = typeof reviewDecisions.$inferSelect;

/** What stands for one item. */
export interface Verdict {
  decision: Decision["decision"] | null;
  note: string;
  deciderName: string | null;
  decidedAt: number | null;
}

export const UNDECIDED: Verdict = { decision: null, note: "", deciderName: null, decidedAt: null };

/** Oldest first. */
export function decisionsOf(store: Store, reviewId: number): Decision[] {
  return store
    .select()
    .from(reviewDecisions)
    .where(eq(reviewDecisions.reviewId, reviewId))
    .orderBy(reviewDecisions.id)
    .all();
}

/** By the item's id. The last decision about an item stands. */
export function verdictsOf(store: Store, reviewId: number): Map<number, Verdict> {
  const verdicts = new Map<number, Verdict>();
  for (const { itemIds, decision, note, authorName, createdAt } of decisionsOf(store, reviewId)) {
    const verdict = { decision, note, deciderName: authorName, decidedAt: createdAt };
    for (const id of itemIds) verdicts.set(id, verdict);
  }
  return verdicts;
}
