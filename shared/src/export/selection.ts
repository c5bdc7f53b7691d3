import { unique } from "../collections";
import { enforceLimit } from "../matrix/limits";
import { requireItem } from "../matrix/lookup";
import type { Matrix, Resource, Role } from "../matrix/schema";
import { requireChoice } from "../text/did-you-mean";
import type { ExportOptions } from "./options";

export interface Selection {
  roles: readonly Role[];
  resources: readonly Resource[];
  isWhole: boolean;
}

/** The roles and resources that the `roles` and `groups` options select. Throws if the grid is too large. */
export function selectionOf(matrix: Matrix, { roles: roleKeys, groups }: ExportOptions): Selection {
  const roles = roleKeys ? unique(roleKeys).map((key) => requireItem(matrix, "roles", key)) : matrix.roles;
  const known = unique(matrix.resources.flatMap(({ group }) => group ?? []));
  for (const name of groups ?? []) requireChoice(name, known, "group");
  const resources = matrix.resources.filter(({ group = "" }) => groups?.includes(group) ?? true);
  enforceLimit("exportedGrid", roles.length * resources.length);
  return { roles, resources, isWhole: !roleKeys && !groups };
}
