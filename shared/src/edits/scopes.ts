import { InputError } from "../input-error";
import { nameOf, requireItem } from "../matrix/lookup";
import { itemsOf, type Matrix, type Scope } from "../matrix/schema";
import { count, listOf } from "../text/words";
import { addItem, type Edit, updateItem } from "./edit";

/** With `forUnscoped`, every resource that has no scope is put in the new one. */
export function addScope(matrix: Matrix, scope: Scope, { forUnscoped = false } = {}): Edit[] {
  const moved = forUnscoped ? matrix.resources.filter((resource) => resource.scope === undefined) : [];
  return [addItem("scopes", scope), ...moved.map(({ key }) => updateItem("resources", key, { scope: scope.key }))];
}

/**
 * Its resources become global, so only global roles reach them. Moving them to the scope around it could widen access,
 * and so could moving an inner scope, which is why a scope that has one is refused.
 */
export function removeScope(matrix: Matrix, key: string): Edit[] {
  const scope = requireItem(matrix, "scopes", key);
  const inner = itemsOf(matrix, "scopes").filter(({ within }) => within === key);
  if (inner.length > 0) {
    throw new InputError({
      message: `${nameOf(scope)} has ${count(inner.length, "scope")} within it.`,
      remedy: `Remove or move ${listOf(inner.map(nameOf))} first.`,
    });
  }
  const resources = matrix.resources.filter((resource) => resource.scope === key);
  return [
    ...resources.map((resource) => updateItem("resources", resource.key, { scope: null })),
    { type: "remove", list: "scopes", key },
  ];
}
