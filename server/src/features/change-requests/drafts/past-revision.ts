import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Db } from "../../../platform/db/connection";
import type { StoredMatrix } from "../../matrices/matrices";
import { loadVersion } from "../../matrices/versions";
import { draftMatrix } from "../drafts";
import type { Draft } from "./store";
import { baseVersionAt, stepsOf } from "./store";

/** A draft and the version that it was based on: the two sides that its review shows. */
export interface DraftSides {
  base: Matrix;
  edited: Matrix;
}

/** Rebuilds a draft as it was at one of its revisions. */
export function sidesAt(db: Db, stored: StoredMatrix, draft: Draft, revision: number): DraftSides {
  const baseVersion = baseVersionAt(db, draft, revision);
  const base = loadVersion(db, stored, baseVersion).matrix;
  if (revision === draft.revision) return { base, edited: draftMatrix(db, stored, draft) };
  const steps = stepsOf(db, { ...draft, baseVersion }).filter((step) => step.revision <= revision);
  return {
    base,
    edited: replayEdits(
      base,
      steps.flatMap(({ edits }) => edits),
    ),
  };
}
