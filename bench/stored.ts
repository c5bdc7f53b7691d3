import { DATA_FOLDER_ACTOR } from "../server/src/activity/actor";
import { write } from "../server/src/activity/write";
import type { Store } from "../server/src/db/store";
import { requireMatrix } from "../server/src/matrices/matrices";
import { appendVersion } from "../server/src/matrices/versions";
import { applyEdits } from "../shared/src/edits/apply-edits";
import { setCell } from "../shared/src/edits/edit";
import type { Matrix } from "../shared/src/matrix/schema";

const provenance = { draftId: null, editors: [], approvalsNeeded: 0, approvals: [], emergency: false };

/** Stores a version without the draft and the review that would lead to it. */
export function storeVersion(store: Store, slug: string, matrix: Matrix): void {
  write(store, DATA_FOLDER_ACTOR, (writing) => {
    const stored = requireMatrix(store, slug);
    const { hash } = appendVersion(store, writing, stored, { matrix, title: "Edit", reason: "Benchmark", provenance });
    writing.record("version.publish", stored.id, { hash });
  });
}

/** Stores versions that each change one cell of a generated workload, and returns the last. */
export function storeSmallVersions(store: Store, slug: string, first: Matrix, count: number): Matrix {
  let matrix = first;
  for (let row = 0; row < count; row++) {
    matrix = applyEdits(matrix, [setCell(matrix.resources[row]?.key ?? "", "role-1", ["invited", "own"])]);
    storeVersion(store, slug, matrix);
  }
  return matrix;
}
