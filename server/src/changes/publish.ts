import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { checkConsistency } from "@rolegrid/shared/matrix/consistency";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { Store } from "../db/store";
import { requireMatrix } from "../matrices/matrices";
import { appendVersion, loadVersion, requireVersion, type VersionInfo } from "../matrices/versions";
import { Refusal } from "../refusal";
import { draftMatrix, requireDraft, requireOpen, saveDraft } from "./drafts";

/** `revision` is the one that the publisher reviewed. Publishing it again answers with the same version. */
export function publishDraft(
  store: Store,
  actor: Actor,
  slug: string,
  draftId: string,
  { reason, revision }: { reason: string; revision: number },
): VersionInfo {
  return write(store, actor, (writing) => {
    const stored = requireMatrix(store, slug);
    const draft = requireDraft(store, stored, draftId);
    if (draft.revision !== revision) {
      throw new Refusal("conflict", {
        message: "The draft was edited after you opened this review.",
        remedy: "Review it again, then publish.",
      });
    }
    if (draft.publishedVersion !== null) return requireVersion(store, stored, draft.publishedVersion);
    if (requireOpen(draft).baseVersion !== stored.newestVersion) {
      throw new Refusal("conflict", {
        message: `This draft started from v${draft.baseVersion}, and v${stored.newestVersion} has been published since.`,
        remedy: "Update the draft, review it again, then publish.",
      });
    }

    const matrix = draftMatrix(store, stored, draft);
    checkConsistency(matrix);
    if (editsBetween(loadVersion(store, stored).matrix, matrix).length === 0) {
      throw new Refusal("conflict", { message: "This draft changes nothing.", remedy: "Edit it, or discard it." });
    }
    const version = appendVersion(store, writing, stored, { matrix, title: draft.title, reason });
    saveDraft(store, writing, draft, { status: "published", publishedVersion: version.number });
    writing.record("version.publish", stored.id, {
      draft: draftId,
      version: version.number,
      title: draft.title,
      reason,
      hash: version.hash,
    });
    return version;
  });
}
