// A scope that one side deleted, while the merged matrix still refers to it.
import { replayEdits } from "../edits/apply-edits";
import { type Edit, updateItem } from "../edits/edit";
import { findByKey, nameOf, positionsIn } from "../matrix/lookup";
import { itemsOf, type Matrix, type Resource, type Scope } from "../matrix/schema";
import { describeItem } from "../report/describe-edit";
import { listOf } from "../text/words";
import { type ConflictResolver, MERGE_SIDES, type MergeSide } from "./conflict-resolver";

const MAX_NAMES = 5;

const scopeIn = (matrix: Matrix, key: string | undefined): Scope | undefined =>
  key === undefined ? undefined : findByKey(itemsOf(matrix, "scopes"), key);

function firstMissingScope(conflictResolver: ConflictResolver, matrix: Matrix): [Scope, MergeSide] | undefined {
  const used = new Set([
    ...matrix.resources.map(({ scope }) => scope),
    ...itemsOf(matrix, "scopes").map(({ within }) => within),
  ]);
  for (const side of MERGE_SIDES) {
    const scope = itemsOf(conflictResolver[side], "scopes").find(({ key }) => used.has(key) && !scopeIn(matrix, key));
    if (scope) return [scope, side];
  }
  return undefined;
}

function resolveMissingScope(
  conflictResolver: ConflictResolver,
  matrix: Matrix,
  scope: Scope,
  keeper: MergeSide,
): Matrix {
  const scopes = itemsOf(matrix, "scopes");
  const resources = matrix.resources.filter((resource) => resource.scope === scope.key);
  const inner = scopes.filter(({ within }) => within === scope.key);
  const names = listOf([...inner, ...resources].map(nameOf), "and", MAX_NAMES);
  const winner = conflictResolver.resolve(["scopes", scope.key], describeItem("scopes", scope), (side) =>
    side === keeper ? `used by ${names}` : `deleted, which takes ${names} out of it`,
  );
  if (winner === keeper) {
    const position = positionsIn(itemsOf(conflictResolver[keeper], "scopes")).get(scope.key) ?? scopes.length;
    return { ...matrix, scopes: scopes.toSpliced(position, 0, scope) };
  }
  const scopeOnWinningSide = ({ key }: Resource): string | null =>
    scopeIn(matrix, findByKey(conflictResolver[winner].resources, key)?.scope)?.key ?? null;
  return replayEdits(matrix, [
    ...resources.map((resource) => updateItem("resources", resource.key, { scope: scopeOnWinningSide(resource) })),
    ...inner.map(({ key }) => updateItem("scopes", key, { within: null })),
  ]);
}

/** Deleting a scope makes its resources global. If the merge keeps the scope after all, they go back into it. */
function editsToRefill({ base, draft, newest }: ConflictResolver, matrix: Matrix): Edit[] {
  return matrix.resources.flatMap(({ key, scope }) => {
    const former = findByKey(base.resources, key)?.scope;
    const keepers = [draft, newest].filter((side) => scopeIn(side, former));
    const isKept = keepers.length === 1 && scopeIn(matrix, former) !== undefined;
    const wasLeftIn = keepers.every((side) => findByKey(side.resources, key)?.scope === former);
    return scope === undefined && isKept && wasLeftIn ? updateItem("resources", key, { scope: former }) : [];
  });
}

/** Each such scope is a conflict. It either comes back, or what refers to it is taken out of it. */
export function resolveMissingScopes(conflictResolver: ConflictResolver, matrix: Matrix): Matrix {
  const missing = firstMissingScope(conflictResolver, matrix);
  if (!missing) return replayEdits(matrix, editsToRefill(conflictResolver, matrix));
  return resolveMissingScopes(conflictResolver, resolveMissingScope(conflictResolver, matrix, ...missing));
}
