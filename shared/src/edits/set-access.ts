import type { Access } from "../access/access";
import { reachedFrom } from "../access/hierarchy";
import { resolverOf } from "../access/resolver";
import { groupBy, unique } from "../collections";
import { InputError } from "../input-error";
import { cellOf, requireItem, sameCell } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import { quote } from "../text/words";
import { type Edit, setCell } from "./edit";

export interface WantedAccess {
  resource: string;
  role: string;
  access: Access | "inherit";
}

/**
 * Returns the edits that give each cell the wanted access. A cell that would inherit exactly that access is left unset.
 * Parents are processed first, because what a role inherits may change in the same step.
 */
export function setAccess(matrix: Matrix, wanted: readonly WantedAccess[]): Edit[] {
  const resolver = resolverOf(matrix);
  const edits: Edit[] = [];
  const { order, children } = resolver.hierarchy;
  const row = resolver.newRow();
  for (const [resourceKey, inRow] of groupBy(wanted, ({ resource }) => resource)) {
    const resource = requireItem(matrix, "resources", resourceKey);
    const wantedByRole = new Map(inRow.map(({ role, access }) => [requireItem(matrix, "roles", role).key, access]));
    const named = [...wantedByRole.keys()].map((role) => resolver.positionOf(role));
    const touched = reachedFrom(named, children);
    resolver.fill(row, resource);
    for (const position of order.filter((one) => touched.has(one))) {
      const role = matrix.roles[position]?.key ?? "";
      const inherited = resolver.inheritedAt(row, position);
      const [current, access] = [cellOf(resource, role), wantedByRole.get(role)];
      const cell = access === "inherit" || sameCell(access, inherited) ? undefined : (access ?? current);
      row[position] = resolver.codeOfCell(cell ?? inherited);
      if (!sameCell(cell, current)) edits.push(setCell(resourceKey, role, cell ?? null));
    }
  }
  return edits;
}

/** Like `setAccess`, but a role that inherits from a named one keeps what it has. */
export function setAccessAlone(matrix: Matrix, wanted: readonly WantedAccess[]): Edit[] {
  const resolver = resolverOf(matrix);
  const pinned = wanted.flatMap(({ role, resource: key }) => {
    const resource = requireItem(matrix, "resources", key);
    const childRoles = (resolver.hierarchy.children[resolver.positionOf(role)] ?? []).flatMap(
      (at) => matrix.roles[at]?.key ?? [],
    );
    return childRoles
      .filter((child) => !cellOf(resource, child))
      .map((child) => ({ resource: key, role: child, access: resolver.accessOf([child], resource) }));
  });
  return setAccess(matrix, [...pinned, ...wanted]);
}

export interface Grant {
  role: string;
  resource: string;
  condition?: string;
}

function currentAccess(matrix: Matrix, { role, resource, condition }: Grant): Access {
  if (condition !== undefined) requireItem(matrix, "conditions", condition);
  return resolverOf(matrix).accessOf(
    [requireItem(matrix, "roles", role).key],
    requireItem(matrix, "resources", resource),
  );
}

/** Never reduces access: a condition is added to those that the role has, and an unconditional allow stays as it is. */
export function grant(matrix: Matrix, request: Grant): Edit[] {
  const { role, resource, condition } = request;
  const current = currentAccess(matrix, request);
  if (current === "allow") return [];
  const access = condition === undefined ? "allow" : unique([...(current === "deny" ? [] : current), condition]).sort();
  return sameCell(access, current) ? [] : setAccess(matrix, [{ role, resource, access }]);
}

/** Denies the role, even if it would inherit access. With a condition, it removes only that condition. */
export function revoke(matrix: Matrix, request: Grant): Edit[] {
  const { role, resource, condition } = request;
  const current = currentAccess(matrix, request);
  if (current === "deny") return [];
  if (condition === undefined) return setAccess(matrix, [{ role, resource, access: "deny" }]);
  if (current === "allow") {
    throw new InputError({
      message: `${quote(role)} is allowed ${quote(resource)} without any condition, so ${quote(condition)} cannot be taken away alone.`,
      remedy: "Revoke the whole permission, then grant the conditions that should stay.",
    });
  }
  const left = current.filter((key) => key !== condition);
  return left.length === current.length
    ? []
    : setAccess(matrix, [{ role, resource, access: left.length > 0 ? left : "deny" }]);
}
