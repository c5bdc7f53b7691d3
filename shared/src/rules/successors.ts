import { addressOf, findByKey } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";

const marksOf = (resource: Resource): string[] =>
  [
    resource.path && `address ${addressOf(resource)}`,
    resource.name && `name ${resource.name}`,
    resource.object && resource.action && `meaning ${resource.kind ?? "data"} ${resource.object}\n${resource.action}`,
  ].flatMap((mark) => mark || []);

/** Finds what a resource has become: the row with its key, or a new row with its address, name, or object and action. */
export function successorFinder(before: Matrix, after: Matrix): (resource: Resource) => Resource | undefined {
  let arrivals: Map<string, Resource> | undefined;
  return (resource) => {
    const same = findByKey(after.resources, resource.key);
    if (same) return same;
    arrivals ??= new Map(
      after.resources
        .filter(({ key }) => !findByKey(before.resources, key))
        .flatMap((row) => marksOf(row).map((mark) => [mark, row] as const)),
    );
    return marksOf(resource)
      .map((mark) => arrivals?.get(mark))
      .find(Boolean);
  };
}
