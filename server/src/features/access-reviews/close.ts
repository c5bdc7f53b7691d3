import { ensure } from "@rolegrid/shared/collections";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { setAccessAlone } from "@rolegrid/shared/edits/set-access";
import { findByKey } from "@rolegrid/shared/matrix/lookup";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { count } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import { writeOptimistically } from "../activity/write";
import { openDraft } from "../change-requests/drafts/drafts";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import type { Caller } from "../permissions/caller";
import { progressOf, requireAccessReview, requireOpen } from "./reviews";
import { listItems, type ReviewItem, updateAccessReview } from "./store";
import { verdictsOf } from "./verdicts";

function editsRevoking(matrix: Matrix, cells: readonly ReviewItem[]): Edit[] {
  const wanted = cells
    .filter(({ role, subject }) => findByKey(matrix.roles, role) && findByKey(matrix.resources, subject))
    .map(({ role, subject }) => ({ role, resource: subject, access: "deny" as const }));
  return setAccessAlone(matrix, wanted);
}

/** Closing changes no access. Revoked permissions go into a draft, and revoked roles must be removed in the identity provider. */
export function closeAccessReview(
  db: Db,
  caller: Caller,
  stored: StoredMatrix,
  id: number,
  leaveUndecided: boolean,
): void {
  const cells = listItems(db, requireAccessReview(db, stored, id).id, { kind: "cell" });
  // The edits are cached, so that the retry in `writeOptimistically` holds the write lock only briefly.
  const editsFor = memoize((_matrix: Matrix) => new Map<string, Edit[]>());
  writeOptimistically(db, caller, ({ now, record }) => {
    const review = requireOpen(requireAccessReview(db, stored, id));
    const verdicts = verdictsOf(db, id);
    const progress = progressOf(db, review, verdicts);
    if (progress.decided < progress.items && !leaveUndecided) {
      throw new Refusal("conflict", {
        message: `${count(progress.items - progress.decided, "item has", "items have")} no decision.`,
        remedy: "Decide them, or close with leaveUndecided: the evidence then lists them as not reviewed.",
      });
    }
    const { matrix } = loadVersion(db, stored);
    const revoked = cells.filter((item) => verdicts.get(item.id)?.decision === "revoke");
    const edits = ensure(editsFor(matrix), revoked.map((item) => item.id).join(), () => editsRevoking(matrix, revoked));
    const draftId =
      edits.length > 0 ? openDraft(db, caller, stored, { title: `Access review: ${review.title}`, edits }).id : null;
    updateAccessReview(db, id, { closedAt: now, closerName: caller.name, draftId });
    record("access-review.close", stored.id, { review: id, title: review.title, ...progress, draft: draftId });
  });
}
