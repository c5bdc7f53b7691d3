import { memoize } from "@rolegrid/shared/memoize";
import type { Db } from "../../platform/db/connection";
import { listDecisions, type ReviewDecision } from "./store";

/** A reviewer's revoke that another reviewer replaced with a keep. */
export interface Overruling {
  revokerName: string;
  revokedAt: number;
  revokerNote: string;
  keeperName: string;
  keeperNote: string;
}

/** The current result for one item, after all the decisions about it. */
export interface Verdict {
  decision: ReviewDecision["decision"] | null;
  note: string;
  deciderName: string | null;
  decidedAt: number | null;
  /** Each reviewer's last revoke, unless they kept the item afterwards. `keep` is the decision that overruled it. */
  revokes: { revoke: ReviewDecision; keep?: ReviewDecision }[];
}

export const UNDECIDED: Verdict = { decision: null, note: "", deciderName: null, decidedAt: null, revokes: [] };

function verdictAfter({ revokes }: Verdict, next: ReviewDecision): Verdict {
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

/** Each decided item's verdict, by item id. The last decision about an item wins. */
export function verdictsOf(db: Db, reviewId: number): Map<number, Verdict> {
  const verdicts = new Map<number, Verdict>();
  for (const decision of listDecisions(db, reviewId)) {
    // Items with the same history share one verdict, so a bulk decision stays small in memory.
    const after = memoize((before: Verdict) => verdictAfter(before, decision));
    for (const id of decision.itemIds) verdicts.set(id, after(verdicts.get(id) ?? UNDECIDED));
  }
  return verdicts;
}

/** The other reviewers whose revoke a keep by this account would overrule. */
export function otherRevokers({ revokes }: Verdict, accountId: string): string[] {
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
