import { groupBy } from "../collections";
import { findByKey } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";
import { CRUD, LEVELS } from "./vocabulary/verbs";

/**
 * Splits imported resources into actions wherever the current matrix has them split. An earlier import may have turned
 * `posts` into `posts:read` and `posts:write` because a cell said "read". If the row now has only yes and no, it must
 * still update those two, or access that it denies would stay granted.
 */
export function splitToMatch(current: Matrix, imported: Matrix): Matrix {
  const parts = groupBy(
    current.resources.filter(
      ({ key, action }) => action && key.endsWith(`:${action}`) && !findByKey(imported.resources, key),
    ),
    ({ key, action = "" }) => key.slice(0, -action.length - 1),
  );
  if (parts.size === 0) return imported;
  const resources = imported.resources.flatMap((row): Resource | Resource[] => {
    const existingParts = findByKey(current.resources, row.key) ? [] : (parts.get(row.key) ?? []);
    const actionSet = [CRUD, LEVELS].find((actions) =>
      actions.every((action) => existingParts.some((part) => part.action === action)),
    );
    return actionSet
      ? actionSet.map((action) => ({ key: `${row.key}:${action}`, scope: row.scope, cells: row.cells }))
      : row;
  });
  return { ...imported, resources };
}
