import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Db } from "../../../platform/db/connection";
import type { StoredMatrix } from "../../matrices/store";
import { loadVersion } from "../../matrices/versions";
import { draftMatrix } from "./drafts";
import type { Draft } from "./store";
import { baseVersionAt, listSteps } from "./store";

/** A draft's matrix and the version that it is based on. A review shows the difference between them. */
export interface DraftSnapshot {
  base: Matrix;
  edited: Matrix;
}

/** Rebuilds a draft as it was at one of its revisions. */
export function draftAtRevision(db: Db, stored: StoredMatrix, draft: Draft, revision: number): DraftSnapshot {
  const baseVersion = baseVersionAt(db, draft, revision);
  const base = loadVersion(db, stored, baseVersion).matrix;
  if (revision === draft.revision) return { base, edited: draftMatrix(db, stored, draft) };
  const steps = listSteps(db, { ...draft, baseVersion }).filter((step) => step.revision <= revision);
  return {
    base,
    edited: replayEdits(
      base,
      steps.flatMap(({ edits }) => edits),
    ),
  };
}
