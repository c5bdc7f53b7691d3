import { InputError } from "@rolegrid/shared/input-error";
import { analyseChange, type ChangeAnalysis } from "@rolegrid/shared/report/change-analysis";
import { PRESENT_MEMBERS, type ReportLabels } from "@rolegrid/shared/report/change-report";
import type { Db } from "../../platform/db/connection";
import { draftMatrix, requireDraft } from "../change-requests/drafts/drafts";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import { findMembers } from "../members/store";

export interface ChangeSelector {
  draft?: string;
  from?: number;
  to?: number;
  /** Count the members as they were at this time. The default is now. */
  at?: number;
}

/** Compares a draft with its base version, or one version with another. */
export function loadChange(
  db: Db,
  stored: StoredMatrix,
  { draft: draftId, from, to, at }: ChangeSelector,
): { analysis: ChangeAnalysis; labels: ReportLabels } {
  const members =
    (stored.membersSince ?? Infinity) <= (at ?? Number.MAX_VALUE) ? findMembers(db, stored, { at }) : undefined;
  const isPresent = at === undefined || at >= (stored.membersChangedAt ?? 0);
  const counted = isPresent ? PRESENT_MEMBERS : `the members of ${new Date(at).toISOString()}`;
  // A report on earlier members counts the assignments that had not ended then.
  const now = isPresent ? Date.now() : at;
  if (draftId !== undefined) {
    const draft = requireDraft(db, stored, draftId);
    const analysis = analyseChange(
      loadVersion(db, stored, draft.baseVersion).matrix,
      draftMatrix(db, stored, draft),
      members,
      now,
    );
    return {
      analysis,
      labels: {
        from: `v${draft.baseVersion}`,
        to: "draft",
        members: counted,
        title: draft.title,
        reason: draft.reason,
      },
    };
  }
  if (from === undefined || to === undefined)
    throw new InputError({ message: "No change is named.", remedy: "Give draft, or from and to." });
  const { matrix, version } = loadVersion(db, stored, to);
  const about = to === from + 1 && { title: version.title, reason: version.reason };
  return {
    analysis: analyseChange(loadVersion(db, stored, from).matrix, matrix, members, now),
    labels: { from: `v${from}`, to: `v${to}`, members: counted, ...about },
  };
}
