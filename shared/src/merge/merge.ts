import { unique } from "../collections";
import { replayEdits } from "../edits/apply-edits";
import { editsBetween } from "../edits/edits-between";
import { checkConsistency } from "../matrix/consistency";
import { findByKey } from "../matrix/lookup";
import type { Cell, ItemOf, ListName, Matrix, Rule } from "../matrix/schema";
import { itemsOf } from "../matrix/schema";
import { badlyNestedScopes } from "../matrix/scope-faults";
import { describeItem } from "../report/describe-edit";
import { type Conflict, ConflictResolver, changedSide, type MergeSide } from "./conflict-resolver";
import { mergeCells, mergeFields, sameValue, touchedItems } from "./merge-items";
import { resolveMissingScopes } from "./missing-scopes";
import { resolveStructuralConflicts } from "./structural-conflicts";

type MatrixItem = ItemOf<ListName>;

function mergeList<List extends ListName>(
  conflictResolver: ConflictResolver,
  list: List,
  touched: Record<MergeSide, Set<string>>,
): ItemOf<List>[] {
  const keys = unique(
    [
      ...itemsOf(conflictResolver.base, list),
      ...itemsOf(conflictResolver.newest, list),
      ...itemsOf(conflictResolver.draft, list),
    ].map((item) => item.key),
  );
  return keys.flatMap((key): MatrixItem | [] => {
    const [base, draft, newest] = [conflictResolver.base, conflictResolver.draft, conflictResolver.newest].map(
      (matrix) => findByKey<MatrixItem>(itemsOf(matrix, list), key),
    );
    if (draft && newest) return draft === newest ? draft : mergeFields(conflictResolver, list, { base, draft, newest });
    const item = draft ?? newest;
    const keeper = draft ? "draft" : "newest";
    if (!item || !base) return item ?? [];
    if (!touched[keeper].has(`${list} ${key}`)) return [];
    const winner = conflictResolver.resolve([list, key], describeItem(list, item), (side) =>
      side === keeper ? "edited or used" : "deleted",
    );
    return winner === keeper ? item : [];
  });
}

/** Removes references to items that the merge deleted. A cell that loses its last condition becomes a denial. */
function withoutDanglingReferences(matrix: Matrix): Matrix {
  const existing = (list: ListName, keys: readonly string[] = []): string[] =>
    keys.filter((key) => findByKey<MatrixItem>(itemsOf(matrix, list), key));
  const cleanCell = (cell: Cell): Cell => {
    const left = typeof cell === "string" ? cell : existing("conditions", cell);
    return left.length > 0 ? left : "deny";
  };
  const cleanRule = (rule: Rule): Rule => ({
    ...rule,
    ...("roles" in rule && { roles: existing("roles", rule.roles) }),
    ...("resources" in rule && { resources: existing("resources", rule.resources) }),
  });
  return {
    ...matrix,
    roles: matrix.roles.map((role) => ({
      ...role,
      inherits: existing("roles", role.inherits),
      replaces: role.replaces?.filter((key) => !findByKey(matrix.roles, key)),
    })),
    resources: matrix.resources.map((row) => ({
      ...row,
      cells: Object.fromEntries(Object.entries(row.cells).map(([role, cell]) => [role, cleanCell(cell)])),
    })),
    rules: matrix.rules.map(cleanRule),
  };
}

export interface Merge {
  /** For a conflict without a choice, it has the newest version's value. */
  matrix: Matrix;
  /** Every conflict, resolved or not. Resolving one can reveal another. */
  conflicts: Conflict[];
}

/** Three-way merges a draft with the newest version, cell by cell and field by field. */
export function mergeMatrices(
  base: Matrix,
  draft: Matrix,
  newest: Matrix,
  choices: ReadonlyMap<string, MergeSide> = new Map(),
): Merge {
  const conflictResolver = new ConflictResolver(base, draft, newest, choices);
  const touched = { draft: touchedItems(base, draft), newest: touchedItems(base, newest) };
  const winnerOf = (field: "name" | "description"): Matrix => {
    // An empty description is not stored, so it must merge like a missing one.
    const values = {
      base: base[field] || undefined,
      draft: draft[field] || undefined,
      newest: newest[field] || undefined,
    };
    return conflictResolver[
      changedSide(values, sameValue) ??
        conflictResolver.resolve([field], `The matrix's ${field}`, (side) => values[side] ?? "none")
    ];
  };

  const scopes = mergeList(conflictResolver, "scopes", touched);
  const roles = mergeList(conflictResolver, "roles", touched);
  const liveRoles = new Set(roles.map((role) => role.key));
  const joined: Matrix = {
    ...newest,
    name: winnerOf("name").name,
    description: winnerOf("description").description,
    ...(scopes.length > 0 || newest.scopes ? { scopes } : {}),
    roles,
    conditions: mergeList(conflictResolver, "conditions", touched),
    resources: mergeList(conflictResolver, "resources", touched).map((row) => ({
      ...row,
      cells: mergeCells(conflictResolver, row.key, liveRoles),
    })),
    rules: mergeList(conflictResolver, "rules", touched),
  };
  const orders = [...editsBetween(base, newest), ...editsBetween(base, draft)].flatMap((edit) =>
    edit.type === "order"
      ? { ...edit, keys: edit.keys.filter((key) => findByKey<MatrixItem>(itemsOf(joined, edit.list), key)) }
      : [],
  );
  let matrix = withoutDanglingReferences(replayEdits(joined, orders));
  // A deleted scope that comes back can complete a cycle, or make a chain too long.
  do {
    matrix = withoutDanglingReferences(resolveStructuralConflicts(conflictResolver, matrix));
    matrix = resolveMissingScopes(conflictResolver, matrix);
  } while (badlyNestedScopes(matrix).length > 0);
  checkConsistency(matrix);
  return { matrix, conflicts: [...conflictResolver.conflicts.values()] };
}
