import { addressOf, findByKey } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";

const identifiersOf = (resource: Resource): string[] =>
  [
    resource.path && `address ${addressOf(resource)}`,
    resource.name && `name ${resource.name}`,
    resource.object && resource.action && `meaning ${resource.kind ?? "data"} ${resource.object}\n${resource.action}`,
  ].flatMap((mark) => mark || []);

/**
 * Follows a resource across a change: to the row with its key, or else to a new row with the same address, name, or
 * object and action.
 */
export function successorFinder(before: Matrix, after: Matrix): (resource: Resource) => Resource | undefined {
  let added: Map<string, Resource> | undefined;
  return (resource) => {
    const same = findByKey(after.resources, resource.key);
    if (same) return same;
    added ??= new Map(
      after.resources
        .filter(({ key }) => !findByKey(before.resources, key))
        .flatMap((row) => identifiersOf(row).map((mark) => [mark, row] as const)),
    );
    return identifiersOf(resource)
      .map((mark) => added?.get(mark))
      .find(Boolean);
  };
}
