import { eq } from "drizzle-orm";
import { type Caller, findCaller } from "../accounts/caller";
import type { Draft } from "../changes/drafts";
import { type ChangeRequest, type Provenance, type Remark, remarks, type SignOff } from "../db/schema";
import type { Store } from "../db/store";
import type { StoredMatrix } from "../matrices/matrices";
import { may } from "../permissions/may";
import { validApproval } from "./approval";
import { changeRequestsOf, objectorsAmong } from "./change-requests";
import { editorsOf } from "./editors";

export const REVIEW_STATES = ["draft", "in-review", "changes-requested", "approved"] as const;

/** Where a draft's review stands. It is worked out each time, so a void approval cannot linger. */
export interface Standing {
  state: (typeof REVIEW_STATES)[number];
  editors: Provenance["editors"];
  approvals: SignOff[];
  changeRequests: ChangeRequest[];
}

export function remarksOf(store: Store, draft: Draft): Remark[] {
  return store.select().from(remarks).where(eq(remarks.draftId, draft.id)).orderBy(remarks.id).all();
}

export function mayJudge(caller: Caller | undefined, stored: StoredMatrix, editors: Provenance["editors"]): boolean {
  return (
    caller !== undefined && may(caller, "change:approve", stored.id) && editors.every(({ id }) => id !== caller.id)
  );
}

export function standingOf(store: Store, stored: StoredMatrix, draft: Draft): Standing {
  const editors = editorsOf(store, stored, draft);
  const all = remarksOf(store, draft);
  const withdrawal = all.findLast(({ kind }) => kind === "withdraw")?.id ?? 0;
  const verdicts = all.filter(({ kind }) => kind === "approve" || kind === "request-changes");
  const isJudge = (accountId: string | null): boolean => mayJudge(findCaller(store, accountId), stored, editors);

  const lastVerdicts = new Map(verdicts.map((verdict) => [verdict.authorId, verdict]));
  const approvals = [...lastVerdicts.values()].flatMap((verdict) =>
    verdict.id > withdrawal && isJudge(verdict.authorId) ? (validApproval(store, stored, draft, verdict) ?? []) : [],
  );
  const changeRequests = changeRequestsOf(store, stored, draft, verdicts, isJudge);
  const stateOf = (): Standing["state"] => {
    if (objectorsAmong(changeRequests).length > 0) return "changes-requested";
    if (draft.reviewRequestedAt === null) return "draft";
    return approvals.length >= Math.max(1, draft.approvalsNeeded) ? "approved" : "in-review";
  };
  return { state: stateOf(), editors, approvals, changeRequests };
}

/** An approver's turn while it is in review; an editor's once it is approved or sent back. */
export function isWaitingFor(caller: Caller, stored: StoredMatrix, { state, editors, approvals }: Standing): boolean {
  if (state === "in-review")
    return mayJudge(caller, stored, editors) && approvals.every(({ authorId }) => authorId !== caller.id);
  return state !== "draft" && editors.some(({ id }) => id === caller.id);
}
