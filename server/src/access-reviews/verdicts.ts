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

/** By the item's id. The last decision about an item stands. */
export function verdictsOf(store: Store, reviewId: number): Map<number, Verdict> {
  const all = store.select().from(reviewDecisions).where(eq(reviewDecisions.reviewId, reviewId));
  const verdicts = new Map<number, Verdict>();
  for (const { itemIds, decision, note, authorName, createdAt } of all.orderBy(reviewDecisions.id).all()) {
    const verdict = { decision, note, deciderName: authorName, decidedAt: createdAt };
    for (const id of itemIds) verdicts.set(id, verdict);
  }
  return verdicts;
}
