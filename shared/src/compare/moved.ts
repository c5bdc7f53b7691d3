import { DENY } from "../access/access-codes";
import { resolverOf } from "../access/resolver";
import { addressOf, findByKey } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";

/** A row whose kind, path or method changed: lost at the old address and gained at the new. */
export interface MovedResource {
  resource: string;
  from: string;
  to: string;
  lostBy: string[];
  gainedBy: string[];
  /** The visitor has the row at its new address. */
  public: boolean;
}

function rolesWith(matrix: Matrix, resource: Resource): Matrix["roles"] {
  const row = resolverOf(matrix).rowOf(resource);
  return matrix.roles.filter((_, position) => row[position] !== DENY);
}

export const hasSameRouteFields = (a: Resource, b: Resource): boolean =>
  a.kind === b.kind && a.path === b.path && a.method === b.method;

export function movedResources(before: Matrix, after: Matrix): MovedResource[] {
  return after.resources.flatMap((current) => {
    const old = findByKey(before.resources, current.key);
    if (!old || hasSameRouteFields(old, current) || addressOf(old) === addressOf(current)) return [];
    const gainers = rolesWith(after, current);
    return {
      resource: current.key,
      from: addressOf(old),
      to: addressOf(current),
      lostBy: rolesWith(before, old).map((role) => role.key),
      gainedBy: gainers.map((role) => role.key),
      public: gainers.some((role) => role.anonymous),
    };
  });
}
