import type { Access } from "../access/access";
import { accessOf } from "../access/resolver";
import { replayEdits } from "../edits/apply-edits";
import type { Edit } from "../edits/edit";
import type { Matrix } from "../matrix/schema";
import { changedCells } from "./compare";

/** Keeps the edit only if it matters to a matrix that has just this one resource and no rules. */
function narrowed(edit: Edit, resource: string): Edit[] {
  if (edit.type === "set-cell") return edit.resource === resource ? [edit] : [];
  if (edit.type === "describe" || edit.type === "order" || edit.list === "rules") return [];
  const key = edit.type === "add" ? edit.item.key : edit.key;
  return edit.list !== "resources" || key === resource ? [edit] : [];
}

/**
 * The versions in which some roles' access to a resource changed, through inheritance too, oldest first.
 * It replays one row alone, so a long history of a large matrix stays cheap.
 */
export function resourceHistory<Version>(
  first: { version: Version; matrix: Matrix },
  later: Iterable<{ version: Version; edits: readonly Edit[] }>,
  resource: string,
): { version: Version; cells: { role: string; access: Access }[] }[] {
  let matrix: Matrix = {
    ...first.matrix,
    rules: [],
    resources: first.matrix.resources.filter(({ key }) => key === resource),
  };
  const history = matrix.resources.map(() => ({
    version: first.version,
    cells: matrix.roles.map(({ key }) => ({ role: key, access: accessOf(matrix, [key], resource) })),
  }));
  for (const { version, edits } of later) {
    const relevant = edits.flatMap((edit) => narrowed(edit, resource));
    if (relevant.length === 0) continue;
    const next = replayEdits(matrix, relevant);
    const cells = changedCells(matrix, next).map(({ role, after }) => ({ role, access: after }));
    if (cells.length > 0) history.push({ version, cells });
    matrix = next;
  }
  return history;
}
