import { describeEdit, type EditInWords } from "@rolegrid/shared/edits/describe-edit";
import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";

const MOST_LISTED = 50;

/** Old and new values for the activity log. A bulk edit is cut short there; its draft keeps all of it. */
export function summariseEdits(
  edits: readonly Edit[],
  before: Matrix,
  after: Matrix,
): { editCount: number; edits: EditInWords[] } {
  return {
    editCount: edits.length,
    edits: edits.slice(0, MOST_LISTED).flatMap((edit) => describeEdit(edit, before, after)),
  };
}
