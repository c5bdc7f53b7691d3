import { unique } from "../collections";
import { InputError } from "../input-error";
import { requireItem } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import { quote } from "../text/words";
import { type Edit, setCell, updateItem } from "./edit";

function dropFromRules(matrix: Matrix, field: "roles" | "resources", keys: ReadonlySet<string>): Edit[] {
  return matrix.rules.flatMap((rule): Edit[] => {
    const listed: readonly string[] = Reflect.get(rule, field) ?? [];
    const left = listed.filter((key) => !keys.has(key));
    return left.length < listed.length
      ? [{ type: "update", list: "rules", key: rule.key, fields: { [field]: left } }]
      : [];
  });
}

export function removeResources(matrix: Matrix, keys: readonly string[]): Edit[] {
  return [
    ...dropFromRules(matrix, "resources", new Set(keys)),
    ...keys.map((key): Edit => ({ type: "remove", list: "resources", key })),
  ];
}

export interface RoleRemoval {
  /** The role that its members hold from now on. Without one, they are left with their other roles. */
  membersTo?: string;
  /** The roles that its children inherit from in its place. */
  childrenTo?: readonly string[];
}

export function removeRole(matrix: Matrix, key: string, { membersTo, childrenTo = [] }: RoleRemoval = {}): Edit[] {
  const role = requireItem(matrix, "roles", key);
  if (membersTo === key || childrenTo.includes(key)) {
    throw new InputError({ message: `${quote(key)} cannot take its own place.`, remedy: "Choose another role." });
  }
  const edits = dropFromRules(matrix, "roles", new Set([key]));
  for (const child of matrix.roles) {
    if (!child.inherits?.includes(key)) continue;
    // A child cannot inherit from itself, so if it is the successor it takes the removed role's parents instead.
    const successors = childrenTo.flatMap((successor) => (successor === child.key ? (role.inherits ?? []) : successor));
    const inherits = unique(child.inherits.flatMap((parent) => (parent === key ? successors : parent)));
    edits.push(updateItem("roles", child.key, { inherits }));
  }
  if (membersTo !== undefined) {
    const { replaces = [] } = requireItem(matrix, "roles", membersTo);
    edits.push(updateItem("roles", membersTo, { replaces: [...replaces, ...(role.replaces ?? []), key] }));
  }
  return [...edits, { type: "remove", list: "roles", key }];
}

/** The cells that name a condition. */
export function cellsUsing(
  matrix: Matrix,
  condition: string,
): { resource: string; role: string; cell: readonly string[] }[] {
  return matrix.resources.flatMap(({ key, cells }) =>
    Object.entries(cells).flatMap(([role, cell]) =>
      typeof cell === "object" && cell.includes(condition) ? { resource: key, role, cell } : [],
    ),
  );
}

/** A cell that had only this condition becomes a denial, not an unset cell, which could inherit more than it had. */
export function removeCondition(matrix: Matrix, key: string): Edit[] {
  const cellEdits = cellsUsing(matrix, key).map(({ resource, role, cell }) => {
    const left = cell.filter((condition) => condition !== key);
    return setCell(resource, role, left.length > 0 ? left : "deny");
  });
  return [...cellEdits, { type: "remove", list: "conditions", key }];
}
