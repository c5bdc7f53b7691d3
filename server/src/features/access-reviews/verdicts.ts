import { memoize } from "@rolegrid/shared/memoize";
import { eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { reviewDecisions } from "../../platform/db/schema";

type Decision = typeof reviewDecisions.$inferSelect;

/** A reviewer's revoke that another reviewer replaced with a keep. */
export interface Overruling {
  revokerName: string;
  revokedAt: number;
  revokerNote: string;
  keeperName: string;
  keeperNote: string;
}

/** What stands for one item. */
export interface Verdict {
  decision: Decision["decision"] | null;
  note: string;
  deciderName: string | null;
  decidedAt: number | null;
  /** Each reviewer's last revoke, unless they kept the item afterwards. `keep` is the decision that overruled it. */
  revokes: { revoke: Decision; keep?: Decision }[];
}

export const UNDECIDED: Verdict = { decision: null, note: "", deciderName: null, decidedAt: null, revokes: [] };

/** Oldest first. */
export function decisionsOf(db: Db, reviewId: number): Decision[] {
  return db
    .select()
    .from(reviewDecisions)
    .where(eq(reviewDecisions.reviewId, reviewId))
    .orderBy(reviewDecisions.id)
    .all();
}

function verdictAfter({ revokes }: Verdict, next: Decision): Verdict {
  const { decision, note, authorId, authorName, createdAt } = next;
  const ofOthers = revokes.filter(({ revoke }) => revoke.authorId !== authorId);
  return {
    decision,
    note,
    deciderName: authorName,
    decidedAt: createdAt,
    revokes:
      decision === "keep"
        ? ofOthers.map(({ revoke, keep = next }) => ({ revoke, keep }))
        : [...ofOthers.map(({ revoke }) => ({ revoke })), { revoke: next }],
  };
}

/** By the item's id. The last decision about an item stands. */
export function verdictsOf(db: Db, reviewId: number): Map<number, Verdict> {
  const verdicts = new Map<number, Verdict>();
  for (const decision of decisionsOf(db, reviewId)) {
    // Items with the same history share one verdict, so a bulk decision stays small in memory.
    const after = memoize((before: Verdict) => verdictAfter(before, decision));
    for (const id of decision.itemIds) verdicts.set(id, after(verdicts.get(id) ?? UNDECIDED));
  }
  return verdicts;
}

/** The other reviewers whose revoke a keep by this account would overrule. */
export function opponentsOf({ revokes }: Verdict, accountId: string): string[] {
  return revokes.flatMap(({ revoke, keep }) => (keep || revoke.authorId === accountId ? [] : revoke.authorName));
}

export function overrulingsOf({ revokes }: Verdict): Overruling[] {
  return revokes.flatMap(({ revoke, keep }) =>
    keep
      ? {
          revokerName: revoke.authorName,
          revokedAt: revoke.createdAt,
          revokerNote: revoke.note,
          keeperName: keep.authorName,
          keeperNote: keep.note,
        }
      : [],
  );
}
