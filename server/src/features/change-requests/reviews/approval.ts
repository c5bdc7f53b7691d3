import { isAnybody } from "@rolegrid/shared/compare/affected";
import { gains } from "@rolegrid/shared/compare/change";
import { compareMatrices } from "@rolegrid/shared/compare/compare";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { LRUCache } from "lru-cache";
import type { Db } from "../../../platform/db/connection";
import type { Approval, ApprovedChange, ReviewEvent } from "../../../platform/db/schema";
import type { StoredMatrix } from "../../matrices/store";
import { draftAtRevision } from "../drafts/past-revision";
import type { Draft } from "../drafts/store";
import { EFFECT_HASH_VERSION } from "../effect/effect";
import { effectBetween, proposalOf } from "../effect/proposal";

const recomputedHashes = memoize((_db: Db) => new LRUCache<string, string>({ max: 1000 }));

/**
 * The effect hash of what the approver saw. If an older algorithm made the stored hash, the draft is rebuilt as it was
 * when approved, and hashed again.
 */
function approvedHash(
  db: Db,
  stored: StoredMatrix,
  draft: Draft,
  reviewEvent: ReviewEvent,
  seen: ApprovedChange,
): string {
  if (seen.hashVersion === EFFECT_HASH_VERSION) return seen.effect;
  const key = `${reviewEvent.id} ${draft.updatedAt}`;
  let hash = recomputedHashes(db).get(key);
  if (hash === undefined) {
    const { base, edited } = draftAtRevision(db, stored, draft, reviewEvent.revision);
    hash = effectBetween(db, stored, base, edited, seen.membersAt, reviewEvent.createdAt).hash;
    recomputedHashes(db).set(key, hash);
  }
  return hash;
}

/**
 * Whether someone gains a URL or a policy although none of its rows shows a gain. Release 0.1.0 did not show approvers
 * this.
 */
const hasHiddenGain = memoize((before: Matrix) =>
  memoize((after: Matrix) => {
    const { cells, moved, addresses, policies } = compareMatrices(before, after);
    const shown = new Set([...cells.filter(({ change }) => gains(change)), ...moved].map(({ resource }) => resource));
    return [...addresses, ...policies].some(
      (check) => isAnybody(check.gained) && !check.after.some((key) => shown.has(key)),
    );
  }),
);

/**
 * Returns the approval if the verdict is one, and if publishing the draft now would still do what the approver saw.
 * Assignments are judged as of the approval, so that the passing of time alone never voids it.
 */
export function validApproval(db: Db, stored: StoredMatrix, draft: Draft, verdict: ReviewEvent): Approval | undefined {
  const { seen, revision, authorId, authorName, createdAt } = verdict;
  if (!seen || revision < draft.editedRevision || seen.title !== draft.title) return undefined;
  const proposal = proposalOf(db, stored, draft);
  if (proposal.fit === "conflicts") return undefined;
  const { hash, counts } = proposal.effectAt(seen.membersAt, createdAt);
  if (hash !== approvedHash(db, stored, draft, verdict, seen)) return undefined;
  const isFromFirstRelease = seen.visitorGains === undefined;
  if (isFromFirstRelease && hasHiddenGain(proposal.newest)(proposal.matrix)) return undefined;
  return { authorId, authorName, createdAt, reason: seen.reason, membersAt: seen.membersAt, ...counts };
}
