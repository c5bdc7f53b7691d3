import { nameOf } from "../../matrix/lookup";
import type { Matrix } from "../../matrix/schema";
import { scopeChain } from "../../matrix/scopes";
import { oneLine } from "../../text/words";
import { grantsOf } from "../grants";

export type Tuple = string[];

export interface Contents {
  /** Each tuple is a key and a name. */
  roles: Tuple[];
  permissions: Tuple[];
  /** Each tuple is a role and a permission. A conditional one also has the condition. */
  role_permissions: Tuple[];
  conditional_permissions: Tuple[];
  /** A permission, a depth, the key of the scope at that depth, and 1 if that scope overrides. */
  permission_scopes: Tuple[];
  /** A deleted role and its successor. */
  replaced: Tuple[];
}

/** The rows that the database tables hold for a matrix. */
export function contentsOf(matrix: Matrix): Contents {
  const named = (item: { key: string; name?: string }): Tuple => [item.key, oneLine(nameOf(item))];
  const [allows, conditionals]: [Tuple[], Tuple[]] = [[], []];
  for (const { resource, grants } of grantsOf(matrix)) {
    for (const { role, access } of grants) {
      if (typeof access === "string") allows.push([role, resource.key]);
      else for (const condition of access) conditionals.push([role, resource.key, condition]);
    }
  }
  return {
    roles: matrix.roles.map(named),
    permissions: matrix.resources.map(named),
    role_permissions: allows,
    conditional_permissions: conditionals,
    permission_scopes: matrix.resources.flatMap(({ key, scope }) =>
      scopeChain(matrix, scope).map((level, at) => [key, String(at + 1), level.key, level.overrides ? "1" : "0"]),
    ),
    replaced: matrix.roles.flatMap(({ key, replaces }) => [...new Set(replaces)].map((gone) => [gone, key])),
  };
}
