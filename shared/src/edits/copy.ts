import type { Access } from "../access/access";
import { resolverOf } from "../access/resolver";
import { finderOf } from "../matrix/finder";
import { enforceLimit } from "../matrix/limits";
import { findByKey, type Keyed, nameOf } from "../matrix/lookup";
import type { Matrix, Resource, Role } from "../matrix/schema";
import { sheetCell } from "../text/spreadsheet";

/** A selection of rows and columns in the grid. */
export interface Block {
  resources: readonly Resource[];
  roles: readonly Role[];
}

/** Labels an item by its name if that is unambiguous, and otherwise by its key. */
function labellerOf<Item extends Keyed>(items: readonly Item[]): (item: Item) => string {
  const find = finderOf(items);
  return (item) => (find(nameOf(item)) === item ? nameOf(item) : item.key);
}

/** Tab-separated words that read well in a spreadsheet, and paste back to the same access. */
export function copyCells(
  matrix: Matrix,
  { resources, roles }: Block,
  { withLabels }: { withLabels: boolean },
): string {
  enforceLimit("exportedGrid", resources.length * roles.length);
  const resolver = resolverOf(matrix);
  const [conditionLabel, roleLabel, resourceLabel] = [
    labellerOf(matrix.conditions),
    labellerOf(matrix.roles),
    labellerOf(matrix.resources),
  ];
  const wordFor = (access: Access): string => {
    if (typeof access === "string") return access === "allow" ? "allowed" : "denied";
    const labels = access.map((key) => conditionLabel(findByKey(matrix.conditions, key) ?? { key }));
    return `if ${labels.map((label) => (/\bor\b|[,"\p{Cc}]/iu.test(label) ? JSON.stringify(label) : label)).join(" or ")}`;
  };
  const lines = resources.map((resource) => [
    ...(withLabels ? [resourceLabel(resource)] : []),
    ...roles.map(({ key }) => wordFor(resolver.accessOf([key], resource))),
  ]);
  if (withLabels) lines.unshift(["Resource", ...roles.map(roleLabel)]);
  return lines.map((line) => line.map((text) => sheetCell(text, "\t")).join("\t")).join("\n");
}
