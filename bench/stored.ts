import { DATA_FOLDER_ACTOR } from "../server/src/features/activity/actor";
import { write } from "../server/src/features/activity/write";
import { requireMatrix } from "../server/src/features/matrices/store";
import { appendVersion } from "../server/src/features/matrices/versions";
import type { Db } from "../server/src/platform/db/connection";
import { applyEdits } from "../shared/src/edits/apply-edits";
import { setCell } from "../shared/src/edits/edit";
import type { Matrix } from "../shared/src/matrix/schema";

const provenance = { draftId: null, editors: [], approvalsNeeded: 0, approvals: [], emergency: false };
const impact = { losing: 0, gaining: 0 };

/** Stores a version without the draft and the review that would lead to it. */
export function storeVersion(db: Db, slug: string, matrix: Matrix): void {
  write(db, DATA_FOLDER_ACTOR, (transaction) => {
    const stored = requireMatrix(db, slug);
    const { hash, number } = appendVersion(db, transaction, stored, {
      matrix,
      title: "Edit",
      reason: "Benchmark",
      provenance,
      impact,
    });
    transaction.record("version.publish", stored.id, {
      draft: "benchmark",
      title: "Edit",
      reason: "Benchmark",
      version: number,
      before: number - 1,
      after: number,
      approvedBy: [],
      emergency: false,
      hash,
    });
  });
}

/** Stores versions that each change one cell of a generated workload, and returns the last. */
export function storeSmallVersions(db: Db, slug: string, first: Matrix, count: number): Matrix {
  let matrix = first;
  for (let row = 0; row < count; row++) {
    matrix = applyEdits(matrix, [setCell(matrix.resources[row]?.key ?? "", "role-1", ["invited", "own"])]);
    storeVersion(db, slug, matrix);
  }
  return matrix;
}
