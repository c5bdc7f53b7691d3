import { accessOf } from "@rolegrid/shared/access/resolver";
import type { Db } from "../../platform/db/connection";
import { requireDraft } from "../change-requests/drafts/drafts";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import { findItems, type ItemWithVerdict } from "./items";
import type { AccessReview } from "./store";
import { verdictsOf } from "./verdicts";

/** What has become of a closed review's revoked permissions by now. */
export interface ReviewOutcome {
  draftStatus: "open" | "published" | "discarded" | null;
  publishedVersion: number | null;
  newestVersion: number;
  revoked: ItemWithVerdict[];
  stillGranted: ItemWithVerdict[];
}

/** Checks the newest version and not only the review's draft, because that draft can be edited and other drafts can undo it. */
export function outcomeOf(db: Db, stored: StoredMatrix, review: AccessReview): ReviewOutcome | null {
  if (review.closedAt === null) return null;
  const ids = [...verdictsOf(db, review.id)].flatMap(([id, { decision }]) => (decision === "revoke" ? id : []));
  const revoked = findItems(db, review, { kind: "cell", ids });
  if (revoked.length === 0) return null;
  const draft = review.draftId === null ? undefined : requireDraft(db, stored, review.draftId);
  const { matrix, version } = loadVersion(db, stored);
  return {
    draftStatus: draft?.status ?? null,
    publishedVersion: draft?.publishedVersion ?? null,
    newestVersion: version.number,
    revoked,
    stillGranted: revoked.filter(({ role, subject }) => accessOf(matrix, [role], subject) !== "deny"),
  };
}
