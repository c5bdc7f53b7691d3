import { groupBy } from "@rolegrid/shared/collections";
import { compareMatrices } from "@rolegrid/shared/compare/compare";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import type { MergeSide } from "@rolegrid/shared/merge/conflict-resolver";
import { mergeMatrices } from "@rolegrid/shared/merge/merge";
import { LRUCache } from "lru-cache";
import type { Db } from "../../../platform/db/connection";
import type { RequestedChanges, ReviewEvent } from "../../../platform/db/schema";
import type { StoredMatrix } from "../../matrices/store";
import { type DraftSnapshot, draftAtRevision } from "../drafts/past-revision";
import type { Draft } from "../drafts/store";

/** Rules and risk levels do not change anyone's access, but they decide which later changes are allowed. */
function changesRuleOrRisk(edit: Edit): boolean {
  if (edit.type !== "update") return (edit.type === "add" || edit.type === "remove") && edit.list === "rules";
  const fields = Object.keys(edit.fields).filter((field) => field !== "name" && field !== "description");
  return edit.list === "rules" ? fields.length > 0 : fields.includes("risk");
}

function differInEffect(one: Matrix, other: Matrix): boolean {
  return (
    editsBetween(one, other).some(changesRuleOrRisk) ||
    Object.values(compareMatrices(one, other)).some((changes) => changes.length > 0)
  );
}

/** The draft's matrix on another base version, with every conflict resolved in favour of the draft. */
function rebased({ base, edited }: DraftSnapshot, onto: Matrix): Matrix {
  if (base === onto) return edited;
  const choices = new Map<string, MergeSide>();
  for (;;) {
    const { matrix, conflicts } = mergeMatrices(base, edited, onto, choices);
    if (conflicts.every(({ id }) => choices.has(id))) return matrix;
    for (const { id } of conflicts) choices.set(id, "draft");
  }
}

/**
 * Compares two revisions of a draft on the same base, so that versions published in between do not count as changes to
 * it.
 */
function hasChangedEffect(then: DraftSnapshot, now: DraftSnapshot): boolean {
  const judged = rebased(then, now.base);
  if (differInEffect(judged, now.edited)) return true;
  // If the draft never changed any access, then any edit, even to the wording, answers the request.
  return !differInEffect(then.base, then.edited) && editsBetween(judged, now.edited).length > 0;
}

const changeCache = memoize((_db: Db) => new LRUCache<string, boolean>({ max: 1000 }));

function hasChangedSince(db: Db, stored: StoredMatrix, draft: Draft, revision: number): boolean {
  if (revision >= draft.editedRevision) return false;
  const key = `${draft.id} ${revision} ${draft.revision} ${draft.updatedAt}`;
  const hasChanged =
    changeCache(db).get(key) ??
    hasChangedEffect(draftAtRevision(db, stored, draft, revision), draftAtRevision(db, stored, draft, draft.revision));
  changeCache(db).set(key, hasChanged);
  return hasChanged;
}

/**
 * Each approver's open request for changes, if any. It blocks publishing if it is their last verdict on a revision with
 * the draft's current effect. Otherwise it is listed as outdated until they approve.
 */
export function requestedChangesOf(
  db: Db,
  stored: StoredMatrix,
  draft: Draft,
  verdicts: readonly ReviewEvent[],
  isJudge: (accountId: string | null) => boolean,
): RequestedChanges[] {
  return [...groupBy(verdicts, ({ authorId }) => authorId)].flatMap(([authorId, theirs]) => {
    if (theirs.every(({ kind }) => kind === "approve")) return [];
    const current = theirs.findLast(({ revision }) => !hasChangedSince(db, stored, draft, revision));
    const verdict = current?.kind === "request-changes" ? current : theirs.at(-1);
    if (verdict?.kind !== "request-changes") return [];
    const { authorName, createdAt, text } = verdict;
    return { authorId, authorName, createdAt, text, outdated: verdict !== current || !isJudge(authorId) };
  });
}

/** The names of those whose request blocks publishing. */
export function blockingReviewers(requests: readonly RequestedChanges[]): string[] {
  return requests.filter(({ outdated }) => !outdated).map(({ authorName }) => authorName);
}
