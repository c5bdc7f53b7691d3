import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { and, desc, eq, lte } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { draftSteps } from "../../platform/db/schema";
import type { StoredMatrix } from "../matrices/matrices";
import { loadVersion } from "../matrices/versions";
import { type Draft, draftMatrix, stepsOf } from "./drafts";

/** A draft and the version that it was based on: the two sides that its review shows. */
export interface DraftSides {
  base: Matrix;
  edited: Matrix;
}

function baseVersionAt(db: Db, draft: Draft, revision: number): number {
  const step = db
    .select({ baseVersion: draftSteps.baseVersion })
    .from(draftSteps)
    .where(and(eq(draftSteps.draftId, draft.id), lte(draftSteps.revision, revision)))
    .orderBy(desc(draftSteps.revision))
    .get();
  // Before its first step a draft changes nothing, on whichever version.
  return step?.baseVersion ?? draft.baseVersion;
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
