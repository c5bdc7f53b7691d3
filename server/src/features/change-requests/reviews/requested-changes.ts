import { groupBy } from "@rolegrid/shared/collections";
import { compareMatrices } from "@rolegrid/shared/compare/compare";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import type { Side } from "@rolegrid/shared/merge/conflict-resolver";
import { mergeMatrices } from "@rolegrid/shared/merge/merge";
import { LRUCache } from "lru-cache";
import type { Db } from "../../../platform/db/connection";
import type { ChangeRequest, ReviewEvent } from "../../../platform/db/schema";
import type { StoredMatrix } from "../../matrices/matrices";
import { type DraftSides, sidesAt } from "../drafts/past-revision";
import type { Draft } from "../drafts/store";

/** These change no answer, but decide which changes are allowed. */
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

/** The draft as it would be on another base, had its editors insisted on it in every conflict. */
function rebased({ base, edited }: DraftSides, onto: Matrix): Matrix {
  if (base === onto) return edited;
  const choices = new Map<string, Side>();
  for (;;) {
    const { matrix, conflicts } = mergeMatrices(base, edited, onto, choices);
    if (conflicts.every(({ id }) => choices.has(id))) return matrix;
    for (const { id } of conflicts) choices.set(id, "draft");
  }
}

/** Both are put on the same base, so that what others have published meanwhile is not taken for an answer. */
function hasReallyChanged(then: DraftSides, now: DraftSides): boolean {
  const judged = rebased(then, now.base);
  if (differInEffect(judged, now.edited)) return true;
  // A request about a draft that only rewords or reorders can only be answered in the same way.
  return !differInEffect(then.base, then.edited) && editsBetween(judged, now.edited).length > 0;
}

const changedSince = memoize((_db: Db) => new LRUCache<string, boolean>({ max: 1000 }));

function hasChangedSince(db: Db, stored: StoredMatrix, draft: Draft, revision: number): boolean {
  if (revision >= draft.editedRevision) return false;
  const key = `${draft.id} ${revision} ${draft.revision} ${draft.updatedAt}`;
  const hasChanged =
    changedSince(db).get(key) ??
    hasReallyChanged(sidesAt(db, stored, draft, revision), sidesAt(db, stored, draft, draft.revision));
  changedSince(db).set(key, hasChanged);
  return hasChanged;
}

/**
 * At most one for each approver. A request blocks while it is their last verdict on what the draft does now, also if
 * the draft did something else in between. Otherwise it is outdated, until they approve.
 */
export function changeRequestsOf(
  db: Db,
  stored: StoredMatrix,
  draft: Draft,
  verdicts: readonly ReviewEvent[],
  isJudge: (accountId: string | null) => boolean,
): ChangeRequest[] {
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
export function objectorsAmong(requests: readonly ChangeRequest[]): string[] {
  return requests.filter(({ outdated }) => !outdated).map(({ authorName }) => authorName);
}
