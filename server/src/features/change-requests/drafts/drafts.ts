import { applyEdits, replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { randomId } from "@rolegrid/shared/random-id";
import { quote } from "@rolegrid/shared/text/words";
import { LRUCache } from "lru-cache";
import type { Db } from "../../../platform/db/connection";
import { pack } from "../../../platform/db/packed";
import { Refusal } from "../../../platform/refusal";
import type { Actor } from "../../activity/actor";
import { type Transaction, write, writeOptimistically } from "../../activity/write";
import { requireMatrix, type StoredMatrix } from "../../matrices/store";
import { loadVersion, requireVersion } from "../../matrices/versions";
import { insertReviewEvent } from "./review-event-store";
import type { Draft, Step } from "./store";
import { findDraft, hasStep, insertDraft, insertStep, listSteps, saveDraft } from "./store";
import { summariseEdits } from "./summarise-edits";

// The key includes `updatedAt`, because a transaction that is rolled back frees its revision number for another step.
const matrixCache = new LRUCache<string, Matrix>({ max: 8 });
const cacheKey = ({ id, revision, updatedAt }: Draft): string => `${id} ${revision} ${updatedAt}`;

const packedEdits = memoize((edits: Edit[]): Buffer => pack(edits));

/**
 * Applies, packs and summarises a step. The result is cached, so this slow work can be done before the write lock is
 * taken.
 */
const preparedStep = memoize((edits: Edit[]) =>
  memoize((before: Matrix) => {
    const after = applyEdits(before, edits);
    packedEdits(edits);
    return { after, summary: summariseEdits(edits, before, after) };
  }),
);

export function requireDraft(db: Db, stored: StoredMatrix, id: string): Draft {
  const draft = findDraft(db, id);
  if (draft?.matrixId === stored.id) return draft;
  throw new Refusal("not-found", {
    message: `${stored.slug} has no draft ${quote(id)}.`,
    remedy: "Choose one of its open drafts.",
  });
}

export function requireOpen(draft: Draft): Draft {
  if (draft.status === "open") return draft;
  throw new Refusal("conflict", {
    message: `This draft has been ${draft.status}.`,
    remedy: "Start a new draft from the newest version.",
  });
}

export function draftMatrix(db: Db, stored: StoredMatrix, draft: Draft): Matrix {
  if (draft.revision === 0) return loadVersion(db, stored, draft.baseVersion).matrix;
  const matrix =
    matrixCache.get(cacheKey(draft)) ??
    replayEdits(
      loadVersion(db, stored, draft.baseVersion).matrix,
      listSteps(db, draft).flatMap((step) => step.edits),
    );
  matrixCache.set(cacheKey(draft), matrix);
  return matrix;
}

export function storeStep(
  db: Db,
  transaction: Transaction,
  draft: Draft,
  step: Step,
  { baseVersion, isEdit } = { baseVersion: draft.baseVersion, isEdit: true },
): Draft {
  const revision = draft.revision + 1;
  insertStep(db, {
    draftId: draft.id,
    revision,
    id: step.id,
    baseVersion,
    isEdit,
    edits: packedEdits(step.edits),
    ...transaction.authorship,
  });
  return saveDraft(db, transaction, draft, {
    revision,
    baseVersion,
    editedRevision: isEdit ? revision : draft.editedRevision,
  });
}

/** Adds a step to a draft. A step id that is already stored is ignored, so a client can safely retry. */
export function addStep(db: Db, actor: Actor, stored: StoredMatrix, draftId: string, step: Step): Draft {
  return writeOptimistically(db, actor, (transaction) => {
    const draft = requireDraft(db, stored, draftId);
    if (hasStep(db, draft, step.id)) return draft;

    const { after, summary } = preparedStep(step.edits)(draftMatrix(db, stored, requireOpen(draft)));
    const saved = storeStep(db, transaction, draft, step);
    transaction.record("draft.edit", stored.id, {
      draft: draftId,
      revision: saved.revision,
      ...summary,
    });
    matrixCache.set(cacheKey(saved), after);
    return saved;
  });
}

export interface NewDraft {
  /** A client that chooses the id can retry without opening a second draft. */
  id?: string;
  title: string;
  baseVersion?: number;
  edits?: Edit[];
}

export function openDraft(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  { id = randomId(), title, baseVersion, edits = [] }: NewDraft,
): Draft {
  return writeOptimistically(db, actor, ({ now, authorship, record }) => {
    if (findDraft(db, id)) return requireDraft(db, stored, id);
    const { number } = requireVersion(db, stored, baseVersion);
    if (edits.length > 0) preparedStep(edits)(loadVersion(db, stored, number).matrix);
    const draft = insertDraft(db, {
      id,
      matrixId: stored.id,
      title,
      status: "open",
      baseVersion: number,
      revision: 0,
      // Read it again, since the setting may have changed after the caller loaded `stored`.
      approvalsNeeded: requireMatrix(db, stored.slug).approvalsNeeded,
      ...authorship,
      updatedAt: now,
    });
    record("draft.open", stored.id, { draft: id, title, baseVersion: number });
    return edits.length > 0 ? addStep(db, actor, stored, id, { id: randomId(), edits }) : draft;
  });
}

/** Renames, discards or reopens. A discarded draft keeps its steps, so discarding can be undone. */
export function amendDraft(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  id: string,
  changes: { title?: string; status?: "open" | "discarded" },
): Draft {
  return write(db, actor, (transaction) => {
    const draft = requireDraft(db, stored, id);
    if (draft.status === "published") requireOpen(draft);
    const { title = draft.title, status = draft.status } = changes;
    if (title !== draft.title)
      transaction.record("draft.rename", stored.id, { draft: id, before: draft.title, after: title });
    if (status !== draft.status)
      transaction.record(status === "open" ? "draft.reopen" : "draft.discard", stored.id, { draft: id, title });
    if (title === draft.title && status === draft.status) return draft;
    if (status === "open" || draft.reviewRequestedAt === null)
      return saveDraft(db, transaction, draft, { title, status });
    // Discarding also withdraws the review request, so that reopening the draft does not revive its approvals.
    insertReviewEvent(db, {
      draftId: id,
      revision: draft.revision,
      kind: "withdraw",
      text: "",
      ...transaction.authorship,
    });
    return saveDraft(db, transaction, draft, { title, status, reviewRequestedAt: null });
  });
}
