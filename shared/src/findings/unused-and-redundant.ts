import { holdingsOf, sameAccessGroups } from "../access/holdings";
import { resolverOf } from "../access/resolver";
import { ensure } from "../collections";
import { setCell } from "../edits/edit";
import { removeCondition, removeResources } from "../edits/remove";
import { nameIn, nameOf, sameCell } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";
import { memoize } from "../memoize";
import { listOf } from "../text/words";
import type { LintCheck } from "./finding";

const usedConditions = memoize(
  (matrix: Matrix) =>
    new Set(matrix.resources.flatMap(({ cells }) => Object.values(cells).filter(Array.isArray).flat())),
);

export const unheldResource: LintCheck = {
  name: "unheld-resource",
  title: "A resource that nobody has",
  severity: "info",
  explanation: "It is a leftover, or a grant is missing.",
  run(matrix) {
    const resolver = resolverOf(matrix);
    const row = resolver.newRow();
    return matrix.resources
      .filter((resource) => matrix.roles.length > 0 && !resolver.fill(row, resource).some(Boolean))
      .map((resource) => ({
        resource: resource.key,
        message: `No role has ${nameOf(resource)}.`,
        fix: { label: "Remove the resource", edits: () => removeResources(matrix, [resource.key]) },
      }));
  },
};

export const identicalRoles: LintCheck = {
  name: "identical-roles",
  title: "Identical roles",
  severity: "info",
  explanation: "Roles with the same access are two names to keep in step. They can be merged under Roles.",
  run(matrix) {
    const holdings = holdingsOf(matrix);
    return sameAccessGroups(matrix)
      .map((group) =>
        group.flatMap((at) => (holdings[at]?.size ? (matrix.roles[at] ?? []) : [])).filter((role) => !role.anonymous),
      )
      .filter((roles) => roles.length > 1)
      .map((roles) => ({
        role: roles[0]?.key,
        basis: roles.map(({ key }) => key),
        message: `${listOf(roles.map(nameOf), "and", 6)} have exactly the same access.`,
      }));
  },
};

export const redundantCells: LintCheck = {
  name: "redundant-cell",
  title: "Cells that repeat what they inherit",
  severity: "info",
  explanation: "They change nothing today, but will not follow when the parent changes.",
  run(matrix) {
    const resolver = resolverOf(matrix);
    const row = resolver.newRow();
    const repeats = new Map<string, Resource[]>();
    for (const resource of matrix.resources) {
      resolver.fill(row, resource);
      for (const [key, cell] of Object.entries(resource.cells)) {
        const position = resolver.positionOf(key);
        const { inherits = [], grantsAll } = matrix.roles[position] ?? {};
        if ((grantsAll || inherits.length > 0) && sameCell(cell, resolver.inheritedAt(row, position)))
          ensure(repeats, key, () => []).push(resource);
      }
    }
    return [...repeats].map(([role, rows]) => ({
      role,
      resource: rows[0]?.key,
      basis: rows.map(({ key }) => key),
      message: `${nameIn(matrix.roles, role)} sets ${listOf(rows.map(nameOf), "and", 3)} to what it would inherit.`,
      fix: { label: "Inherit instead", edits: () => rows.map(({ key }) => setCell(key, role, null)) },
    }));
  },
};

export const unusedCondition: LintCheck = {
  name: "unused-condition",
  title: "An unused condition",
  severity: "info",
  explanation: "No cell names it.",
  run: (matrix) =>
    matrix.conditions
      .filter(({ key }) => !usedConditions(matrix).has(key))
      .map((condition) => ({
        condition: condition.key,
        message: `${nameOf(condition)} is not used.`,
        fix: { label: "Remove the condition", edits: () => removeCondition(matrix, condition.key) },
      })),
};

export const undefinedCondition: LintCheck = {
  name: "undefined-condition",
  title: "A condition left to the application",
  severity: "info",
  explanation:
    "The exports deny it unless the application says that it holds, so nobody reviews what it means. Give it a test under Conditions.",
  run: (matrix) =>
    matrix.conditions
      .filter(({ key, when }) => !when && usedConditions(matrix).has(key))
      .map((condition) => ({ condition: condition.key, message: `${nameOf(condition)} has no test.` })),
};
