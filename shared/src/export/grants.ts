import type { Access } from "../access/access";
import { DENY } from "../access/access-codes";
import { resolverOf } from "../access/resolver";
import { enforceLimit } from "../matrix/limits";
import type { Matrix, Resource } from "../matrix/schema";

export interface RowGrants {
  resource: Resource;
  /** The roles that have any access, with inheritance resolved. */
  grants: { role: string; position: number; access: Access }[];
}

export function grantsOf(matrix: Matrix): RowGrants[] {
  const resolver = resolverOf(matrix);
  const row = resolver.newRow();
  let total = 0;
  return matrix.resources.map((resource) => {
    resolver.fill(row, resource);
    const grants: RowGrants["grants"] = [];
    matrix.roles.forEach(({ key }, position) => {
      if (row[position] !== DENY) grants.push({ role: key, position, access: resolver.accessAt(row, position) });
    });
    total += grants.length;
    enforceLimit("exportedGrants", total);
    return { resource, grants };
  });
}
