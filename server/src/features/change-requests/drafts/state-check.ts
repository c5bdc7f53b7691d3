import type { Db } from "../../../platform/db/connection";
import { authorFields, type StateComparison, type StateSnapshot } from "../../activity/state-check";
import type { LoggedEvent } from "../../activity/store";
import { readEntries } from "../../activity/store";
import type { StoredMatrix } from "../../matrices/store";
import type { Draft, StepInfo } from "./store";
import { listDrafts, listStepsOfMatrix } from "./store";

type DraftState = Omit<Draft, "matrixId" | "title" | "reason" | "createdAt" | "updatedAt">;
type StepState = Pick<StepInfo, "draftId" | "revision" | "baseVersion" | "isEdit" | "authorId" | "authorName">;

const ACTIONS = [
  "settings.approvals",
  "draft.open",
  "draft.edit",
  "draft.update",
  "draft.discard",
  "draft.reopen",
  "review.request",
  "review.withdraw",
  "version.publish",
] as const;

/** The fields of a draft that an activity entry sets. */
function changesFrom({ action, at, details }: LoggedEvent<(typeof ACTIONS)[number]>): Partial<DraftState> {
  if (action === "draft.update") return { baseVersion: details.after };
  if (action === "draft.discard") return { status: "discarded", reviewRequestedAt: null };
  if (action === "draft.reopen") return { status: "open" };
  if (action === "review.request") return { reviewRequestedAt: at };
  if (action === "review.withdraw") return { reviewRequestedAt: null };
  return action === "version.publish" ? { status: "published", publishedVersion: details.after } : {};
}

const draftFact = (slug: string, draft: DraftState): StateSnapshot => ({
  label: `Draft ${draft.id} of ${slug}`,
  fields: {
    status: draft.status,
    "the number of approvals needed": draft.approvalsNeeded,
    "base version": draft.baseVersion,
    "published version": draft.publishedVersion,
    revision: draft.revision,
    "the last edited revision": draft.editedRevision,
    review: draft.reviewRequestedAt === null ? "not requested" : "requested",
    ...authorFields(draft),
  },
});

/** Steps are checked too, because someone who wrote one may not approve the draft. */
const stepFact = (slug: string, step: StepState): StateSnapshot => ({
  label: `Step ${step.revision} of draft ${step.draftId} of ${slug}`,
  fields: { "base version": step.baseVersion, kind: step.isEdit ? "edit" : "update", ...authorFields(step) },
});

/** Rebuilds the drafts and their steps from the activity log. */
function replay(db: Db, matrix: StoredMatrix): { all: DraftState[]; steps: StepState[] } {
  const byId = new Map<string, DraftState>();
  const steps: StepState[] = [];
  let approvalsNeeded = 0;
  for (const entry of readEntries(db, ACTIONS, matrix.id)) {
    const { action, details, actorId: authorId, actorName: authorName } = entry;
    if (action === "settings.approvals") {
      approvalsNeeded = details.after;
      for (const draft of byId.values())
        if (draft.status !== "published") draft.approvalsNeeded = Math.max(draft.approvalsNeeded, approvalsNeeded);
      continue;
    }
    if (action === "draft.open") {
      byId.set(details.draft, {
        id: details.draft,
        status: "open",
        baseVersion: details.baseVersion,
        revision: 0,
        editedRevision: 0,
        approvalsNeeded,
        reviewRequestedAt: null,
        publishedVersion: null,
        authorId,
        authorName,
      });
    }
    const draft = byId.get(details.draft);
    if (!draft) continue;
    Object.assign(draft, changesFrom(entry));
    if (action === "draft.edit" || action === "draft.update") {
      const isEdit = action === "draft.edit" || Boolean(details.conflicts?.length);
      const revision = ++draft.revision;
      if (isEdit) draft.editedRevision = revision;
      steps.push({ draftId: draft.id, revision, baseVersion: draft.baseVersion, isEdit, authorId, authorName });
    }
  }
  return { all: [...byId.values()], steps };
}

export function compareDrafts(db: Db, matrix: StoredMatrix): StateComparison {
  const stored = { all: listDrafts(db, matrix), steps: listStepsOfMatrix(db, matrix) };
  const facts = ({ all, steps }: ReturnType<typeof replay>): StateSnapshot[] => [
    ...all.map((draft) => draftFact(matrix.slug, draft)),
    ...steps.map((step) => stepFact(matrix.slug, step)),
  ];
  return { stored: facts(stored), logged: facts(replay(db, matrix)) };
}
