import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Conflict, MergeSide } from "@rolegrid/shared/merge/conflict-resolver";
import { mergeMatrices } from "@rolegrid/shared/merge/merge";
import { randomId } from "@rolegrid/shared/random-id";
import type { Db } from "../../../platform/db/connection";
import type { Actor } from "../../activity/actor";
import { writeOptimistically } from "../../activity/write";
import { requireMatrix } from "../../matrices/store";
import { loadVersion } from "../../matrices/versions";
import { draftMatrix, requireDraft, requireOpen, storeStep } from "./drafts";
import type { Draft } from "./store";

/**
 * How to resolve a conflict. It repeats both values, so that it is ignored if either has changed since the user chose.
 */
export type ConflictChoice = Conflict & { keep: MergeSide };

/**
 * Rebases a draft onto the newest version. If any conflict is unresolved, it changes nothing and returns all the
 * conflicts.
 */
export function updateDraft(
  db: Db,
  actor: Actor,
  slug: string,
  draftId: string,
  choices: readonly ConflictChoice[],
): { draft: Draft; conflicts: Conflict[] } {
  return writeOptimistically(db, actor, (transaction) => {
    const stored = requireMatrix(db, slug);
    const draft = requireOpen(requireDraft(db, stored, draftId));
    if (draft.baseVersion === stored.newestVersion) return { draft, conflicts: [] };

    const base = loadVersion(db, stored, draft.baseVersion).matrix;
    const newest = loadVersion(db, stored).matrix;
    const chosen = new Map(choices.map((choice) => [choice.id, choice]));
    const sides = new Map(choices.map(({ id, keep }) => [id, keep]));
    const { matrix, conflicts } = mergeMatrices(base, draftMatrix(db, stored, draft), newest, sides);
    const isResolved = (conflict: Conflict): boolean =>
      chosen.get(conflict.id)?.draft === conflict.draft && chosen.get(conflict.id)?.newest === conflict.newest;
    if (!conflicts.every(isResolved)) return { draft, conflicts };

    const updated = storeStep(
      db,
      transaction,
      draft,
      { id: randomId(), edits: editsBetween(newest, matrix) },
      { baseVersion: stored.newestVersion, isEdit: conflicts.length > 0 },
    );
    transaction.record("draft.update", stored.id, {
      draft: draftId,
      before: draft.baseVersion,
      after: stored.newestVersion,
      conflicts: conflicts.map(({ id, subject }) => ({ subject, keep: sides.get(id) })),
    });
    return { draft: updated, conflicts: [] };
  });
}
