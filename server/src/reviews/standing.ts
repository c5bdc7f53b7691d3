import { and, eq } from "drizzle-orm";
import { type Caller, findCaller } from "../accounts/caller";
import type { Draft } from "../changes/drafts";
import { draftSteps, type Provenance, remarks, type SignOff } from "../db/schema";
import type { Store } from "../db/store";
import type { StoredMatrix } from "../matrices/matrices";
import { may } from "../permissions/may";
import { proposalOf } from "./proposal";

export type Remark = typeof remarks.$inferSelect;

export const REVIEW_STATES = ["draft", "in-review", "changes-requested", "approved"] as const;

/** Where a draft's review stands. It is worked out each time, so a void approval cannot linger. */
export interface Standing {
  state: (typeof REVIEW_STATES)[number];
  editors: Provenance["editors"];
  approvals: SignOff[];
  /** Requests for changes that neither an edit nor their author's approval has answered. */
  objections: Remark[];
}

export function remarksOf(store: Store, draft: Draft): Remark[] {
  return store.select().from(remarks).where(eq(remarks.draftId, draft.id)).orderBy(remarks.id).all();
}

/** Whoever opened or edited it, on any base. */
export function editorsOf(store: Store, draft: Draft): Provenance["editors"] {
  const authors = store
    .selectDistinct({ id: draftSteps.authorId, name: draftSteps.authorName })
    .from(draftSteps)
    .where(and(eq(draftSteps.draftId, draft.id), eq(draftSteps.isEdit, true)))
    .all();
  const everyone = [{ id: draft.authorId, name: draft.authorName }, ...authors];
  return [...new Map(everyone.map((editor) => [editor.id, editor])).values()];
}

export function mayJudge(caller: Caller | undefined, stored: StoredMatrix, editors: Provenance["editors"]): boolean {
  return (
    caller !== undefined && may(caller, "change:approve", stored.id) && editors.every(({ id }) => id !== caller.id)
  );
}

export function standingOf(store: Store, stored: StoredMatrix, draft: Draft): Standing {
  const editors = editorsOf(store, draft);
  const all = remarksOf(store, draft);
  const withdrawal = all.findLast(({ kind }) => kind === "withdraw")?.id ?? 0;
  const sinceLastEdit = all.filter(
    ({ kind, revision }) => (kind === "approve" || kind === "request-changes") && revision >= draft.editedRevision,
  );
  const verdicts = [...new Map(sinceLastEdit.map((verdict) => [verdict.authorId, verdict])).values()].filter(
    ({ authorId }) => mayJudge(findCaller(store, authorId), stored, editors),
  );

  const approvals = verdicts.flatMap(({ id, seen, authorId, authorName, createdAt }) => {
    if (!seen || id < withdrawal || seen.title !== draft.title) return [];
    const { effect, title: _, ...impact } = seen;
    const proposal = proposalOf(store, stored, draft);
    const stands = proposal.fit !== "conflicts" && proposal.effectAt(seen.membersAt).effect === effect;
    return stands ? { authorId, authorName, createdAt, ...impact } : [];
  });
  const objections = verdicts.filter(({ kind }) => kind === "request-changes");
  const stateOf = (): Standing["state"] => {
    if (objections.length > 0) return "changes-requested";
    if (draft.reviewRequestedAt === null) return "draft";
    return approvals.length >= Math.max(1, draft.approvalsNeeded) ? "approved" : "in-review";
  };
  return { state: stateOf(), editors, approvals, objections };
}

/** An approver's turn while it is in review; an editor's once it is approved or sent back. */
export function isWaitingFor(caller: Caller, stored: StoredMatrix, { state, editors, approvals }: Standing): boolean {
  if (state === "in-review")
    return mayJudge(caller, stored, editors) && approvals.every(({ authorId }) => authorId !== caller.id);
  return state !== "draft" && editors.some(({ id }) => id === caller.id);
}
