import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { describeEdit, type EditInWords } from "@rolegrid/shared/report/describe-edit";

const MAX_LISTED = 50;

/** Describes edits for the activity log. Only the first few of a bulk edit are listed; the draft keeps them all. */
export function summariseEdits(
  edits: readonly Edit[],
  before: Matrix,
  after: Matrix,
): { editCount: number; edits: EditInWords[] } {
  return {
    editCount: edits.length,
    edits: edits.slice(0, MAX_LISTED).flatMap((edit) => describeEdit(edit, before, after)),
  };
}
