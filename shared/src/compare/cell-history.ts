import type { Access } from "../access/access";
import { accessOf } from "../access/resolver";
import { replayEdits } from "../edits/apply-edits";
import type { Edit } from "../edits/edit";
import type { Matrix } from "../matrix/schema";
import { compareMatrices } from "./compare";

/** The edit as it applies to a matrix that has no other row than this one, and no rules. */
function narrowed(edit: Edit, resource: string): Edit[] {
  if (edit.type === "set-cell") return edit.resource === resource ? [edit] : [];
  if (edit.type === "describe" || edit.type === "order" || edit.list === "rules") return [];
  const key = edit.type === "add" ? edit.item.key : edit.key;
  return edit.list !== "resources" || key === resource ? [edit] : [];
}

/**
 * The versions in which a role's access to a resource changed, through inheritance too, oldest first.
 * It replays one row alone, so a long history of a large matrix stays cheap.
 */
export function cellHistory<Version>(
  first: { version: Version; matrix: Matrix },
  later: Iterable<{ version: Version; edits: readonly Edit[] }>,
  { role, resource }: { role: string; resource: string },
): { version: Version; access: Access }[] {
  let matrix: Matrix = {
    ...first.matrix,
    rules: [],
    resources: first.matrix.resources.filter(({ key }) => key === resource),
  };
  const existedAtFirst = matrix.resources.length > 0 && matrix.roles.some(({ key }) => key === role);
  const history = existedAtFirst ? [{ version: first.version, access: accessOf(matrix, [role], resource) }] : [];
  for (const { version, edits } of later) {
    const relevant = edits.flatMap((edit) => narrowed(edit, resource));
    if (relevant.length === 0) continue;
    const next = replayEdits(matrix, relevant);
    const change = compareMatrices(matrix, next).cells.find((cell) => cell.role === role);
    if (change) history.push({ version, access: change.after });
    matrix = next;
  }
  return history;
}
